using NmrAssign.Constraints;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads a project's fixed and excluded assignments.</summary>
internal static class ProjectKnowledge
{
    public static UserKnowledge Read(YamlMap root, ProteinSequence sequence) =>
        new() { Pins = Statements(root, "fixed", sequence), Exclusions = Statements(root, "exclude", sequence) };

    private static List<(int, SpinSystemSelector)> Statements(YamlMap root, string key, ProteinSequence sequence)
    {
        if (!root.Has(key))
        {
            return [];
        }

        var statements = new List<(int, SpinSystemSelector)>();
        foreach (var entry in root.Maps(key))
        {
            entry.AllowOnly("residue", "spinSystem", "shifts");
            statements.Add((ResidueNumber(entry, sequence), Selector(entry)));
        }

        return statements;
    }

    private static int ResidueNumber(YamlMap entry, ProteinSequence sequence) =>
        UserKnowledge.ResidueNumber(entry.String("residue"), sequence, cause => entry.Fail("residue", $"this {cause}"));

    private static SpinSystemSelector Selector(YamlMap entry)
    {
        if (entry.Has("spinSystem") == entry.Has("shifts"))
        {
            throw entry.Fail("residue", "give either a spinSystem or shifts.");
        }

        if (entry.Has("spinSystem"))
        {
            return SpinSystemSelector.Named(entry.String("spinSystem"));
        }

        var shifts = ReadShifts(entry.Map("shifts"));
        var atomCount = shifts.Select(shift => shift.Atom).Distinct().Count();
        if (shifts.Count == 0 || atomCount < shifts.Count)
        {
            throw entry.Fail("shifts", "give at least one shift, and each atom once.");
        }

        return new SpinSystemSelector(null, shifts.FreezeByName());
    }

    private static List<(string Atom, double Shift)> ReadShifts(YamlMap stated)
    {
        var shifts = new List<(string Atom, double Shift)>();
        foreach (var key in stated.Keys)
        {
            if (RelativeAtom.Parse(key) is not { Offset: 0 } atom)
            {
                throw stated.Fail(key, $"{TextLine.Quote(key)} is not an atom such as H, N or CA.");
            }

            shifts.Add((atom.Name, stated.Number(key)));
        }

        return shifts;
    }
}
