using System.Text.RegularExpressions;

namespace NmrAssign.Spectra;

/// <summary>An experiment that a text mentions.</summary>
/// <param name="IsFamily">The text has only a word that many experiments share, such as NOESY.</param>
internal sealed record NamedExperiment(Experiment Experiment, bool IsFamily);

/// <summary>Finds experiments by the many ways in which people spell them.</summary>
internal static class ExperimentNames
{
    private const int MostWordsInName = 4;

    // The ranks of spellings that are the same but for case.
    private const int ExactNameRank = 3;
    private const int ExactAliasRank = 2;
    private const int NameInCapitalsRank = 1;

    private static readonly string[] Families = ["HSQC", "NOESY", "NOE", "TOCSY"];

    /// <summary>The experiment that the user means by a name.</summary>
    public static Experiment Resolve(string name, IReadOnlyList<Experiment> known)
    {
        var spelling = Plain(name);

        // An alias that several experiments share means the one that lists it first.
        var matches = known
            .Where(experiment => PlaceAmongNames(experiment, spelling) >= 0)
            .OrderBy(experiment => PlaceAmongNames(experiment, spelling));
        return matches.Best(experiment => SpellingRank(experiment, spelling))
            ?? throw new NmrDataException(
                $"'{name}' is not a known experiment. The known ones are {string.Join(", ", known)}."
            );
    }

    /// <summary>
    /// The experiments that a file name or title names. Whole words count before parts of words, so that
    /// "hnco_calmodulin" is no HN(CO)CA, and a name counts only where it is not part of a longer one.
    /// </summary>
    public static List<NamedExperiment> NamedIn(string text, IReadOnlyList<Experiment> known)
    {
        var words = Words(text);
        var joined = string.Concat(words);
        var wordBounds = WordBounds(words);

        var mentions = known
            .SelectMany(experiment => experiment.Names.SelectMany(name => Mentions(experiment, Plain(name), joined)))
            .Where(mention => IsWithinWordOrPhrase(mention, wordBounds))
            .ToList();
        var longest = mentions.Where(mention => !mentions.Any(other => other.Encloses(mention))).ToList();
        var wholeWords = longest.Where(mention => IsWholeWords(mention, wordBounds)).ToList();
        var named = wholeWords.Count > 0 ? wholeWords : longest;

        var meant = named.Where(mention => !IsRuledOutByCase(mention, named));
        return [.. meant.Select(mention => new NamedExperiment(mention.Experiment, mention.IsFamily)).Distinct()];
    }

    /// <summary>The words of a file name or title, in our spelling.</summary>
    public static List<string> Words(string text)
    {
        var standard = LowerBracketedNuclei(NameSpelling.Standard(text));
        return [.. Regex.Split(standard, "[^A-Za-z0-9]+").Where(word => word.Length > 0)];
    }

    /// <summary>Whether two experiments have a spelling in common, apart from case and brackets.</summary>
    public static bool AreNamesakes(Experiment first, Experiment second) =>
        first.Names.Any(name => second.Names.Any(other => Plain(name).Is(Plain(other))));

    /// <summary>"HN(CO)CA" becomes "HNcoCA", its usual spelling in file names.</summary>
    public static string Plain(string name) => Regex.Replace(LowerBracketedNuclei(name), "[^A-Za-z0-9]", "");

    private static string LowerBracketedNuclei(string text) =>
        Regex.Replace(text, @"\((?<nuclei>[A-Za-z]{1,4})\)", match => match.Groups["nuclei"].Value.ToLowerInvariant());

    /// <summary>0 for the experiment's name, more for its aliases, and -1 for a spelling that it lacks.</summary>
    private static int PlaceAmongNames(Experiment experiment, string spelling) =>
        experiment.Names.ToList().FindIndex(name => Plain(name).Is(spelling));

    private static int SpellingRank(Experiment experiment, string spelling)
    {
        var name = Plain(experiment.Name);
        if (name == spelling)
        {
            return ExactNameRank;
        }

        if (experiment.Aliases.Any(alias => Plain(alias) == spelling))
        {
            return ExactAliasRank;
        }

        var smallLetters = name.Count(char.IsLower);
        return name.Is(spelling) && smallLetters == 0 ? NameInCapitalsRank : -smallLetters;
    }

    /// <summary>Where each word starts, and the last one ends, once the words are joined.</summary>
    private static List<int> WordBounds(List<string> words)
    {
        List<int> bounds = [0];
        foreach (var word in words)
        {
            bounds.Add(bounds.Last() + word.Length);
        }

        return bounds;
    }

    private static IEnumerable<Mention> Mentions(Experiment experiment, string name, string text)
    {
        for (var start = 0; start + name.Length <= text.Length; start++)
        {
            var part = text.Substring(start, name.Length);
            if (part.Is(name))
            {
                var marksRelay = part == name && name.Any(char.IsLower);
                yield return new Mention(experiment, start, start + name.Length, marksRelay, Families.Any(name.Is));
            }
        }
    }

    private static bool IsWholeWords(Mention mention, List<int> wordBounds) =>
        wordBounds.Contains(mention.Start) && wordBounds.Contains(mention.End);

    /// <summary>A name lies within one word, or is a few whole words, as in "hbha_co_nh".</summary>
    private static bool IsWithinWordOrPhrase(Mention mention, List<int> wordBounds)
    {
        var words = 1 + wordBounds.Count(bound => bound > mention.Start && bound < mention.End);
        return words == 1 || (words <= MostWordsInName && IsWholeWords(mention, wordBounds));
    }

    /// <summary>
    /// HNcaCB and HNCACB differ only in case. Small letters in the right places rule out the second, but capitals say
    /// nothing, since many people write every name so.
    /// </summary>
    private static bool IsRuledOutByCase(Mention mention, List<Mention> rivals) =>
        !mention.MarksRelay && rivals.Any(rival => rival.MarksRelay && rival.Start == mention.Start);

    /// <summary>A place where a text spells one of an experiment's names.</summary>
    /// <param name="MarksRelay">The text has the name's small letters, which stand for unrecorded nuclei.</param>
    private sealed record Mention(Experiment Experiment, int Start, int End, bool MarksRelay, bool IsFamily)
    {
        private int Length => End - Start;

        public bool Encloses(Mention other) => Start <= other.Start && End >= other.End && Length > other.Length;
    }
}
