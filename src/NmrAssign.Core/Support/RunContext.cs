using System.Diagnostics;
using System.Runtime.ExceptionServices;
using MathNet.Numerics.Random;

namespace NmrAssign;

/// <summary>What every long computation shares: the seed, the threads, progress, cancellation and the time limit.</summary>
internal sealed class RunContext
{
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public int Seed { get; init; } = 1;

    public int ThrottleLimit { get; init; } = Environment.ProcessorCount;

    public TimeSpan? TimeLimit { get; init; }

    public CancellationToken Cancellation { get; init; }

    public Action<string, int> Progress { get; init; } = (_, _) => { };

    /// <summary>Whether <see cref="OutOfTime"/> has ever told a search to stop.</summary>
    public bool WasCutShort { get; private set; }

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
        new Xoshiro256StarStar(unchecked((Seed * 1_000_003) + stream), threadSafe: false);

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
