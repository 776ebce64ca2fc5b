using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Checks.Assignments;

/// <summary>Finds the assigned shifts that the strips contradict.</summary>
internal sealed class BrokenLinks(ProteinSequence sequence, Claims claims, ClaimFit fit)
{
    public const string Check = "Link";

    /// <summary>A strip with a lower score contradicts the assigned shifts as a whole.</summary>
    private const double BrokenScore = -4;

    /// <summary>How probable a strip's value of an atom must be to count against the assigned one.</summary>
    private const double SureProbability = 0.8;

    /// <summary>In resolutions of the atom.</summary>
    private const double LeastDifference = 2;

    public IEnumerable<AssignmentFinding> At(int position)
    {
        var ofAtoms = Enumerable
            .Range(0, LinkAtom.Count)
            .Select(atom => Contradicted(position, atom))
            .OfType<AssignmentFinding>()
            .ToList();
        var isBroken = fit.OfStrip(position, claims[position], claims[position - 1]) < BrokenScore;
        return ofAtoms.Count == 0 && isBroken ? [OfStrip(position)] : ofAtoms;
    }

    /// <summary>NaN where the readings do not agree on one.</summary>
    private static double SureShift(Claim claim, int atom, Func<StripReading, LinkShifts> half)
    {
        var likeliest = claim.Strip.Best(reading => reading.Probability) is { } best ? half(best)[atom] : double.NaN;
        var agreeing = claim.Strip.Where(reading =>
            Math.Abs(half(reading)[atom] - likeliest) < AtomScales.Resolution(atom)
        );
        return agreeing.Sum(reading => reading.Probability) > SureProbability ? likeliest : double.NaN;
    }

    private static IEnumerable<string> Shown(LinkShifts shifts, string suffix) =>
        Enumerable
            .Range(0, LinkAtom.Count)
            .Where(shifts.Has)
            .Select(atom => Text.Invariant($"{LinkAtom.Names[atom]}{suffix} {shifts[atom]:F2}"));

    /// <summary>Null unless the residue's own strip and the next agree on another shift for a carbon.</summary>
    private AssignmentFinding? Contradicted(int position, int atom)
    {
        var own = SureShift(claims[position], atom, reading => reading.Own);
        var seenByNext = SureShift(claims[position + 1], atom, reading => reading.Previous);
        var resolution = AtomScales.Resolution(atom);
        var differs = Math.Abs(own - claims[position].Shifts[atom]) > LeastDifference * resolution;
        var agree = Math.Abs(own - seenByNext) < resolution;
        if (atom == LinkAtom.HA || !differs || !agree)
        {
            return null;
        }

        var residue = sequence.Residues[position];
        var reason = $"The strips of {residue} and of the next residue both contradict its {LinkAtom.Names[atom]}.";
        var suggestion = Text.Invariant($"They show {(own + seenByNext) / 2:F2} ppm.");
        return new AssignmentFinding(Check, [residue], reason, suggestion) { Atom = LinkAtom.Names[atom] };
    }

    private AssignmentFinding OfStrip(int position)
    {
        var residue = sequence.Residues[position];
        var (own, previous, _) = claims[position].Strip.Best(reading => reading.Probability)!;
        var reason = $"The strip at the amide of {residue} contradicts its shifts, or those of the residue before.";
        var shown = string.Join(", ", Shown(own, "").Concat(Shown(previous, "-1")));
        return new AssignmentFinding(Check, [residue], reason, $"It shows {shown}.");
    }
}
