using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Shifts;

/// <summary>
/// Gathers a shift list's rows for @12 and @12-1 into one spin system. Residues that the project has already assigned
/// are spin systems too.
/// </summary>
internal static class ShiftListSpinSystems
{
    public static List<SpinSystem> From(TextFile file, List<ShiftRow> rows)
    {
        if (rows.All(row => TextLine.IsInteger(row.Code)))
        {
            throw file.Fail(
                "the file holds no spin systems such as @12 and @12-1. Read assigned shifts with Import-ChemicalShift."
            );
        }

        var groups = ShiftRow.WithShifts(file, rows).GroupBy(row => (row.Chain, row.SplitCode().Base)).ToList();
        var groupsByCode = groups.ToLookup(group => group.Key.Base);
        var systems = new SpinSystemRows(file);
        var unusedLines = new List<int>();
        foreach (var group in groups)
        {
            var shifts = Shifts(group, unusedLines);
            if (shifts.Count > 0)
            {
                var (chain, code) = group.Key;
                var isInSeveralChains = groupsByCode[code].Count() > 1;
                var id = isInSeveralChains ? $"{chain}.{code}" : code;
                systems.Add(group.First().Line, id, shifts.Select(shift => (shift.Key, shift.Value)));
            }
        }

        file.WarnLeftOut(unusedLines, "name no atom of a spin system, or repeat one,");
        return systems.Finish();
    }

    /// <param name="unusedLines">Gains the numbers of the lines that are left out.</param>
    private static Dictionary<RelativeAtom, double> Shifts(IEnumerable<ShiftRow> rows, List<int> unusedLines)
    {
        var shifts = new Dictionary<RelativeAtom, double>();
        foreach (var row in rows)
        {
            if (AtomOf(row) is { } atom && !shifts.ContainsKey(atom))
            {
                shifts[atom] = row.Shift!.Value;
            }
            else
            {
                unusedLines.Add(row.Line.Number);
            }
        }

        return shifts;
    }

    /// <summary>Null unless the row names an atom of a spin system's own residue or of one next to it.</summary>
    private static RelativeAtom? AtomOf(ShiftRow row)
    {
        var name = row.Atom switch
        {
            "HA2" or "HAx" => "HA",
            "HA3" or "HAy" => SpinSystem.SecondAlphaProton,
            _ => row.Atom.Replace('x', '2').Replace('y', '3').TrimEnd('%'),
        };
        if (row.Code.Length == 0 || SpinSystemRows.AtomOf(name) is not { } atom)
        {
            return null;
        }

        var offset = atom.Offset + row.SplitCode().Offset;
        return Math.Abs(offset) <= 1 ? new RelativeAtom(atom.Name, offset) : null;
    }
}
