using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Results.Scoring;

/// <summary>Scores any assignment by the logs of the default backbone engine's typing and link factors.</summary>
internal sealed class ModelScore
{
    /// <summary>Keeps the score finite for an impossible placement, such as a CB on a Gly.</summary>
    private const double WorstRatio = 1e-9;

    private readonly IReadOnlyList<ResidueAssignment> residues;
    private readonly SequenceModel model;
    private readonly GenericResidue generic;
    private readonly LinkModel links;

    private ModelScore(Assignment assignment)
    {
        residues = assignment.Residues;
        model = new SequenceModel(assignment.Sequence, assignment.Sample);
        generic = new GenericResidue(assignment.Sample);

        // Not fitted to the assignment, so that two assignments of the same data are scored alike.
        links = LinkModel.For([.. assignment.AllSpinSystems()]);
    }

    /// <summary>A residue with shifts but no spin system, as all-atom methods give, has a typing term only.</summary>
    public static (double Typing, double Link)[] PerResidue(Assignment assignment) =>
        Collections.Make(assignment.Residues.Count, new ModelScore(assignment).At);

    /// <summary>Shifts taken as certain, with every weight at 1.</summary>
    private static Reading PlainReading(LinkShifts own, LinkShifts previous) => new(own, previous, 1, 1, 1, 1, []);

    private (double Typing, double Link) At(int position)
    {
        var residue = residues[position];
        if (residue.SpinSystem is { } system)
        {
            var typing = Typing(position, system.Amide, PlainReading(system.Own, system.Previous));
            return (typing, Link(position, system));
        }

        if (residue.H is { } proton)
        {
            var amide = new Amide(proton, residue.N ?? double.NaN);
            var own = LinkShifts.Of(atom => residue.Shift(LinkAtom.Names[atom]) ?? double.NaN);
            return (Typing(position, amide, PlainReading(own, LinkShifts.None)), 0);
        }

        return (0, 0);
    }

    private double Typing(int position, Amide amide, Reading reading)
    {
        var ratio = model.TypeRatio(position, double.IsNaN(amide.H) ? Amide.Unseen : amide, reading, generic);
        return Math.Log(Math.Max(WorstRatio, ratio));
    }

    private double Link(int position, SpinSystem system)
    {
        if (residues.ElementAtOrDefault(position - 1)?.SpinSystem is not { } before)
        {
            return 0;
        }

        return Math.Log(links.Ratio(before.Own, system.Previous, shifts => model.Previous(position).Density(shifts)));
    }
}
