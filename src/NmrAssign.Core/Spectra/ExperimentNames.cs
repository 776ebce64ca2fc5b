using System.Text.RegularExpressions;

namespace NmrAssign.Spectra;

/// <summary>Finds experiments by the many ways in which people spell them.</summary>
internal static class ExperimentNames
{
    private const int LongestPhrase = 4;

    /// <summary>The experiment that the user means by a name.</summary>
    public static Experiment Resolve(string name, IReadOnlyList<Experiment> known)
    {
        var plain = Plain(name);
        var matches = known.Where(experiment => experiment.Names.Any(spelling => Plain(spelling).Is(plain))).ToList();

        // An alias that several experiments share means the one that lists it first.
        matches =
        [
            .. matches.OrderBy(experiment =>
                experiment.Names.TakeWhile(spelling => !Plain(spelling).Is(plain)).Count()
            ),
        ];
        return matches.Best(experiment =>
            Plain(experiment.Name) == plain ? 3
            : experiment.Names.Any(spelling => Plain(spelling) == plain) ? 2
            : Plain(experiment.Name).Is(plain) && !Plain(experiment.Name).Any(char.IsLower) ? 1
            : -Plain(experiment.Name).Count(char.IsLower)
        )
            ?? throw new NmrDataException(
                $"'{name}' is not a known experiment. The known ones are {string.Join(", ", known)}."
            );
    }

    /// <summary>
    /// The experiments that a file name or title names. Whole words count before parts of words, so that "hnco_calmodulin"
    /// is no HN(CO)CA, and a name counts only where it is not part of a longer one.
    /// </summary>
    public static List<Experiment> NamedIn(string text, IReadOnlyList<Experiment> known)
    {
        var words = Regex.Split(Bracketed(text), "[^A-Za-z0-9]+").Where(word => word.Length > 0).ToList();
        var joined = string.Concat(words);
        var bounds = Enumerable
            .Range(0, words.Count + 1)
            .Select(count => words.Take(count).Sum(word => word.Length))
            .ToList();
        var mentions = known
            .SelectMany(experiment => experiment.Names.SelectMany(name => Mentions(experiment, Plain(name), joined)))
            .ToList();

        int InnerBounds(Mention mention) => bounds.Count(bound => bound > mention.Start && bound < mention.End);
        var usable = mentions
            .Where(mention =>
                InnerBounds(mention) == 0
                || (
                    InnerBounds(mention) < LongestPhrase
                    && bounds.Contains(mention.Start)
                    && bounds.Contains(mention.End)
                )
            )
            .ToList();
        var longest = usable.Where(mention => !usable.Any(other => other.Contains(mention))).ToList();
        var whole = longest.Where(mention => bounds.Contains(mention.Start) && bounds.Contains(mention.End)).ToList();
        var named = whole.Count > 0 ? whole : longest;

        // HNcaCB and HNCACB differ only in case. Capitals alone say nothing, since many people write every name so.
        bool Outspelled(Mention mention) =>
            !mention.MarksRelay && named.Any(other => other.MarksRelay && other.Start == mention.Start);
        return [.. named.Where(mention => !Outspelled(mention)).Select(mention => mention.Experiment).Distinct()];
    }

    /// <summary>Whether two experiments have a spelling in common, apart from case and brackets.</summary>
    public static bool AreNamesakes(Experiment first, Experiment second) =>
        first.Names.Any(name => second.Names.Any(other => Plain(name).Is(Plain(other))));

    /// <summary>"HN(CO)CA" becomes "HNcoCA", its usual spelling in file names.</summary>
    public static string Plain(string name) => Regex.Replace(Bracketed(name), "[^A-Za-z0-9]", "");

    private static string Bracketed(string text) =>
        Regex.Replace(text, @"\(([A-Za-z]{1,4})\)", part => part.Groups[1].Value.ToLowerInvariant());

    private static IEnumerable<Mention> Mentions(Experiment experiment, string name, string text)
    {
        for (var start = 0; start + name.Length <= text.Length; start++)
        {
            var part = text.Substring(start, name.Length);
            if (part.Is(name))
            {
                yield return new Mention(
                    experiment,
                    start,
                    start + name.Length,
                    part == name && name.Any(char.IsLower)
                );
            }
        }
    }

    private sealed record Mention(Experiment Experiment, int Start, int End, bool MarksRelay)
    {
        public bool Contains(Mention other) =>
            Start <= other.Start && End >= other.End && End - Start > other.End - other.Start;
    }
}
