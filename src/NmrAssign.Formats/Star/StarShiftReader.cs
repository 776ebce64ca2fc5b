using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Star;

/// <summary>Reads a shift list from NEF or NMR-STAR 3 or 2.1.</summary>
internal static class StarShiftReader
{
    private const string NefPrefix = "nef_chemical_shift_list_";

    public static List<ShiftRow> Read(StarFile star, string? name)
    {
        var lists = star
            .Frames.SelectMany(frame =>
                frame
                    .Loops.Where(loop =>
                        loop.Starts.Count > 0
                        && (IsNef(loop) || loop.Category.Is("Atom_chem_shift") || loop.Header.Has("Chem_shift_value"))
                    )
                    .Where(loop => IsNef(loop) || loop.Header.Has("Atom_ID") || loop.Header.Has("Atom_name"))
                    .Select(loop =>
                        Tuple.Create(
                            frame.Name.Begins(NefPrefix) ? frame.Name.Substring(NefPrefix.Length) : frame.Name,
                            loop
                        )
                    )
            )
            .ToList();
        var chosen =
            lists.Count > 0
                ? FilePart.Pick(star.File, lists, list => list.Item1, name, "shift list", "-Name").Item2
                : throw star.File.Fail("the file holds no shifts.");
        return IsNef(chosen) ? [.. chosen.Rows.Select(NefRow)] : BmrbRows(star, chosen);
    }

    private static bool IsNef(StarLoop loop) => loop.Category.Is("nef_chemical_shift");

    private static double? Number(StarRow row, string? value) =>
        value is null ? null : row.Line.NumberFrom(value, "a shift or its error");

    private static ShiftRow NefRow(StarRow row) =>
        new(
            row.Line,
            row["sequence_code"] ?? "",
            row["residue_name"] ?? row["residue_type"],
            row["atom_name"] ?? "?",
            Number(row, row["value"])
        )
        {
            Chain = row["chain_code"],
            Uncertainty = Number(row, row["value_uncertainty"]),
        };

    private static List<ShiftRow> BmrbRows(StarFile star, StarLoop loop)
    {
        var byAuthor = StarSequenceReader.NumbersByAuthor(star) && StarSequenceReader.HasAuthorNumbers(loop);
        var (rows, groups) = (new List<ShiftRow>(), new HashSet<(string?, string, string)>());
        foreach (var row in loop.Rows)
        {
            var code = byAuthor
                ? StarSequenceReader.AuthorNumber(row)!
                : row["Seq_ID"] ?? row["Comp_index_ID"] ?? row.Required("Residue_seq_code");
            var chain = row["Entity_assembly_ID"] ?? row["Entity_ID"];

            // A file made from NEF names keeps them as the author's, and spreads each group over several rows.
            var nefName = row["Auth_atom_ID"] is { } author && author.IndexOfAny(['x', 'y', '%']) > 0 ? author : null;
            if (nefName is null || groups.Add((chain, code, nefName)))
            {
                var atom = nefName ?? row["Atom_ID"] ?? row.Required("Atom_name");
                rows.Add(
                    new ShiftRow(
                        row.Line,
                        code,
                        row["Comp_ID"] ?? row["Residue_label"],
                        atom,
                        Number(row, row["Val"] ?? row["Chem_shift_value"])
                    )
                    {
                        Chain = chain,
                        Uncertainty = TextLine.ParseNumber(row["Val_err"] ?? row["Chem_shift_value_error"] ?? ""),
                        Probability = TextLine.ParseNumber(row["Assign_fig_of_merit"] ?? "")
                            is { } merit
                                and >= 0
                                and <= 1
                            ? merit
                            : null,
                        Swappable = (row["Ambiguity_code"] ?? row["Chem_shift_ambiguity_code"]) is "2" or "3",
                    }
                );
            }
        }

        return rows;
    }
}
