using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>Turns the rows of any shift list into the shifts of one chain.</summary>
internal static class AssignedShifts
{
    /// <summary>What CcpNmr and NEF put in the name of an atom that is not identified.</summary>
    private static readonly char[] UnassignedAtomMarks = ['[', '@', '?'];

    private static readonly Regex ResidueName = new("^[A-Z0-9_]{1,5}[+-]?$");

    /// <param name="chain">Picks one of several chains.</param>
    public static List<ChemicalShift> From(TextFile file, List<ShiftRow> rows, string? chain = null)
    {
        var chains = AssignedRows(file, rows).GroupBy(row => row.Chain ?? "").OrderBy(IsNoProtein).ToList();
        if (chains.Count == 0)
        {
            throw file.Fail("the file holds no assigned shifts.");
        }

        var chosen = FilePart.Pick(file, chains, group => group.Key, chain, "chain", "-Chain");
        var atomNames = chosen.GroupBy(row => row.Code).ToDictionary(same => same.Key, same => new AtomNames(same));
        var entries = chosen.Select(row => new Entry(row.Line, ShiftOf(row, atomNames[row.Code]))).ToList();
        WarnOfRepeats(entries);
        WarnOfOddTypes(entries);
        return entries.ConvertAll(entry => entry.Shift);
    }

    /// <summary>A ligand or a nucleic acid, whose shifts are read only when they are asked for or alone.</summary>
    private static bool IsNoProtein(IEnumerable<ShiftRow> chain) =>
        chain.All(row => row.Type is not null && ResidueNames.LetterOf(row.Type) is null);

    private static IEnumerable<ShiftRow> AssignedRows(TextFile file, List<ShiftRow> rows)
    {
        var byAssigned = ShiftRow.WithShifts(file, rows).ToLookup(IsAssigned);
        var unassignedLines = byAssigned[false].Select(row => row.Line.Number).ToList();
        file.WarnLeftOut(unassignedLines, "are not assigned to an atom of a numbered residue");
        return byAssigned[true];
    }

    private static bool IsAssigned(ShiftRow row) =>
        ResidueNumber(row) is not null && row.Atom.IndexOfAny(UnassignedAtomMarks) < 0;

    private static int? ResidueNumber(ShiftRow row)
    {
        var (code, offset) = row.SplitCode();
        return TextLine.ParseInteger(code) is { } number && Limits.AllowsResidueNumber(number) ? number + offset : null;
    }

    private static ChemicalShift ShiftOf(ShiftRow row, AtomNames names)
    {
        var letter = row.Type is null ? null : ResidueNames.LetterOfAny(row.Type.TrimEnd('.'));
        var type = letter is { } known ? AminoAcids.CodeOf(known) : NonStandardType(row.Type);
        var residue = ResidueNumber(row)!.Value;
        return new ChemicalShift(residue, type, names.Nef(row, letter), row.Shift!.Value, row.Probability, row.Reliable)
        {
            Uncertainty = row.Uncertainty > 0 ? row.Uncertainty : null,
        };
    }

    private static string? NonStandardType(string? name) =>
        name.Is("X") ? AminoAcids.CodeOf(AminoAcids.Unknown) : name?.ToUpperInvariant();

    private static void WarnOfOddTypes(List<Entry> entries)
    {
        if (entries.Find(entry => entry.Shift.ResidueType is { } type && !ResidueName.IsMatch(type)) is { } odd)
        {
            odd.Line.Warn($"{TextLine.Quote(odd.Shift.ResidueType!)} is no residue name, but is kept as the type.");
        }
    }

    private static void WarnOfRepeats(List<Entry> entries)
    {
        var repeats = entries
            .GroupBy(entry => (entry.Shift.Residue, entry.Shift.Atom))
            .Select(sameAtom => sameAtom.ToList())
            .Where(sameAtom => sameAtom.Count > 1 && !AreMembersOfGroup(sameAtom))
            .ToList();
        if (repeats.Count == 0)
        {
            return;
        }

        var first = repeats[0][0];
        var second = repeats[0][1];
        var atom = Text.Invariant($"{first.Shift.Atom} of residue {first.Shift.Residue}");
        var outcome =
            repeats.Count > 1
                ? Text.Invariant($"{repeats.Count} atoms are given more than once; all values are kept.")
                : "Both are kept.";
        second.Line.Warn(Text.Invariant($"{atom} is also on line {first.Line.Number}. {outcome}"));
    }

    /// <summary>The three protons of a methyl, listed one by one with the same shift, are no conflict.</summary>
    private static bool AreMembersOfGroup(List<Entry> sameAtom)
    {
        var first = sameAtom[0].Shift;
        return first.Atom.Last() == '%' && sameAtom.All(entry => entry.Shift.Shift == first.Shift);
    }

    private sealed record Entry(TextLine Line, ChemicalShift Shift);
}
