using System.Collections;
using System.Globalization;
using NmrAssign.Constraints;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;

namespace NmrAssign.Cmdlets;

/// <summary>Turns the many things that -Fixed, -Exclude and -TypeHint take into <see cref="UserKnowledge"/>.</summary>
internal sealed class KnowledgeArguments(ProteinSequence sequence)
{
    public UserKnowledge Read(object[]? pins, object[]? exclusions, IDictionary? hints) =>
        new()
        {
            Pins = Statements(pins ?? [], "-Fixed"),
            Exclusions = Statements(exclusions ?? [], "-Exclude"),
            TypeHints = [.. Entries(hints).Select(hint => (Selector(hint.Key, "-TypeHint"), Types(hint.Value)))],
        };

    /// <summary>Sorted, since a hashtable's order differs from process to process.</summary>
    private static IEnumerable<(object? Key, object? Value)> Entries(IDictionary? table) =>
        (table?.Keys.Cast<object>() ?? [])
            .OrderBy(AsText, StringComparer.Ordinal)
            .Select(key => (PipelineInput.Unwrap(key), PipelineInput.Unwrap(table![key])));

    private static string AsText(object? value) =>
        Convert.ToString(PipelineInput.Unwrap(value), CultureInfo.InvariantCulture) ?? "";

    private static IEnumerable<object?> Flatten(object? value) =>
        PipelineInput.Unwrap(value) switch
        {
            IEnumerable many and not (string or IDictionary) => many.Cast<object>().SelectMany(Flatten),
            Assignment assignment => assignment.Residues.Where(residue => residue.Reliable),
            PeakList list => list.Peaks,
            var one => [one],
        };

    private static string Types(object? value) =>
        string.Concat(
            Flatten(value)
                .Select(AsText)
                .SelectMany(word =>
                    word.Length == 3 && AminoAcids.LetterOf(word) is { } letter ? [letter]
                    : word.Length > 0 && word.ToUpperInvariant().All(AminoAcids.IsStandard)
                        ? word.ToUpperInvariant().ToCharArray()
                    : throw new NmrDataException($"-TypeHint takes residue types such as 'ALA' or 'KR', not '{word}'.")
                )
        );

    private static SpinSystemSelector Selector(object? value, string parameter) =>
        value switch
        {
            SpinSystem system => SpinSystemSelector.Of(system),
            ResidueAlternative alternative => SpinSystemSelector.Of(alternative.SpinSystem),
            string or int => SpinSystemSelector.Named(AsText(value)),
            IDictionary shifts => new(
                null,
                Entries(shifts)
                    .Select(shift =>
                        (
                            RelativeAtom.Parse(AsText(shift.Key)) is { Offset: 0 } atom
                                ? atom.Name
                                : throw new NmrDataException($"{parameter}: '{shift.Key}' is not an atom."),
                            TextLine.ParseNumber(AsText(shift.Value))
                                ?? throw new NmrDataException($"{parameter}: '{shift.Value}' is not a shift.")
                        )
                    )
                    .GroupBy(shift => shift.Item1, (_, same) => same.First())
                    .FreezeByName()
            ),
            _ => throw new NmrDataException(
                $"{parameter} takes a spin system, its name, or shifts such as @{{ H = 8.2; N = 120.1 }}, not '{value}'."
            ),
        };

    private List<(int, SpinSystemSelector)> Statements(object[] arguments, string parameter)
    {
        var items = Flatten(arguments).ToList();
        var statements = new List<(int, SpinSystemSelector)>();
        var shifts = new List<ChemicalShift>();
        foreach (var item in items)
        {
            switch (item)
            {
                case IDictionary table:
                    statements.AddRange(
                        Entries(table)
                            .SelectMany(entry =>
                                Flatten(entry.Value)
                                    .Select(value =>
                                        (Residue(AsText(entry.Key), parameter), Selector(value, parameter))
                                    )
                            )
                    );
                    break;
                case ResidueAssignment { SpinSystem: { H: null } system } residue:
                    statements.Add((residue.Number, SpinSystemSelector.Of(system)));
                    break;
                case ResidueAssignment residue:
                    shifts.AddRange(residue.Shifts);
                    break;
                case ChemicalShift shift:
                    shifts.Add(shift);
                    break;
                case Peak peak:
                    shifts.AddRange(PeakLabels.Shifts(peak));
                    break;
                default:
                    throw new NmrDataException(
                        $"{parameter} takes a hashtable, labelled peaks, shifts, or residues of an earlier result, not '{item}'."
                    );
            }
        }

        if (items.Any(item => item is Peak) && shifts.Count == 0)
        {
            throw new NmrDataException($"None of the peaks given to {parameter} has a label such as G5N-H.");
        }

        shifts.ForEach(shift => Residue(Text.Invariant($"{shift.ResidueType}{shift.Residue}"), parameter));
        statements.AddRange(
            shifts
                .GroupBy(shift => shift.Residue)
                .Select(residue =>
                    (
                        residue.Key,
                        new SpinSystemSelector(
                            null,
                            residue
                                .GroupBy(
                                    shift => shift.Atom,
                                    (atom, same) =>
                                        (atom, Statistics.Numbers.Median(same.Select(shift => shift.Shift), 0))
                                )
                                .FreezeByName()
                        )
                    )
                )
        );
        return statements;
    }

    private int Residue(string name, string parameter) =>
        UserKnowledge.ResidueNumber(name, sequence, cause => new NmrDataException($"{parameter} {cause}"));
}
