using NmrAssign.Constraints;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads the decisions that a report saves: a project's pins and exclusions, in a file of their own.</summary>
internal static class DecisionsReader
{
    private const int FormatVersion = 1;

    public static UserKnowledge Read(TextFile file, ProteinSequence sequence)
    {
        var root = YamlMap.Load(file);
        if (root.Number("version") != FormatVersion)
        {
            var cause = Text.Invariant($"this release reads decisions of version {FormatVersion}.");
            throw root.Fail("version", cause + " A later version needs a later NmrAssign.");
        }

        root.AllowOnly("version", "fixed", "exclude");
        return ProjectKnowledge.Read(root, sequence);
    }
}
