using System.Numerics;

namespace NmrAssign.Proteins.Geometry;

/// <summary>The residues of one chain of a structure, with their neighbours in space.</summary>
internal sealed class ChainGeometry
{
    /// <summary>Between two CA, in ångström. No atom of a residue further away has a notable effect.</summary>
    private const float NeighbourReach = 13;

    private const float LongestDisulfide = 2.6f;

    /// <summary>Kabsch and Sander's product of the partial charges and the unit factor, in kcal Å / mol.</summary>
    private const double BondEnergyFactor = 27.9;

    public ChainGeometry(StructureChain chain)
    {
        Chain = chain;
        Frames = Collections.Make(chain.Residues.Count, residue => new ResidueFrame(chain, residue));
        var residues = Enumerable.Range(0, Frames.Length).ToArray();
        Neighbours = Array.ConvertAll(Frames, frame =>
            Array.FindAll(residues, other => Vector3.Distance(frame.CA, Frames[other].CA) < NeighbourReach)
        );
    }

    public StructureChain Chain { get; }

    public ResidueFrame[] Frames { get; }

    /// <summary>For each residue, those near it, itself among them.</summary>
    public int[][] Neighbours { get; }

    public bool IsInDisulfide(int residue)
    {
        bool IsPartner(int other) => Vector3.Distance(Chain[residue, "SG"], Chain[other, "SG"]) < LongestDisulfide;
        return Chain.Letters[residue] == AminoAcids.Cysteine
            && Neighbours[residue].Any(other => other != residue && IsPartner(other));
    }

    /// <summary>
    /// Of a hydrogen bond from one residue's amide to another's carbonyl, in kcal/mol, by the electrostatic model of
    /// DSSP. NaN where either is missing, or they are one peptide group.
    /// </summary>
    public double BondEnergy(int donor, int acceptor)
    {
        var isInChain = Math.Min(donor, acceptor) >= 0 && Math.Max(donor, acceptor) < Frames.Length;
        if (!isInChain || acceptor == donor || acceptor == donor - 1)
        {
            return double.NaN;
        }

        var amide = Frames[donor];
        var carbonyl = Frames[acceptor];
        var repulsion = (1 / Vector3.Distance(carbonyl.O, amide.N)) + (1 / Vector3.Distance(carbonyl.C, amide.H));
        var attraction = (1 / Vector3.Distance(carbonyl.O, amide.H)) + (1 / Vector3.Distance(carbonyl.C, amide.N));
        return BondEnergyFactor * (repulsion - attraction);
    }
}
