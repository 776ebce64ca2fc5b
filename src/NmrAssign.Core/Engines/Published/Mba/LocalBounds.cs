using MathNet.Numerics.Distributions;
using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Bounds 1 (match) and 2 (align), which look at one residue at a time, and the user's rules. A pin overrides bounds
/// that would forbid it.
/// </summary>
internal sealed class LocalBounds(ScoringFunction model, PlacementRules rules, MbaSettings settings)
{
    /// <summary>The largest squared Mahalanobis distance that bound 2 allows, by the number of shifts.</summary>
    private readonly double[] alignLimits = Collections.Make(ShiftShape.Size + 1, count =>
        count == 0 ? 0 : ChiSquared.InvCDF(count, settings.AlignQuantile)
    );

    public ScoringFunction Model => model;

    /// <summary>The number of residues. A mapping has one more position, which holds the wild card.</summary>
    public int Length => model.Sequence.Length;

    public bool IsPinned(int position) => position < Length && rules.SystemAt(position) >= 0;

    /// <summary>The spin system that is pinned to a position, or else the wild card.</summary>
    public int PinAt(int position) => IsPinned(position) ? rules.SystemAt(position) : model.WildCard;

    /// <summary>Whether the sequence and the user's rules let a spin system stand at a position.</summary>
    public bool Admits(int position, int system)
    {
        if (IsPinned(position) || position >= Length)
        {
            return system == PinAt(position);
        }

        if (system == model.WildCard)
        {
            return true;
        }

        var reading = model.Systems[system];
        var suitsResidue = model.Sequence.HasAmide(position) || reading.H is null;
        return suitsResidue && rules.Allows(position, model.Origin[system], reading.Own, reading.Previous);
    }

    /// <summary>Bound 1. A shift that is missing matches any.</summary>
    public bool Match(int system, int next)
    {
        var own = model.Own(system);
        var seenByNext = model.Previous(next);
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (Math.Abs(own[atom] - seenByNext[atom]) > settings.Tolerance[atom])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What the residue at a position adds; minus infinity where bound 1 or 2 fails.</summary>
    public double Gain(int position, int system, int next)
    {
        if (!Match(system, next) && !(IsPinned(position) && IsPinned(position + 1)))
        {
            return double.NegativeInfinity;
        }

        var term = model.Term(position, system, next);
        var aligns = term.Distance <= alignLimits[term.Dimensions] && !term.HasStrayCB;
        return aligns || IsSeenByPin(position) ? model.Gain(term) : double.NegativeInfinity;
    }

    /// <summary>
    /// Bound 2 tests the average of a residue's two readings. One reading beyond this squared distance fails it with
    /// any partner that matches. Infinite where bound 2 does not apply.
    /// </summary>
    public double SingleReadingLimit(int position)
    {
        if (position < 0 || position >= Length || IsSeenByPin(position))
        {
            return double.PositiveInfinity;
        }

        var changeByAveraging = model.Priors[position].LargestChange(settings.Tolerance) / 2;
        return Numbers.Square(Math.Sqrt(alignLimits[ShiftShape.Size]) + changeByAveraging);
    }

    /// <summary>1 for the wild card at a residue that has an amide, and otherwise 0.</summary>
    public int MissingAt(int position, int system) =>
        system == model.WildCard && position < Length && model.Sequence.HasAmide(position) ? 1 : 0;

    public CandidateMapping Evaluate(int[] systems)
    {
        var gain = Enumerable
            .Range(0, Length)
            .Sum(position => Gain(position, systems[position], systems[position + 1]));
        var missing = Enumerable.Range(0, Length).Sum(position => MissingAt(position, systems[position]));
        return new CandidateMapping(systems, gain, missing);
    }

    /// <summary>The mapping that holds only the pins, which always passes.</summary>
    public CandidateMapping OnlyPins() => Evaluate(Collections.Make(Length + 1, PinAt));

    private bool IsSeenByPin(int position) => IsPinned(position) || IsPinned(position + 1);
}
