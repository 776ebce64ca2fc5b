using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

/// <summary>The chain couples the secondary structures of neighbouring residues.</summary>
public class NeighbourModelTests
{
    private static readonly LinkShifts Helical = LinkShifts.None with { CA = 55.2, CB = 18.1 };
    private static readonly LinkShifts Extended = LinkShifts.None with { CA = 50.6, CB = 22.3 };

    [Fact]
    public void NeighboursOfOneSecondaryStructureAreLikelierThanChance()
    {
        Assert.InRange(JointOverIndependent(Helical, Helical), 1.5, 3.5);
        Assert.InRange(JointOverIndependent(Extended, Extended), 1.5, 3.5);
        Assert.InRange(JointOverIndependent(Helical, Extended), 0.02, 0.3);
    }

    [Theory]
    [InlineData(0.03)]
    [InlineData(0.5)]
    [InlineData(0.97)]
    public void TheCouplingKeepsTheTotalProbability(double disorder)
    {
        var anyResidue = ResidueModel.Of(AminoAcids.Unknown, new Sample(Deuterated: false, Disorder: disorder));
        var shares = anyResidue.Split(Amide.Unseen, LinkShifts.None);
        Assert.Equal(1, shares.Continued(disorder).Dot(shares), 0.03);
    }

    private static double JointOverIndependent(LinkShifts before, LinkShifts after)
    {
        var alanine = ResidueModel.Of('A', default);
        var joint = alanine.Split(Amide.Unseen, before).Continued(0).Dot(alanine.Split(Amide.Unseen, after));
        return joint / (alanine.Density(before) * alanine.Density(after));
    }
}
