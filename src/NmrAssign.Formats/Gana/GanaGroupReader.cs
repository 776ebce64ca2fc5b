using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Tables;

namespace NmrAssign.Formats.Gana;

/// <summary>
/// Reads the groups of Lin et al. (2005), Figure 2: an optional name, a line "N H", then lines "CA CB flag", where the
/// flag is 0 for the preceding residue and 1 for the amide's own. Every pairing of the two kinds becomes a reading.
/// </summary>
internal static class GanaGroupReader
{
    private const string InterResidueFlag = "0";
    private const string IntraResidueFlag = "1";
    private const string Layout = "a line 'N H', then lines 'CA CB flag'";

    private const int RowsToRecognise = 20;
    private const int MostAlternatives = 100;

    private static readonly Regex PapersGroupName = new(
        @"^SSGroup[ _]?\d*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Whether the first numbers are a pair, and a flagged line follows among the first few.</summary>
    public static bool Recognises(TextFile file)
    {
        var rows = file
            .Lines.Select(line => line.Words())
            .Where(words => words.Length > 1 && IsValue(words[0]))
            .Take(RowsToRecognise)
            .ToList();
        return rows.Count > 1 && IsAmideRow(rows[0]) && rows.Any(IsCarbonRow);
    }

    public static List<SpinSystem> Read(TextFile file)
    {
        var groups = ReadGroups(file);
        if (groups.Count == 0)
        {
            throw file.Fail("there is no group: no line 'N H' was found.");
        }

        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var group in groups)
        {
            if (!names.Add(group.Name))
            {
                throw group.Line.Fail($"the name {TextLine.Quote(group.Name)} is already used.");
            }
        }

        return groups.ConvertAll(group =>
            CarbonAlternatives.Combine(group.Name, group.Amide, group.Intra, group.Inter)
        );
    }

    private static List<Group> ReadGroups(TextFile file)
    {
        var groups = new List<Group>();
        string? nextName = null;
        foreach (var line in file.Lines.Where(line => !line.IsComment))
        {
            var words = line.Words();
            var startsWithText = !IsValue(words[0]);
            if (startsWithText && IsName(words))
            {
                nextName = string.Concat(words);
            }
            else if (startsWithText && groups.Count == 0)
            {
                // Longer text before the first group is a title.
                nextName = null;
            }
            else if (IsAmideRow(words))
            {
                var name = nextName ?? Text.Invariant($"SSGroup{groups.Count + 1}");
                groups.Add(new Group(name, line, ReadAmide(line, nitrogen: words[0], proton: words[1])));
                nextName = null;
            }
            else if (IsCarbonRow(words) && groups.Count > 0 && nextName is null)
            {
                AddCarbons(groups.Last(), line, alpha: words[0], beta: words[1], flag: words[2]);
            }
            else
            {
                throw line.Fail(
                    $"a group is {Layout} with the flag 0 (preceding residue) or 1 (own). Write - for a missing shift."
                );
            }
        }

        return groups;
    }

    private static bool IsName(string[] words) => words.Length == 1 || PapersGroupName.IsMatch(string.Join(" ", words));

    private static bool IsAmideRow(string[] words) => words.Length == 2;

    private static bool IsCarbonRow(string[] words) => words is [_, _, InterResidueFlag or IntraResidueFlag];

    private static bool IsValue(string word) => TextLine.IsNumber(word) || ShiftCells.MeansMissing(word);

    private static Amide ReadAmide(TextLine line, string nitrogen, string proton)
    {
        var nitrogenShift = ReadShift(line, nitrogen, "N");
        var protonShift = ReadShift(line, proton, "H");
        return new Amide(protonShift, nitrogenShift);
    }

    private static void AddCarbons(Group group, TextLine line, string alpha, string beta, string flag)
    {
        var alternatives = flag == InterResidueFlag ? group.Inter : group.Intra;
        if (alternatives.Count == MostAlternatives)
        {
            throw line.Fail(Text.Invariant($"a group can hold at most {MostAlternatives} spin systems of each kind."));
        }

        alternatives.Add((ReadCarbon(line, alpha, "CA"), ReadCarbon(line, beta, "CB")));
    }

    /// <summary>
    /// NaN for a missing carbon, such as a Gly's CB. A program that writes only numbers marks it with 0 or less.
    /// </summary>
    private static double ReadCarbon(TextLine line, string word, string atom) =>
        ShiftCells.MeansMissing(word) || TextLine.ParseNumber(word) <= 0 ? double.NaN : ReadShift(line, word, atom);

    private static double ReadShift(TextLine line, string word, string atom)
    {
        var shift = line.NumberFrom(word, $"the shift of {atom}");
        if (!PossibleShifts.Include(atom, shift))
        {
            throw line.Fail(Text.Invariant($"{shift} ppm cannot be the shift of {atom}. A group is {Layout}."));
        }

        return shift;
    }

    private sealed record Group(string Name, TextLine Line, Amide Amide)
    {
        public List<(double CA, double CB)> Intra { get; } = [];

        public List<(double CA, double CB)> Inter { get; } = [];
    }
}
