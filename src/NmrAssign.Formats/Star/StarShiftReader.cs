using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a shift list from NEF or NMR-STAR 3 or 2.1.</summary>
internal static class StarShiftReader
{
    private const string NefPrefix = "nef_chemical_shift_list_";

    private static readonly char[] NefWildcards = ['x', 'y', '%'];

    /// <param name="name">Picks one of several shift lists.</param>
    public static List<ShiftRow> Read(StarFile star, string? name)
    {
        var lists = new List<ShiftList>();
        foreach (var frame in star.Frames)
        {
            var loops = frame.Loops.Where(loop => loop.HasRows && (IsNef(loop) || IsNmrStar(loop)));
            lists.AddRange(loops.Select(loop => new ShiftList(frame.NameWithout(NefPrefix), frame, loop)));
        }

        if (lists.Count == 0)
        {
            throw star.File.Fail("the file holds no shifts.");
        }

        var chosen = FilePart.Pick(star.File, lists, list => list.Name, name, "shift list", "-Name");
        return IsNef(chosen.Loop) ? [.. chosen.Loop.Rows.Select(NefRow)] : NmrStarRows(star, chosen);
    }

    private static bool IsNef(StarLoop loop) => loop.Category.Is("nef_chemical_shift");

    private static bool IsNmrStar(StarLoop loop)
    {
        var hasShifts = loop.Category.Is("Atom_chem_shift") || loop.Header.Has("Chem_shift_value");
        var hasAtoms = loop.Header.Has("Atom_ID") || loop.Header.Has("Atom_name");
        return hasShifts && hasAtoms;
    }

    private static double? Number(StarRow row, string? value) =>
        row.Line.OptionalNumberFrom(value, "a shift or its error");

    private static ShiftRow NefRow(StarRow row)
    {
        var code = row["sequence_code"] ?? "";
        var type = row["residue_name"] ?? row["residue_type"];
        var atom = row["atom_name"] ?? "?";
        return new ShiftRow(row.Line, code, type, atom, Number(row, row["value"]))
        {
            Chain = row["chain_code"],
            Uncertainty = Number(row, row["value_uncertainty"]),
        };
    }

    private static List<ShiftRow> NmrStarRows(StarFile star, ShiftList list)
    {
        var shifts = StarShiftNumbers.Of(star, list.Frame, list.Loop);
        var rows = shifts.ConvertAll(shift => (Shift: NmrStarRow(shift), NefName: AuthorsNefName(shift.Row)));
        var groups = rows.ToLookup(row => (row.Shift.Chain, row.Shift.Code, row.NefName), row => row.Shift);
        var kept = new List<ShiftRow>();
        foreach (var (shift, nefName) in rows)
        {
            // A file made from NEF names keeps them as the author's, and spreads each group over several rows.
            // Rows with different shifts are no group, whatever the author calls them.
            var group = groups[(shift.Chain, shift.Code, nefName)];
            if (nefName is null || group.Any(member => member.Shift != shift.Shift))
            {
                kept.Add(shift);
            }
            else if (ReferenceEquals(shift, group.First()))
            {
                kept.Add(shift with { Atom = nefName });
            }
        }

        return kept;
    }

    private static string? AuthorsNefName(StarRow row) =>
        row["Auth_atom_ID"] is { } name && name.IndexOfAny(NefWildcards) > 0 ? name : null;

    /// <summary>Of each two tags, the first is that of version 3 and the second that of version 2.1.</summary>
    private static ShiftRow NmrStarRow(NumberedShift numbered)
    {
        var row = numbered.Row;
        var atom = row["Atom_ID"] ?? row["Atom_name"] ?? AuthorsNefName(row) ?? "?";
        var shift = Number(row, row["Val"] ?? row["Chem_shift_value"]);
        var figureOfMerit = TextLine.ParseNumber(row["Assign_fig_of_merit"]);
        return new ShiftRow(row.Line, numbered.Code, StarShiftNumbers.Type(row), atom, shift)
        {
            Chain = StarShiftNumbers.Chain(row),
            Uncertainty = TextLine.ParseNumber(row["Val_err"] ?? row["Chem_shift_value_error"]),
            Probability = figureOfMerit is >= 0 and <= 1 ? figureOfMerit : null,
            Swappable = ShiftRow.MeansSwappable(row["Ambiguity_code"] ?? row["Chem_shift_ambiguity_code"]),
        };
    }

    private sealed record ShiftList(string Name, StarFrame Frame, StarLoop Loop);
}
