using System.Collections.Concurrent;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>What all cmdlets share: error records, and long work that shows progress and stops on Ctrl+C.</summary>
public abstract class NmrCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly BlockingCollection<Action> messages = [];

    static NmrCmdlet() => DependencyLoader.Register();

    private protected NmrCmdlet() { }

    public void Dispose()
    {
        // Not disposed: a worker that was abandoned on Ctrl+C may still touch both, and neither holds a handle.
        stopping.Cancel();
        GC.SuppressFinalize(this);
    }

    protected override void StopProcessing() => stopping.Cancel();

    private protected static bool IsExpected(Exception error) =>
        error is NmrDataException or IOException or UnauthorizedAccessException;

    private protected static ErrorRecord Record(Exception error, object? target) =>
        error switch
        {
            NmrDataException => new ErrorRecord(error, "InvalidData", ErrorCategory.InvalidData, target),
            FileNotFoundException or DirectoryNotFoundException or SessionStateException => new ErrorRecord(
                error,
                "PathNotFound",
                ErrorCategory.ObjectNotFound,
                target
            ),
            UnauthorizedAccessException => new ErrorRecord(
                error,
                "AccessDenied",
                ErrorCategory.PermissionDenied,
                target
            ),
            _ => new ErrorRecord(error, "FileError", ErrorCategory.OpenError, target),
        };

    private protected RunContext NewRun(int seed = 1, int? throttleLimit = null, TimeSpan? timeLimit = null) =>
        new()
        {
            Seed = seed,
            ThrottleLimit = throttleLimit ?? Environment.ProcessorCount,
            TimeLimit = timeLimit,
            Cancellation = stopping.Token,
            Progress = (stage, percent) => messages.Add(() => ShowProgress(stage, percent)),
        };

    /// <summary>A warning from inside <see cref="Compute"/>, where the cmdlet's own streams cannot be written.</summary>
    private protected void WarnLater(string message) => messages.Add(() => WriteWarning(message));

    /// <summary>Runs work off the pipeline's thread, which stays free to pass messages on and to stop at once.</summary>
    private protected T Compute<T>(Func<T> work) => Checked(() => Await(work));

    /// <summary>The same, leaving errors to the caller.</summary>
    private protected T Await<T>(Func<T> work)
    {
        var task = Task.Factory.StartNew(
            work,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        task.ContinueWith(_ => messages.Add(() => { }), TaskScheduler.Default);
        try
        {
            while (!task.IsCompleted || messages.Count > 0)
            {
                messages.Take(stopping.Token)();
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
            ThrowTerminatingError(Record(error, null));
            throw;
        }
    }

    private protected void Checked(Action work) =>
        Checked(() =>
        {
            work();
            return true;
        });

    private protected void Stop(string cause) => ThrowTerminatingError(Record(new NmrDataException(cause), null));

    private protected void ShowProgress(string stage, int percent)
    {
        WriteVerbose(stage);
        WriteProgress(
            new ProgressRecord(0, MyInvocation.MyCommand.Name, stage)
            {
                PercentComplete = percent,
                RecordType = percent < 100 ? ProgressRecordType.Processing : ProgressRecordType.Completed,
            }
        );
    }

    /// <summary>Writes a result, with the warnings that it carries.</summary>
    private protected void WriteAssignment(Assignment assignment)
    {
        foreach (var correction in assignment.Corrections)
        {
            WriteVerbose(correction.ToString());
        }

        foreach (var warning in assignment.Warnings)
        {
            WriteWarning(warning);
        }

        WriteObject(assignment);
    }
}
