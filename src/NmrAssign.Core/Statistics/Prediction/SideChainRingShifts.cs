using NmrAssign.Proteins;
using NmrAssign.Proteins.Geometry;

namespace NmrAssign.Statistics.Prediction;

/// <summary>How far the rings of other residues move each proton's shift.</summary>
internal sealed class SideChainRingShifts
{
    private readonly Molecule molecule;
    private readonly AlignedChain aligned;
    private readonly ProtonPositions protons;
    private readonly RingCurrents rings;

    public SideChainRingShifts(Molecule molecule, Structure structure)
    {
        this.molecule = molecule;
        aligned = AlignedChain.Of(molecule.Sequence, structure);
        protons = new ProtonPositions(molecule, structure);
        rings = new RingCurrents(new ChainGeometry(aligned.Chain));
    }

    /// <summary>In ppm. The protons of a methylene are not told apart, so both get their mean.</summary>
    public double Of(Atom proton)
    {
        var partner = molecule.PartnerOf(proton) is { } other && other.Carrier == proton.Carrier ? other : proton;
        var points = protons.PointsOf(proton).Concat(protons.PointsOf(partner));
        var residue = aligned.Counterparts[proton.Position];
        return points.Select(point => rings.FromOthers(residue, point)).DefaultIfEmpty().Average();
    }
}
