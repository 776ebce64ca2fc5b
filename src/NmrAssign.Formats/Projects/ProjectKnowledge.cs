using NmrAssign.Constraints;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads a project's fixed and excluded assignments.</summary>
internal static class ProjectKnowledge
{
    public static UserKnowledge Read(YamlMap root, ProteinSequence sequence)
    {
        List<(int, SpinSystemSelector)> Statements(string key) =>
            [
                .. (root.Has(key) ? root.Maps(key) : []).Select(entry =>
                {
                    entry.AllowOnly("residue", "spinSystem", "shifts");
                    return (Residue(entry, sequence), Selector(entry));
                }),
            ];
        return new UserKnowledge { Pins = Statements("fixed"), Exclusions = Statements("exclude") };
    }

    private static int Residue(YamlMap entry, ProteinSequence sequence) =>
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

        var stated = entry.Map("shifts");
        var shifts = stated
            .Keys.Select(key =>
                (
                    Name: RelativeAtom.Parse(key) is { Offset: 0 } atom
                        ? atom.Name
                        : throw stated.Fail(key, $"{TextLine.Quote(key)} is not an atom such as H, N or CA."),
                    stated.Number(key)
                )
            )
            .ToList();
        return shifts.Count > 0 && shifts.Select(shift => shift.Name).Distinct().Count() == shifts.Count
            ? new SpinSystemSelector(null, shifts.FreezeByName())
            : throw entry.Fail("shifts", "give at least one shift, and each atom once.");
    }
}
