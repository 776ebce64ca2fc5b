using NmrAssign.Formats;

namespace NmrAssign.Tests.Formats.Shifts;

public class AtomNamesTests
{
    [Theory]
    [InlineData("SER", "HN CO HB1 HB2", "H C HBx HBy")]
    [InlineData("SER", "HB2 HB3 QB HB* 2HB", "HB2 HB3 HB% HB% HB2")]
    [InlineData("LEU", "QD1 MD2 QQD HD11 HD2 Hda* Cdb Hba", "HD1% HD2% HD% HD1% HD2% HDx% CDy HBx")]
    [InlineData("THR", "HB HG1 HG2 Hb", "HB HG1 HG2% HB")]
    [InlineData("PHE", "HD1 HD2 QE hdx", "HD1 HD2 HE% HDx")]
    [InlineData("ILE", "HG11 HG12 HG21", "HG1x HG1y HG2%")]
    [InlineData("", "HA1 HA2 HD1 HD2 HG21 HG22 HG23", "HAx HAy HD1 HD2 HG2% HG2% HG2%")]
    public void AtomNamesBecomeNefNames(string type, string atoms, string expected)
    {
        var rows = atoms.Split(' ').Select(atom => $"1,{type},{atom},2\n");
        var file = Input.File("Residue,Type,Atom,Shift\n" + string.Concat(rows));
        Assert.Equal(expected.Split(' '), Readers.Shifts(file).Select(shift => shift.Atom));
    }
}
