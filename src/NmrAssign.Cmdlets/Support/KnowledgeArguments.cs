using System.Collections;
using NmrAssign.Constraints;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Cmdlets.ScriptValue;

namespace NmrAssign.Cmdlets;

/// <summary>
/// Turns the many things that -Fixed, -Exclude and -TypeHint take into <see cref="UserKnowledge"/>. A statement pairs a
/// residue number with a spin system that belongs there, or that does not.
/// </summary>
/// <param name="open">Reads the file at a path that the user gave.</param>
internal sealed class KnowledgeArguments(ProteinSequence sequence, Func<string, TextFile> open)
{
    private const int ResidueCodeLength = 3;

    public UserKnowledge Read(object[]? pins, object[]? exclusions, IDictionary? hints)
    {
        var arePaths = (pins ?? []).ToLookup(pin => Unwrap(pin) is string or FileInfo);
        var stated = new UserKnowledge
        {
            Pins = Statements([.. arePaths[false]], "-Fixed"),
            Exclusions = Statements(exclusions ?? [], "-Exclude"),
            TypeHints = hints is null ? [] : TypeHints(hints),
        };
        return arePaths[true].Select(Decisions).Aggregate(stated, (known, more) => known.And(more));
    }

    /// <summary>Sorted, since a hashtable's order differs from process to process.</summary>
    private static IEnumerable<(object? Key, object? Value)> Entries(IDictionary table)
    {
        var keys = table.Keys.Cast<object>().OrderBy(AsText, StringComparer.Ordinal);
        return keys.Select(key => (Unwrap(key), Unwrap(table[key])));
    }

    /// <summary>Opens nested arrays, an assignment into its reliable residues, and a list into its peaks.</summary>
    private static IEnumerable<object?> Flatten(object? argument)
    {
        var value = Unwrap(argument);
        return value switch
        {
            string or IDictionary => [value],
            IEnumerable many => many.Cast<object>().SelectMany(Flatten),
            Assignment assignment => assignment.Residues.Where(residue => residue.Reliable),
            PeakList list => list.Peaks,
            _ => [value],
        };
    }

    private static List<(SpinSystemSelector, string)> TypeHints(IDictionary table)
    {
        var hints = new List<(SpinSystemSelector, string)>();
        foreach (var (spinSystem, types) in Entries(table))
        {
            var selector = Selector(spinSystem, "-TypeHint");
            var letters = Flatten(types).Select(AsText).Select(OneLetterCodes);
            hints.Add((selector, string.Concat(letters)));
        }

        return hints;
    }

    /// <summary>A word is one three-letter code if it can be, and otherwise a run of one-letter codes.</summary>
    private static string OneLetterCodes(string word)
    {
        if (word.Length == ResidueCodeLength && AminoAcids.LetterOf(word) is { } letter)
        {
            return letter.ToString();
        }

        var letters = word.ToUpperInvariant();
        if (letters.Length == 0 || !letters.All(AminoAcids.IsStandard))
        {
            throw new NmrDataException($"-TypeHint takes residue types such as 'ALA' or 'KR', not '{word}'.");
        }

        return letters;
    }

    private static SpinSystemSelector Selector(object? value, string parameter) =>
        value switch
        {
            SpinSystem system => SpinSystemSelector.Of(system),
            ResidueAlternative alternative => SpinSystemSelector.Of(alternative.SpinSystem),
            string or int => SpinSystemSelector.Named(AsText(value)),
            IDictionary shifts => SelectorOfStatedShifts(shifts, parameter),
            _ => throw new NmrDataException(
                $"{parameter} takes a spin system, its name, or shifts such as @{{ H = 8.2; N = 120.1 }}, "
                    + $"not '{value}'."
            ),
        };

    private static SpinSystemSelector SelectorOfStatedShifts(IDictionary table, string parameter)
    {
        var shifts = new List<(string Atom, double Shift)>();
        foreach (var (key, value) in Entries(table))
        {
            if (RelativeAtom.Parse(AsText(key)) is not { Offset: 0 } atom)
            {
                throw new NmrDataException($"{parameter}: '{key}' is not an atom.");
            }

            if (TextLine.ParseNumber(AsText(value)) is not { } shift)
            {
                throw new NmrDataException($"{parameter}: '{value}' is not a shift.");
            }

            // H and HN are two keys for one atom; the first counts.
            if (!shifts.Exists(known => known.Atom == atom.Name))
            {
                shifts.Add((atom.Name, shift));
            }
        }

        return new SpinSystemSelector(null, shifts.FreezeByName());
    }

    /// <summary>Several peaks may show one atom of a residue, each at a slightly different shift.</summary>
    private static SpinSystemSelector SelectorOfMedianShifts(IEnumerable<ChemicalShift> shifts)
    {
        var byAtom = shifts.GroupBy(shift => shift.Atom, shift => shift.Shift);
        var medians = byAtom.Select(atom => (atom.Key, Numbers.Median(atom, 0)));
        return new SpinSystemSelector(null, medians.FreezeByName());
    }

    private UserKnowledge Decisions(object path)
    {
        var name = Unwrap(path) is FileInfo file ? file.FullName : AsText(path);
        try
        {
            return DecisionsReader.Read(open(name), sequence);
        }
        catch (FileNotFoundException)
        {
            throw new NmrDataException(
                "-Fixed takes a hashtable, labelled peaks, shifts, residues of an earlier result, "
                    + $"or the path of saved decisions, but there is no file '{name}'."
            );
        }
    }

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
                    statements.AddRange(StatementsOfTable(table, parameter));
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
                        $"{parameter} takes a hashtable, labelled peaks, shifts, or residues of an earlier result, "
                            + $"not '{item}'."
                    );
            }
        }

        if (items.Any(item => item is Peak) && shifts.Count == 0)
        {
            throw new NmrDataException($"None of the peaks given to {parameter} has a label such as G5N-H.");
        }

        statements.AddRange(StatementsOfShifts(shifts, parameter));
        return statements;
    }

    private IEnumerable<(int, SpinSystemSelector)> StatementsOfTable(IDictionary table, string parameter)
    {
        foreach (var (residue, spinSystems) in Entries(table))
        {
            foreach (var spinSystem in Flatten(spinSystems))
            {
                yield return (ResidueNumber(AsText(residue), parameter), Selector(spinSystem, parameter));
            }
        }
    }

    private IEnumerable<(int, SpinSystemSelector)> StatementsOfShifts(List<ChemicalShift> shifts, string parameter)
    {
        // Looking a residue up by type and number refuses shifts that are numbered otherwise than the sequence.
        foreach (var shift in shifts)
        {
            _ = ResidueNumber(Text.Invariant($"{shift.ResidueType}{shift.Residue}"), parameter);
        }

        var byResidue = shifts.GroupBy(shift => shift.Residue);
        return byResidue.Select(residue => (residue.Key, SelectorOfMedianShifts(residue)));
    }

    private int ResidueNumber(string name, string parameter) =>
        UserKnowledge.ResidueNumber(name, sequence, cause => new NmrDataException($"{parameter} {cause}"));
}
