using CsCheck;
using NmrAssign.Formats.Csv;
using ShiftFields = (int Residue, string? Type, string Atom, double Shift, double? Probability, bool Reliable);

namespace NmrAssign.Tests.Formats.Csv;

public class ShiftTableTests
{
    [Fact]
    public void WhatIsWrittenReadsBack()
    {
        var residues = Gen.Int[-50, 900];
        var atoms = Gen.OneOfConst("H", "CA", "HAx", "HB%");
        var ppm = Gen.Int[-999, 199_999].Select(thousandths => thousandths / 1000.0);
        var probabilities = Gen.Int[0, 1000].Nullable().Select(thousandths => thousandths / 1000.0);
        var anyShift = Gen.Select(residues, atoms, ppm, probabilities)
            .Select((residue, atom, shift, probability) => new ChemicalShift(residue, "ALA", atom, shift, probability));

        anyShift
            .Array[1, 20]
            .ForAll(shifts =>
            {
                var readBack = ShiftTable.Read(Input.File(ShiftTable.Write(shifts)));
                Assert.Equal(shifts.Select(Fields), readBack.Select(Fields));
            });
    }

    [Fact]
    public void TheWrittenLayoutIsFixedAndNeverRoundsUpToReliable()
    {
        const string Expected = """
            Residue,ResidueType,Atom,Shift,Probability,Reliable
            2,GLY,N,109.124,0.949,False
            3,ALA,CB,19.000,,False

            """;
        ChemicalShift[] shifts = [new(2, "GLY", "N", 109.1236, 0.9499), new(3, "ALA", "CB", 19)];
        Assert.Equal(Expected, ShiftTable.Write(shifts));
    }

    [Theory]
    [InlineData("My shifts\nShift;Atom;Residue;Type\n8,25;HN;7;a\n;;;\n")]
    [InlineData("residue\ttype\tatom\tshift\tscored\n7\tAla\th\t8.25\t1")]
    [InlineData("\"Residue\",\"ResidueType\",\"Atom\",\"Shift\"\n\"7\",\"ALA\",\"H\",\"8,25\"")]
    public void OtherDialectsGiveTheSameShift(string content)
    {
        var shift = Assert.Single(ShiftTable.Read(Input.File(content)));
        Assert.Equal((7, "ALA", "H", 8.25, null, false), Fields(shift));
    }

    [Theory]
    [InlineData("Residue,Atom,Shift\n1,H,8.2\n\n2,H,high", 4, "'high' is not a number")]
    [InlineData("Residue,Atom,Shift\n1,H,8,2", 2, "decimal comma")]
    [InlineData("Residue,Atom,Shift\nfirst,H,8.2", 2, "not a residue number")]
    [InlineData("Residue,Atom,Shift\n1,,8.2", 2, "not an atom name")]
    [InlineData("Residue,Atom,Shift,Note\n1,H,8.2,\"weak\n2,H,8.3,\n", 2, "never closed")]
    [InlineData("Residue,Atom,Shift,Probability\n1,H,8.2,95", 2, "between 0 and 1")]
    [InlineData("Residue,Atom\n1,H", null, "no header")]
    public void BadTablesAreRefused(string content, int? line, string cause) =>
        Input.Refused(() => ShiftTable.Read(Input.File(content)), line, cause);

    [Fact]
    public void RowsWithoutAShiftAreWarnedOf()
    {
        var warnings = new List<string>();
        Assert.Single(ShiftTable.Read(Input.File("Residue,Atom,Shift\n1,H,\n2,H,8.2", warnings: warnings)));
        Assert.Contains("line 2", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static ShiftFields Fields(ChemicalShift shift) =>
        (shift.Residue, shift.ResidueType, shift.Atom, shift.Shift, shift.Probability, shift.Reliable);
}
