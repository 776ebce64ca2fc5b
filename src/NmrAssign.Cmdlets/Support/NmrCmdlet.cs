using System.Collections.Concurrent;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>What all cmdlets share: error records, and long work that shows progress and stops on Ctrl+C.</summary>
public abstract class NmrCmdlet : PSCmdlet, IDisposable
{
    private protected const int DefaultSeed = 1;
    private protected const int PercentWhenDone = 100;
    private protected const string FileSystemProvider = "FileSystem";

    private readonly CancellationTokenSource stopping = new();

    /// <summary>What a worker thread wants written. Only the pipeline's thread may write to the streams.</summary>
    private readonly BlockingCollection<Action> messages = [];

    static NmrCmdlet() => DependencyLoader.Register();

    private protected NmrCmdlet() { }

    /// <summary>Cancels any work that is still running.</summary>
    public void Dispose()
    {
        // Not disposed: a worker that was abandoned on Ctrl+C may still touch both, and neither holds a handle.
        stopping.Cancel();
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc/>
    protected override void StopProcessing() => stopping.Cancel();

    /// <summary>Whether the error comes from bad data or a file, and not from a bug.</summary>
    private protected static bool IsExpected(Exception error) =>
        error is NmrDataException or IOException or UnauthorizedAccessException;

    private protected static ErrorRecord ErrorRecordOf(Exception error, object? target)
    {
        var (id, category) = error switch
        {
            NmrDataException => ("InvalidData", ErrorCategory.InvalidData),
            FileNotFoundException or DirectoryNotFoundException or SessionStateException => (
                "PathNotFound",
                ErrorCategory.ObjectNotFound
            ),
            UnauthorizedAccessException => ("AccessDenied", ErrorCategory.PermissionDenied),
            _ => ("FileError", ErrorCategory.OpenError),
        };
        return new ErrorRecord(error, id, category, target);
    }

    /// <summary>Whether the user stated a parameter, rather than leaving it at its default.</summary>
    private protected bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected RunContext NewRun(
        int seed = DefaultSeed,
        int? throttleLimit = null,
        TimeSpan? timeLimit = null
    ) =>
        new()
        {
            Seed = seed,
            ThrottleLimit = throttleLimit ?? Environment.ProcessorCount,
            TimeLimit = timeLimit,
            Cancellation = stopping.Token,
            Progress = (stage, percent) => messages.Add(() => ShowProgress(stage, percent)),
        };

    /// <summary>A warning from inside <see cref="Compute"/>, where the streams cannot be written.</summary>
    private protected void WarnLater(string message) => messages.Add(() => WriteWarning(message));

    /// <summary>Runs work off the pipeline's thread, which stays free to pass on messages and to stop.</summary>
    private protected T Compute<T>(Func<T> work) => Checked(() => Await(work));

    /// <summary>As <see cref="Compute"/>, but leaves errors to the caller.</summary>
    private protected T Await<T>(Func<T> work)
    {
        var bound = MyInvocation.BoundParameters.Values.Select(ScriptValue.Unwrap);
        bound.SelectMany(SequenceAttribute.TakeWarnings).ToList().ForEach(WriteWarning);

        var task = Task.Factory.StartNew(
            work,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

        // An empty message wakes the loop below when the work ends.
        task.ContinueWith(_ => messages.Add(() => { }), TaskScheduler.Default);
        try
        {
            while (!task.IsCompleted || messages.Count > 0)
            {
                var writeMessage = messages.Take(stopping.Token);
                writeMessage();
            }

            return task.GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    /// <summary>Turns bad data into an error that ends the pipeline.</summary>
    private protected T Checked<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (IsExpected(error))
        {
            ThrowTerminatingError(ErrorRecordOf(error, null));
            throw;
        }
    }

    private protected void Checked(Action work) =>
        Checked(() =>
        {
            work();
            return true;
        });

    /// <summary>Ends the pipeline with an error about the input; does not return.</summary>
    private protected void Stop(string cause) =>
        ThrowTerminatingError(ErrorRecordOf(new NmrDataException(cause), null));

    private protected void ShowProgress(string stage, int percent)
    {
        WriteVerbose(stage);
        var progress = new ProgressRecord(0, MyInvocation.MyCommand.Name, stage)
        {
            PercentComplete = percent,
            RecordType = percent < PercentWhenDone ? ProgressRecordType.Processing : ProgressRecordType.Completed,
        };
        WriteProgress(progress);
    }

    /// <summary>Writes the items to the pipeline one by one.</summary>
    private protected void WriteEach<T>(IEnumerable<T> items) => WriteObject(items, enumerateCollection: true);

    /// <summary>Writes a result, with the warnings that it carries.</summary>
    /// <param name="prefix">Goes before each warning.</param>
    private protected void WriteAssignment(Assignment assignment, string prefix = "")
    {
        foreach (var correction in assignment.Corrections)
        {
            WriteVerbose(correction.ToString());
        }

        foreach (var warning in assignment.Warnings)
        {
            WriteWarning(prefix + warning);
        }

        WriteObject(assignment);
    }
}
