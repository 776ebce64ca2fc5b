using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Checks.Assignments;

/// <summary>Scores a claim at a position, as natural logs of likelihood ratios against an arbitrary residue.</summary>
internal sealed class ClaimFit
{
    // The chance that shifts are right though they misfit their type, that one of a strip is a stray, and that all are.
    private const double OddShifts = 1e-4;
    private const double StrayShift = 0.02;
    private const double StrayStrip = 2e-3;

    /// <summary>Per ppm. Keeps one match at an odd shift from proving too much.</summary>
    private const double LeastChance = 0.005;

    /// <summary>A table and a list agree less closely than two lists do.</summary>
    private const double MismatchFactor = 1.3;

    private readonly SequenceModel residues;
    private readonly GenericResidue generic;
    private readonly ResidueModel anyType;
    private readonly LinkModel links = LinkModel.Usual.Scaled(MismatchFactor);

    public ClaimFit(ProteinSequence sequence, Sample sample)
    {
        residues = new SequenceModel(sequence, sample, Expectations.Of(sequence));
        generic = new GenericResidue(sample);
        anyType = ResidueModel.Of(AminoAcids.Unknown, sample);
    }

    public double Of(int position, Claim claim, Claim previous) =>
        OfShifts(position, claim) + OfStrip(position, claim, previous);

    /// <summary>How well the assigned shifts suit the residue's type and neighbours.</summary>
    public double OfShifts(int position, Claim claim)
    {
        if (claim.IsEmpty)
        {
            return 0;
        }

        var ratio =
            residues.Own(position).Density(claim.Amide, claim.Shifts)
            / (double.Epsilon + anyType.Density(claim.Amide, claim.Shifts));
        return Math.Log(OddShifts + ratio);
    }

    /// <summary>How well the strip at the claim's amide shows the residue and the one before.</summary>
    public double OfStrip(int position, Claim claim, Claim previous)
    {
        if (claim.Strip.Count == 0)
        {
            return 0;
        }

        double Ratio(StripReading reading) =>
            HalfRatio(reading.Own, claim.Shifts, residues.Own(position))
            * PreviousRatio(reading.Previous, previous, residues.Previous(position));
        return Math.Log(StrayStrip + claim.Strip.Sum(reading => reading.Probability * Ratio(reading)));
    }

    /// <summary>Where the residue before has only an amide, its own strip stands in for its shifts.</summary>
    private double PreviousRatio(LinkShifts seen, Claim previous, ResidueModel model)
    {
        var ownStrip = previous.Shifts.Mask == 0 ? previous.Strip.Best(reading => reading.Probability) : null;
        return HalfRatio(seen, ownStrip?.Own ?? previous.Shifts, model);
    }

    /// <summary>A seen atom is compared with its assigned shift, or else with the type.</summary>
    private double HalfRatio(LinkShifts seen, LinkShifts assigned, ResidueModel model)
    {
        var unassigned = seen.Only(~assigned.Mask);
        var ratio = unassigned.Mask == 0 ? 1 : StrayShift + (model.Density(unassigned) / generic.Density(unassigned));
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (seen.Has(atom) && assigned.Has(atom))
            {
                var match = links.MismatchDensity(atom, seen[atom] - assigned[atom]);
                ratio *= StrayShift + (match / Math.Max(LeastChance, generic.Density(seen.Only(1 << atom))));
            }
        }

        return ratio;
    }
}
