using NmrAssign.Formats;
using NmrAssign.Tests.Formats.Sequences;

namespace NmrAssign.Tests.Formats.Shifts;

public class ShiftLayoutTests
{
    private const string Typed = "PRO21.CA 62.700 ALA22.CA 52.500 ALA22.H 8.300";
    private const string Untyped = "21.CA 62.700 22.CA 52.500 22.H 8.300";

    [Theory]
    [InlineData("prot-extra-columns/shifts.prot", 5, "LYS4.CA 55.310", null)]
    [InlineData("ligand-rows-refuse-shift-list/entry.str", 3, "MET1.CA 55.310", "line 10: 1 rows")]
    [InlineData("shift-table-by-hand/shifts.txt", 17, "PRO21.C 176.120", null)]
    [InlineData("spec/cyana_chain.prot", 2, "2.CA 52.500 3.CA 45.100", null)]
    [InlineData("spec/star_auth_atom_wild.str", 2, "SER1.HBx 3.800 SER1.HBy 3.950", null)]
    [InlineData("spec/shifts_units_row.csv", 4, "ALA2.CA 52.510", null)]
    public void PeoplesFilesAreRead(string name, int count, string start, string? warning)
    {
        var warnings = new List<string>();
        var shifts = Readers.Shifts(FieldFile.Read(name, warnings));
        Assert.Equal(count, shifts.Count);
        Assert.StartsWith(start, string.Join(" ", shifts), StringComparison.Ordinal);
        Warnings.AssertOnly(warning, warnings);
    }

    [Theory]
    [InlineData("Residue CA HN\nP21 62.7 -\nA22 52.5 8.3", Typed, null)]
    [InlineData("Residue CA HN\n21 Pro 62.7 n.d.\n22 Ala 52.5 8.3", Typed, null)]
    [InlineData("# Res CA H\nPro21 62.7 -\nAla22 52.5 8.3", Typed, null)]
    [InlineData("# Res CA H\n21 P 62.7 -\n22 A 52.5 8.3", Typed, null)]
    [InlineData("Res    N    CA    H\n-------\nP21        62.7\nA22        52.5  8.3", Typed, null)]
    [InlineData("CA H\nPro-21 62.7 \u2013\nAla-22 52.5 8.3", Typed, null)]
    [InlineData(",13Cα (ppm),1HN\n21P,62.7,\n22A,52.5,8.3", Typed, null)]
    [InlineData("No;Residue;CA;H\n;;ppm;ppm\n21;Pro;62,7;\n22;Ala;52,5;8,3", Typed, null)]
    [InlineData("Residue Atom Shift\nP21 CA 62.7\nA22 CA 52.5\nA22 H 8.3", Typed, null)]
    [InlineData("Residue,CA,H\nP21,62.7,0\nA22,52.5,8.3", Typed, "have no shift")]
    [InlineData("Residue,CA,H,CA-1\nP21,62.7,,\nA22,52.5,8.3,62.7", Typed, "'CA-1'")]
    [InlineData("Residue,CA,H\nP21,62.7,\nA22,52.5,8.3\nMean,57.6,8.3", Typed, "'Mean'")]
    [InlineData("Residue,Type,CA,H\n1,Ala.,52,\n2,A?,53,", "ALA1.CA 52.000 A?2.CA 53.000", "no residue name")]
    [InlineData("Residue,CA,HA\nG1,45.1,3.9/4.1", "GLY1.CA 45.100 GLY1.HAx 3.900 GLY1.HAy 4.100", null)]
    [InlineData("Residue,Atom,Shift\nA1,H,8\nA2,H,8\nA3,H,8", "1.H 8.000 2.H 8.000 3.H 8.000", null)]
    [InlineData("1 62.7 0.0 CA P21\n2 52.5 0.0 CA A22\n3 8.3 0.0 H A22", Typed, null)]
    [InlineData("1 62.7 0.0 CA PRO 21\n2 52.5 0.0 CA ALA 22\n3 8.3 0.0 H ALA 22", Typed, null)]
    [InlineData("1 62.7 0.0 CA 21 A\n2 52.5 0.0 CA 22 A\n3 8.3 0.0 H 22 A", Untyped, null)]
    [InlineData("1 62.7 0.0 CA 21 0.9\n2 52.5 0.0 CA 22 0.8\n3 8.3 0.0 H 22 1.0", Untyped, "'0.9'")]
    [InlineData("1 62.7 0.0 CA A21\n2 52.5 0.0 CA A22\n3 8.3 0.0 H A22\n4 8.1 0.0 H B22", Untyped, "chain")]
    public void OtherLayoutsAreRead(string content, string expected, string? warning)
    {
        var warnings = new List<string>();
        Assert.Equal(expected, string.Join(" ", Readers.Shifts(Input.File(content, warnings: warnings))));
        Warnings.AssertOnly(warning, warnings);
    }

    [Theory]
    [InlineData("Residue    CA    H\nP21 62.7", 2, "stands under no one heading")]
    [InlineData("Residue,Type,Atom,Shift\n24A,GLY,H,8.2", 2, "not a residue number")]
    [InlineData(",H,N\n0,8.2,120.1\n1,8.3,121.5", null, "no header")]
    public void WhatIsAmbiguousIsRefused(string content, int? line, string cause) =>
        Input.Refused(() => Readers.Shifts(Input.File(content)), line, cause);
}
