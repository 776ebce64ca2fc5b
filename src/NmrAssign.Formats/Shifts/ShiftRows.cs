using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>A shift as a file gives it.</summary>
/// <param name="Code">A residue number, the neighbour of one (12-1), or the name of an unassigned spin system (@12).</param>
/// <param name="Shift">Null for a placeholder.</param>
internal sealed record ShiftRow(TextLine Line, string Code, string? Type, string Atom, double? Shift)
{
    public string? Chain { get; init; }

    public double? Uncertainty { get; init; }

    public double? Probability { get; init; }

    public bool? Reliable { get; init; }

    /// <summary>The file says that the atom may be swapped with its geminal or ring partner.</summary>
    public bool Swappable { get; init; }
}

/// <summary>Turns the rows of any shift list into shifts or spin systems.</summary>
internal static class ShiftRows
{
    private static readonly Regex Neighbour = new("^(.+?)([+-][01])?$", RegexOptions.Singleline);

    public static List<ChemicalShift> Finish(TextFile file, List<ShiftRow> rows, string? chain = null)
    {
        var valued = WithValues(file, rows)
            .ToLookup(row => ResidueOf(row) is not null && row.Atom.IndexOfAny(['[', '@', '?']) < 0);
        file.WarnLeftOut(
            [.. valued[false].Select(row => row.Line.Number)],
            "are not assigned to an atom of a numbered residue"
        );
        var chains = valued[true].GroupBy(row => row.Chain ?? "").ToList();
        var chosen =
            chains.Count > 0
                ? FilePart.Pick(file, chains, group => group.Key, chain, "chain", "-Chain")
                : throw file.Fail("the file holds no assigned shifts.");
        var residues = chosen.GroupBy(row => row.Code).ToDictionary(group => group.Key, group => new AtomNames(group));
        var shifts = chosen.Select(row => (row.Line, Shift: Convert(row, residues[row.Code]))).ToList();

        // The three protons of a methyl, listed one by one, are no conflict.
        var conflicts = shifts
            .GroupBy(item => (item.Shift.Residue, item.Shift.Atom))
            .Where(same =>
                same.Count() > 1
                && !(same.Key.Atom.Last() == '%' && same.All(item => item.Shift.Shift == same.First().Shift.Shift))
            )
            .ToList();
        if (conflicts.FirstOrDefault() is { } first)
        {
            first
                .ElementAt(1)
                .Line.Warn(
                    Text.Invariant(
                        $"{first.Key.Atom} of residue {first.Key.Residue} is also on line {first.First().Line.Number}. "
                    )
                        + (
                            conflicts.Count > 1
                                ? Text.Invariant(
                                    $"{conflicts.Count} atoms are given more than once; all values are kept."
                                )
                                : "Both are kept."
                        )
                );
        }

        return [.. shifts.Select(item => item.Shift)];
    }

    /// <summary>Gathers @12 and @12-1 into one spin system. Those that the project has already assigned are spin systems too.</summary>
    public static List<SpinSystem> SpinSystems(TextFile file, List<ShiftRow> rows)
    {
        if (rows.All(row => TextLine.ParseInteger(row.Code) is not null))
        {
            throw file.Fail(
                "the file holds no spin systems such as @12 and @12-1. Read assigned shifts with Import-ChemicalShift."
            );
        }

        var groups = WithValues(file, rows).GroupBy(row => (row.Chain, Code: Split(row.Code).Base)).ToList();
        var uses = groups.ToLookup(group => group.Key.Code);
        var (systems, unused) = (new SpinSystemRows(file), new List<int>());
        foreach (var group in groups)
        {
            var shifts = new Dictionary<RelativeAtom, double>();
            foreach (var row in group)
            {
                if (group.Key.Code.Length > 0 && AtomOf(row) is { } atom && !shifts.ContainsKey(atom))
                {
                    shifts[atom] = row.Shift!.Value;
                }
                else
                {
                    unused.Add(row.Line.Number);
                }
            }

            if (shifts.Count > 0)
            {
                var id = uses[group.Key.Code].Count() > 1 ? $"{group.Key.Chain}.{group.Key.Code}" : group.Key.Code;
                systems.Add(group.First().Line, id, shifts.Select(shift => (shift.Key, shift.Value)));
            }
        }

        file.WarnLeftOut(unused, "name no atom of a spin system, or repeat one,");
        return systems.Finish();
    }

    private static IEnumerable<ShiftRow> WithValues(TextFile file, List<ShiftRow> rows)
    {
        file.WarnLeftOut([.. rows.Where(row => row.Shift is null).Select(row => row.Line.Number)], "have no shift");
        return rows.Where(row => row.Shift is not null);
    }

    private static (string Base, int Offset) Split(string code) =>
        Neighbour.Match(code).Groups is var parts && parts[2].Success
            ? (parts[1].Value, TextLine.ParseInteger(parts[2].Value)!.Value)
            : (code, 0);

    private static int? ResidueOf(ShiftRow row) =>
        Split(row.Code) is var (code, offset)
        && TextLine.ParseInteger(code) is { } number and > -Limits.ResidueNumber and < Limits.ResidueNumber
            ? number + offset
            : null;

    private static RelativeAtom? AtomOf(ShiftRow row)
    {
        var name = row.Atom switch
        {
            "HA2" or "HAx" => "HA",
            "HA3" or "HAy" => SpinSystem.SecondAlphaProton,
            var other => other.Replace('x', '2').Replace('y', '3').TrimEnd('%'),
        };
        return
            SpinSystemRows.AtomOf(name) is { } atom
            && atom.Offset + Split(row.Code).Offset is var offset and >= -1 and <= 1
            ? atom with
            {
                Offset = offset,
            }
            : null;
    }

    private static ChemicalShift Convert(ShiftRow row, AtomNames names)
    {
        var letter = row.Type is null ? null : AminoAcids.LetterOf(row.Type) ?? ResidueList.LetterOf(row.Type);
        var type =
            letter is { } known ? AminoAcids.CodeOf(known)
            : row.Type.Is("X") ? AminoAcids.CodeOf(AminoAcids.Unknown)
            : row.Type?.ToUpperInvariant();
        return new ChemicalShift(
            ResidueOf(row)!.Value,
            type,
            names.Nef(row, letter),
            row.Shift!.Value,
            row.Probability,
            row.Reliable
        )
        {
            Uncertainty = row.Uncertainty > 0 ? row.Uncertainty : null,
        };
    }
}
