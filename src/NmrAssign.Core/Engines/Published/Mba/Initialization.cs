namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// The first search space: a window for each position, with a strand of unit length for each spin system and the wild
/// card. What cannot pass bounds 1 and 2 is left out from the start.
/// </summary>
internal sealed class Initialization
{
    /// <summary>About 300 MB.</summary>
    private const long MostJoins = 20_000_000;

    private readonly LocalBounds bounds;
    private readonly ScoringFunction model;
    private readonly RunContext run;

    /// <summary>The indices of all readings, and the wild card.</summary>
    private readonly int[] systems;

    /// <summary>For each of those, the ones that bounds 1 and 3 allow at the next position.</summary>
    private readonly int[][] followers;

    /// <summary>By position and spin system, whether it may stand there.</summary>
    private readonly bool[][] isAdmitted;

    private long joinCount;

    private Initialization(LocalBounds bounds, RunContext run)
    {
        this.bounds = bounds;
        this.run = run;
        model = bounds.Model;
        systems = [.. Enumerable.Range(0, model.WildCard + 1)];
        followers = run.InParallel(systems.Length, FollowersOf);
        isAdmitted = run.InParallel(bounds.Length + 1, AdmittedAt);
    }

    /// <summary>One window for each position, and one past the end that holds only the wild card.</summary>
    public static Window[] Space(LocalBounds bounds, RunContext run)
    {
        var initialization = new Initialization(bounds, run);
        return run.InParallel(bounds.Length + 1, initialization.WindowAt);
    }

    private int[] FollowersOf(int system)
    {
        bool IsAnother(int next) => next == model.WildCard || model.Origin[next] != model.Origin[system];

        return Array.FindAll(systems, next => IsAnother(next) && bounds.Match(system, next));
    }

    private bool[] AdmittedAt(int position)
    {
        var ownLimit = bounds.SingleReadingLimit(position);
        var previousLimit = bounds.SingleReadingLimit(position - 1);
        bool OwnMayAlign(int system) =>
            double.IsInfinity(ownLimit) || model.Term(position, system, model.WildCard).Distance <= ownLimit;
        bool PreviousMayAlign(int system) =>
            double.IsInfinity(previousLimit)
            || model.Term(position - 1, model.WildCard, system).Distance <= previousLimit;

        return Array.ConvertAll(systems, system =>
            bounds.Admits(position, system) && OwnMayAlign(system) && PreviousMayAlign(system)
        );
    }

    private Window WindowAt(int position)
    {
        var admitted = Array.FindAll(systems, system => isAdmitted[position][system]);
        var joins = position < bounds.Length ? JoinsAfter(position, admitted) : [];
        if (Interlocked.Add(ref joinCount, joins.Count) > MostJoins)
        {
            throw new NmrDataException(
                "The spin systems share too few shifts for a complete search. Add lists, or use Invoke-NmrAssignment."
            );
        }

        var strands = Array.ConvertAll(admitted, system => new Strand([system], 0, bounds.MissingAt(position, system)));
        return new Window(position, strands, [.. joins]);
    }

    private List<Join> JoinsAfter(int position, int[] admitted)
    {
        var joins = new List<Join>();
        foreach (var system in admitted)
        {
            run.Cancellation.ThrowIfCancellationRequested();

            // One pin may follow another without matching it.
            var candidates = bounds.IsPinned(position + 1) ? [bounds.PinAt(position + 1)] : followers[system];
            foreach (var next in candidates)
            {
                if (!isAdmitted[position + 1][next])
                {
                    continue;
                }

                var gain = bounds.Gain(position, system, next);
                if (gain > double.NegativeInfinity)
                {
                    joins.Add(new Join(system, next, gain));
                }
            }
        }

        return joins;
    }
}
