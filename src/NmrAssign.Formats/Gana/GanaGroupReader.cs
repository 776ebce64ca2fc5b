using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Tables;

namespace NmrAssign.Formats.Gana;

/// <summary>
/// Reads the groups of Lin et al. (2005), Figure 2: an optional name, a line "N H", then lines "CA CB flag", where the
/// flag is 0 for the preceding residue and 1 for the amide's own. Every pairing of the two kinds becomes a reading.
/// </summary>
internal static class GanaGroupReader
{
    private const int MostAlternatives = 100;

    private static readonly string[] Missing = ["-", "--", "NA", "N/A", "NaN", "None"];
    private static readonly Regex GroupName = new(
        @"^SSGroup[ _]?\d*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );

    /// <summary>Whether the first numbers are a pair, and a flagged line follows among the first few.</summary>
    public static bool Recognises(TextFile file)
    {
        var rows = file
            .Lines.Select(line => line.Words())
            .Where(words => words.Length > 1 && IsValue(words[0]))
            .Take(20)
            .ToList();
        return rows.Count > 1 && rows[0].Length == 2 && rows.Any(words => words is [_, _, "0" or "1"]);
    }

    public static List<SpinSystem> Read(TextFile file)
    {
        var groups = new List<Group>();
        string? name = null;
        foreach (
            var (line, words) in file.Lines.Select(line => (line, line.Words())).Where(row => row.Item2.Length > 0)
        )
        {
            if (
                !IsValue(words[0])
                && (words.Length == 1 || groups.Count == 0 || GroupName.IsMatch(string.Join(" ", words)))
            )
            {
                // Anything longer before the first group is a title.
                name = words.Length == 1 || GroupName.IsMatch(string.Join(" ", words)) ? string.Concat(words) : null;
            }
            else if (words.Length == 2)
            {
                groups.Add(
                    new Group(
                        name,
                        line,
                        Shift(line, words[0], "N", 60, 200),
                        Shift(line, words[1], "H", 2, 20),
                        [],
                        []
                    )
                );
                name = null;
            }
            else if (words is [var alpha, var beta, var flag and ("0" or "1")] && groups.Count > 0 && name is null)
            {
                var alternatives = flag == "0" ? groups[groups.Count - 1].Inter : groups[groups.Count - 1].Intra;
                alternatives.Add(
                    alternatives.Count < MostAlternatives
                        ? (Carbon(line, alpha, "CA"), Carbon(line, beta, "CB"))
                        : throw line.Fail(
                            Text.Invariant($"a group can hold at most {MostAlternatives} spin systems of each kind.")
                        )
                );
            }
            else
            {
                throw line.Fail(
                    "a group is a line 'N H', then lines 'CA CB flag' with the flag 0 (preceding residue) or 1 (own). Write - for a missing shift."
                );
            }
        }

        var systems = groups
            .Select((group, index) => Build(group, group.Name ?? Text.Invariant($"SSGroup{index + 1}")))
            .ToList();
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var repeat = systems.FindIndex(system => !names.Add(system.Id));
        return repeat >= 0
                ? throw groups[repeat].Head.Fail($"the name {TextLine.Quote(systems[repeat].Id)} is already used.")
            : systems.Count > 0 ? systems
            : throw file.Fail("there is no group: no line 'N H' was found.");
    }

    private static bool IsValue(string word) =>
        TextLine.ParseNumber(word) is not null || Missing.Any(mark => mark.Is(word));

    /// <summary>A program that writes only numbers marks a missing carbon, such as a Gly's CB, with 0 or a negative number.</summary>
    private static double Carbon(TextLine line, string word, string atom) =>
        Missing.Any(mark => mark.Is(word)) || TextLine.ParseNumber(word) <= 0
            ? double.NaN
            : Shift(line, word, atom, 5, 100);

    private static double Shift(TextLine line, string word, string atom, double low, double high) =>
        line.NumberFrom(word, $"the shift of {atom}") is var shift && shift >= low && shift <= high
            ? shift
            : throw line.Fail(
                Text.Invariant(
                    $"{shift} ppm cannot be the shift of {atom}. A group is a line 'N H', then lines 'CA CB flag'."
                )
            );

    private static SpinSystem Build(Group group, string name) =>
        CarbonAlternatives.Combine(name, new Amide(group.H, group.N), group.Intra, group.Inter);

    private sealed record Group(
        string? Name,
        TextLine Head,
        double N,
        double H,
        List<(double CA, double CB)> Intra,
        List<(double CA, double CB)> Inter
    );
}
