using NmrAssign.Proteins;
using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Checks;

/// <summary>What a result records of the structure that it was given.</summary>
internal static class StructureNotes
{
    /// <summary>Its one line has for each residue H, E or C, or <see cref="NotModelled"/>.</summary>
    public const string StatesHeading = "StructureStates";

    private const char NotModelled = '-';

    /// <summary>Nothing for a structure of another protein.</summary>
    public static List<(string Heading, IReadOnlyList<string> Lines)> Of(ProteinSequence sequence, Structure? structure)
    {
        if (structure is null || AlignedChain.Closest(sequence, structure.Chains) is not { IsHomologous: true } aligned)
        {
            return [];
        }

        var states = States(sequence, aligned);
        var unmodelled = states.Count(state => state == NotModelled);
        string[] summary = [aligned.Summary, Text.Invariant($"{unmodelled} are missing from it, or have a low pLDDT")];
        return [("Structure", summary.Freeze()), (StatesHeading, new[] { states }.Freeze())];
    }

    /// <summary>Those of a structure, or else those that the result records; empty if there are neither.</summary>
    public static string States(Assignment assignment, Structure? structure)
    {
        if (structure is not null)
        {
            return States(assignment.Sequence, AlignedChain.Of(assignment.Sequence, structure));
        }

        return assignment.Details.TryGetValue(StatesHeading, out var lines) ? string.Concat(lines) : "";
    }

    private static string States(ProteinSequence sequence, AlignedChain aligned)
    {
        var model = new ModelFeatures(sequence, aligned);
        return new(Collections.Make(sequence.Length, at => model.IsModelled(at) ? model.StateAt(at) : NotModelled));
    }
}
