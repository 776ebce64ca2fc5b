using System.Numerics;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>The residues whose amides are known beforehand, and which of them tend to change together.</summary>
internal sealed class Sites
{
    public Sites(AssignmentRequest request)
    {
        var sequence = request.Sequence;
        var aligned = AlignedShifts.Of(request.Prior, sequence).Shifts;
        PriorByPosition = aligned.ToLookup(item => item.Position, item => item.Shift);
        var amides = Collections.Make(sequence.Length, position => AmideAt(position, request));
        Positions =
        [
            .. Enumerable
                .Range(0, sequence.Length)
                .Where(position => !double.IsNaN(amides[position].H + amides[position].N)),
        ];
        if (Positions.Length == 0)
        {
            throw new NmrDataException("-Prior gives no residue both an H and an N, so there is nothing to transfer.");
        }

        Amides = Array.ConvertAll(Positions, position => amides[position]);
        var model = request.Structure is null ? null : AlignedChain.Closest(sequence, request.Structure.Chains);
        Neighbours = Collections.Make(Count, site =>
            NeighboursOf(site, model is { IsHomologous: true } ? model : null)
        );
        Origin = sequence.Residues.SelectMany(Renumbered).Freeze();
    }

    public int Count => Positions.Length;

    /// <summary>For each site, rising.</summary>
    public int[] Positions { get; }

    public Amide[] Amides { get; }

    /// <summary>For each site, with the precision of the difference between their log scales.</summary>
    public (int Site, double Coupling)[][] Neighbours { get; }

    public ILookup<int, ChemicalShift> PriorByPosition { get; }

    /// <summary>The prior's amides, in the numbering of the sequence.</summary>
    public IReadOnlyList<ChemicalShift> Origin { get; }

    /// <summary>How far a site's prior shifts can be trusted to be its own.</summary>
    public double Certainty(int site) =>
        PriorByPosition[Positions[site]].FirstOrDefault(shift => shift.Atom == "H")?.Probability ?? 1;

    /// <summary>A pin stands in for a prior, as for a mutated residue.</summary>
    private Amide AmideAt(int position, AssignmentRequest request)
    {
        var known = BackboneVector.Of(PriorByPosition[position], shift => shift.Shift);
        var number = request.Sequence.Residues[position].Number;
        var pin = request.Knowledge.Pins.FirstOrDefault(pin => pin.Residue == number).What;
        if (double.IsNaN(known[BackboneVector.H]) && pin is { Identifies: true, Id: null })
        {
            return new Amide(pin.Shifts["H"], pin.Shifts["N"]);
        }

        var isProline = request.Sequence.Letters[position] == AminoAcids.Proline;
        return isProline ? Amide.Unseen : new Amide(known[BackboneVector.H], known[BackboneVector.N]);
    }

    private IEnumerable<ChemicalShift> Renumbered(Residue residue, int position) =>
        PriorByPosition[position].Where(shift => shift.Atom is "H" or "N").Select(shift => shift.At(residue));

    private (int, double)[] NeighboursOf(int site, AlignedChain? model)
    {
        // Contacts are shared out by a usual count, which keeps the coupling of two residues the same both ways.
        const double UsualContacts = 6;
        double CouplingTo(int other)
        {
            var apart = Math.Abs(Positions[other] - Positions[site]);
            if (Math.Abs(other - site) == 1)
            {
                return Changes.SequenceCoupling / apart;
            }

            return other != site && model is not null && AreInContact(model, site, other)
                ? Changes.SpaceCoupling / UsualContacts
                : 0;
        }

        return
        [
            .. Enumerable
                .Range(0, Count)
                .Select(other => (other, Coupling: CouplingTo(other)))
                .Where(link => link.Coupling > 0),
        ];
    }

    private bool AreInContact(AlignedChain model, int first, int second)
    {
        Vector3 AlphaOf(int site) => model.Chain[model.Counterparts[Positions[site]], "CA"];
        return Vector3.Distance(AlphaOf(first), AlphaOf(second)) < Changes.SpaceReach;
    }
}
