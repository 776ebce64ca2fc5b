using System.Diagnostics;
using System.Runtime.ExceptionServices;
using MathNet.Numerics.Random;

namespace NmrAssign;

/// <summary>What every long computation shares: seed, threads, progress, cancellation and time limit.</summary>
internal sealed class RunContext
{
    /// <summary>Spaces the seeds of the streams, so that runs with neighbouring seeds share none.</summary>
    private const int StreamsPerSeed = 1_000_003;

    private readonly Stopwatch clock = Stopwatch.StartNew();

    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use at once.</summary>
    public int ThrottleLimit { get; init; } = Environment.ProcessorCount;

    /// <summary>Counted from when the context is made; null for no limit.</summary>
    public TimeSpan? TimeLimit { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes a description of the present step, and the per cent done.</summary>
    public Action<string, int> Progress { get; init; } = (_, _) => { };

    /// <summary>Whether <see cref="OutOfTime"/> has ever told a search to stop.</summary>
    public bool WasCutShort { get; private set; }

    /// <summary>Whether a search should stop and give what it has. Throws if the run is cancelled.</summary>
    public bool OutOfTime()
    {
        Cancellation.ThrowIfCancellationRequested();
        if (clock.Elapsed > TimeLimit)
        {
            WasCutShort = true;
        }

        return WasCutShort;
    }

    /// <summary>Streams belong to tasks, not threads, so that results do not depend on the thread count.</summary>
    public Random RandomStream(int stream) =>
        new Xoshiro256StarStar(unchecked((Seed * StreamsPerSeed) + stream), threadSafe: false);

    /// <summary>Gives the tasks' results by index. A task's exception is rethrown as it is, not wrapped.</summary>
    public T[] InParallel<T>(int count, Func<int, T> task)
    {
        var results = new T[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = ThrottleLimit, CancellationToken = Cancellation };
        try
        {
            Parallel.For(0, count, options, i => results[i] = task(i));
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Capture(failure.InnerExceptions[0]).Throw();
        }

        return results;
    }
}
