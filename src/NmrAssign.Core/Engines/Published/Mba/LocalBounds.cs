using MathNet.Numerics.Distributions;
using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>Bounds 1 (match), 2 (align) and 3 (unique map), and the user's rules. A pin overrides bounds that would forbid it.</summary>
internal sealed class LocalBounds(ScoringFunction model, PlacementRules rules, MbaSettings settings)
{
    /// <summary>About 300 MB.</summary>
    private const long MostJoins = 20_000_000;

    private readonly double[] quantiles = Collections.Make(ShiftShape.Size + 1, count =>
        count == 0 ? 0 : ChiSquared.InvCDF(count, settings.AlignQuantile)
    );

    public ScoringFunction Model => model;

    public int Length => model.Sequence.Length;

    public bool IsPinned(int position) => position < Length && rules.SystemAt(position) >= 0;

    public bool Admits(int position, int system) =>
        IsPinned(position)
            ? system == rules.SystemAt(position)
            : system == model.Missing
                || (
                    position < Length
                    && (model.Sequence.HasAmide(position) || model.Systems[system].H is null)
                    && rules.Allows(
                        position,
                        model.Origin[system],
                        model.Systems[system].Own,
                        model.Systems[system].Previous
                    )
                );

    /// <summary>What the residue at a position adds; minus infinity where bound 1 or 2 fails.</summary>
    public double Gain(int position, int system, int next)
    {
        if (!Match(system, next) && !(IsPinned(position) && IsPinned(position + 1)))
        {
            return double.NegativeInfinity;
        }

        var term = model.Term(position, system, next);
        return
            (term.Distance <= quantiles[term.Dimensions] && !term.HasStrayCB)
            || IsPinned(position)
            || IsPinned(position + 1)
            ? model.Gain(term)
            : double.NegativeInfinity;
    }

    public int MissingAt(int position, int system) =>
        system == model.Missing && position < Length && model.Sequence.HasAmide(position) ? 1 : 0;

    public CandidateMapping Evaluate(int[] mapping) =>
        new(
            mapping,
            Enumerable.Range(0, Length).Sum(position => Gain(position, mapping[position], mapping[position + 1])),
            mapping.Select((system, position) => MissingAt(position, system)).Sum()
        );

    /// <summary>The mapping that holds only the pins, which always passes.</summary>
    public CandidateMapping Empty() =>
        Evaluate(
            Collections.Make(Length + 1, position => IsPinned(position) ? rules.SystemAt(position) : model.Missing)
        );

    /// <summary>One window for each position, and one past the end that holds only the wild card.</summary>
    public Window[] Initialise(RunContext run)
    {
        int[] all = [.. Enumerable.Range(0, model.Missing + 1)];
        var followers = run.InParallel(all.Length, system =>
            all.Where(next =>
                    (model.Origin[next] != model.Origin[system] || next == model.Missing) && Match(system, next)
                )
                .ToArray()
        );
        var admitted = run.InParallel(Length + 1, position =>
        {
            var (ownLimit, previousLimit) = (LooseLimit(position), LooseLimit(position - 1));
            return Array.ConvertAll(all, system =>
                Admits(position, system)
                && (double.IsInfinity(ownLimit) || model.Term(position, system, model.Missing).Distance <= ownLimit)
                && (
                    double.IsInfinity(previousLimit)
                    || model.Term(position - 1, model.Missing, system).Distance <= previousLimit
                )
            );
        });
        long total = 0;
        return run.InParallel(Length + 1, position =>
        {
            int[] here = [.. all.Where(system => admitted[position][system])];
            var joins = new List<Join>();
            foreach (var system in position < Length ? here : [])
            {
                run.Cancellation.ThrowIfCancellationRequested();
                foreach (var next in IsPinned(position + 1) ? [rules.SystemAt(position + 1)] : followers[system])
                {
                    if (
                        admitted[position + 1][next]
                        && Gain(position, system, next) is var gain and > double.NegativeInfinity
                    )
                    {
                        joins.Add(new Join(system, next, gain));
                    }
                }
            }

            return Interlocked.Add(ref total, joins.Count) > MostJoins
                ? throw new NmrDataException(
                    "The spin systems share too few shifts for a complete search. Add lists, or use Invoke-NmrAssignment."
                )
                : new Window(
                    position,
                    [.. here.Select(system => new Strand([system], 0, MissingAt(position, system)))],
                    [.. joins]
                );
        });
    }

    /// <summary>Bound 3 between windows: a spin system that every strand of one window holds leaves all others.</summary>
    public Window[] UniqueMap(Window[] space)
    {
        var (owner, count) = (Collections.Make(model.Missing + 1, _ => -1), new int[model.Missing + 1]);
        for (var w = 0; w < space.Length; w++)
        {
            Array.Clear(count, 0, count.Length);
            foreach (var strand in space[w].Strands)
            {
                foreach (var system in strand.Systems)
                {
                    var origin = model.Origin[system];
                    owner[origin] =
                        ++count[origin] == space[w].Strands.Length && system != model.Missing ? w : owner[origin];
                }
            }
        }

        return
        [
            .. space.Select(
                (window, w) =>
                {
                    Predicate<int> free = system =>
                        owner[model.Origin[system]] is var holder && (holder < 0 || holder == w);
                    return window.Where(strand => Array.TrueForAll(strand.Systems, free));
                }
            ),
        ];
    }

    private bool Match(int system, int next)
    {
        var (own, seenByNext) = (model.Own(system), model.Previous(next));
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (Math.Abs(own[atom] - seenByNext[atom]) > settings.Tolerance[atom])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Bound 2 tests the average of two readings. One reading beyond this distance fails it with any partner.</summary>
    private double LooseLimit(int position) =>
        position < 0 || position >= Length || IsPinned(position) || IsPinned(position + 1)
            ? double.PositiveInfinity
            : Numbers.Square(
                Math.Sqrt(quantiles[ShiftShape.Size]) + (model.Priors[position].Slack(settings.Tolerance) / 2)
            );
}
