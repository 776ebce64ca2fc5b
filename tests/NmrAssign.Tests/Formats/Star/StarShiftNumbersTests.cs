using NmrAssign.Formats;
using NmrAssign.Tests.Formats.Sequences;

namespace NmrAssign.Tests.Formats.Star;

public class StarShiftNumbersTests
{
    [Theory]
    [InlineData("shifts-numbered-unlike-sequence/entry.str", "209 210 211", null)]
    [InlineData("spec/star_auth_only_in_entity.str", "4 5 6", null)]
    [InlineData("spec/star_auth_differs.str", "4 5 6", "2 here, but 4 in the sequence")]
    [InlineData("spec/star_dna_first.str", "4 5", null)]
    public void ShiftsAreNumberedLikeTheSequence(string name, string numbers, string? warning)
    {
        var warnings = new List<string>();
        var shifts = Readers.Shifts(FieldFile.Read(name, warnings));
        var residues = Readers
            .Sequence(FieldFile.Read(name))
            .Residues.Select(residue => (residue.Number, residue.Type));
        Assert.Equal(numbers, string.Join(" ", shifts.Select(shift => shift.Residue)));
        Assert.All(shifts, shift => Assert.Contains((shift.Residue, shift.ResidueType!), residues));
        Warnings.AssertOnly(warning, warnings);
    }

    [Theory]
    [InlineData("1 . MET 2 . ALA", "2 12 ALA", 2, null)]
    [InlineData("1 7 MET 2 7 ALA", "2 7 ALA", 2, null)]
    [InlineData("1 11 MET 2 12 ALA", "2 . ALA", 12, null)]
    [InlineData("1 11 MET 2 12 ALA", ". 12 ALA", 12, null)]
    [InlineData("1 11 MET 2 12 ALA", "12 . ALA", 12, null)]
    [InlineData("1 11 MET 2 12 ALA", "2 . TRP", 2, "fit no sequence")]
    public void OldEntriesAreNumberedAlike(string sequence, string residue, int number, string? warning)
    {
        const string Tags = "loop_ _Residue_seq_code _Residue_author_seq_code _Residue_label";
        var content = $"{Tags}\n{sequence} stop_\n{Tags} _Atom_name _Chem_shift_value\n{residue} CA 52.5 stop_";
        var warnings = new List<string>();
        Assert.Equal(number, Assert.Single(Readers.Shifts(Input.File(content, warnings: warnings))).Residue);
        Warnings.AssertOnly(warning, warnings);
    }
}
