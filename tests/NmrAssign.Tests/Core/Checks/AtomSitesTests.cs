using NmrAssign.Checks;

namespace NmrAssign.Tests.Core.Checks;

public class AtomSitesTests
{
    [Theory]
    [InlineData('L', "H HBx HDx% CDx CDy", "CD1 CD2 H HB2 HD1%")]
    [InlineData('L', "HD% HB3 HBx", "HB2 HB3 HD1% HD2%")]
    [InlineData('I', "HG1x HG2% HD11", "HD1% HG12 HG2%")]
    [InlineData('Y', "HD% CE%", "CE1 CE2 HD1 HD2")]
    [InlineData('N', "HD2x HD2y ND2 N", "HD21 HD22 N ND2")]
    [InlineData('A', "C HB%", "C HB%")]
    public void NefNamesFillTheirSites(char type, string atoms, string expected)
    {
        var sites = AtomSites.At(ProteinSequence.FromLetters($"G{type}"), 1);
        var shifts = atoms.Split(' ').Select(atom => new ChemicalShift(2, null, atom, 1));

        var filled = AtomSites.Fill(sites, shifts);

        Assert.Equal(expected, string.Join(" ", sites.Where((_, k) => filled[k] is not null)));
    }
}
