using System.Text.RegularExpressions;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Knowledge;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads a project's fixed and excluded assignments.</summary>
internal static class ProjectKnowledge
{
    public static UserKnowledge Read(YamlMap root, ProteinSequence sequence)
    {
        List<(int, SpinSystemSelector)> Statements(string key) => [.. (root.Has(key) ? root.Maps(key) : []).Select(entry =>
        {
            entry.AllowOnly("residue", "spinSystem", "shifts");
            return (Residue(entry, sequence), Selector(entry));
        })];
        return new UserKnowledge { Pins = Statements("fixed"), Exclusions = Statements("exclude") };
    }

    /// <summary>Takes 12, A12 or ALA12. A stated type guards against a numbering that is off.</summary>
    private static int Residue(YamlMap entry, ProteinSequence sequence)
    {
        var name = entry.String("residue");
        var parts = Regex.Match(name, @"^([A-Za-z]*)(-?\d{1,7})$").Groups;
        var residue = sequence.Residues.FirstOrDefault(residue => residue.Number == TextLine.ParseInteger(parts[2].Value));
        return residue is not null && (parts[1].Length == 0 || (AminoAcids.LetterOf(parts[1].Value) ?? AminoAcids.Unknown) == residue.Letter)
            ? residue.Number
            : throw entry.Fail("residue", $"this names residue {name}, but the sequence has {residue?.ToString() ?? "no such residue"}. Check the numbering.");
    }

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

        var stated = entry.Map("shifts");
        var shifts = stated.Keys.Select(key => (
            Name: RelativeAtom.Parse(key) is { Offset: 0 } atom ? atom.Name
                : throw stated.Fail(key, $"{TextLine.Quote(key)} is not an atom such as H, N or CA."),
            stated.Number(key))).ToList();
        return shifts.Count > 0 && shifts.Select(shift => shift.Name).Distinct().Count() == shifts.Count
            ? new SpinSystemSelector(null, shifts.FreezeByName())
            : throw entry.Fail("shifts", "give at least one shift, and each atom once.");
    }
}
