using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Sequences;

/// <summary>Reads one-letter codes. Counters among them set the numbering.</summary>
internal static class LetterSequence
{
    private const string NucleotideLetters = "ACGTUNX";
    private const string LettersOfNoResidue = "BJOUZ";

    /// <summary>A shorter sequence of nucleotide letters may well be a peptide.</summary>
    private const int ShortestNucleotideSequence = 30;

    /// <summary>Text has about one letter in eight that is no residue's.</summary>
    private const double MostOddLetterShare = 0.08;

    private const int MostOddLettersInAnySequence = 2;

    private static readonly Regex CounterOrRun = new(@"(?<counter>[-\u2212]?[0-9]+)|[A-Za-z]+|[^\s,;""]");

    /// <param name="renumbered">Whether the caller numbers the residues anew, so that counters do not matter.</param>
    public static List<ResidueEntry> Read(List<TextLine> lines, bool hasTitle, bool renumbered)
    {
        var body = hasTitle ? lines : TitleLines.Strip(lines);
        var entries = new List<ResidueEntry>();
        var counters = new List<Counter>();
        foreach (var line in body)
        {
            ReadLine(line, isLast: line == body.Last(), entries, counters);
            ResidueList.CheckLength(line.File, entries.Count);
        }

        CheckIsProtein(body[0].File, string.Concat(entries.Select(entry => entry.Name)));
        TitleLines.WarnOfOddCase(body);
        if (counters.Count > 0 && !renumbered)
        {
            Number(entries, counters);
        }

        return entries.ConvertAll(entry => entry.AsLetter());
    }

    private static void ReadLine(TextLine line, bool isLast, List<ResidueEntry> entries, List<Counter> counters)
    {
        var text = string.Join(" ", line.Words());
        var parts = CounterOrRun.Matches(isLast ? text.TrimEnd('*') : text).Cast<Match>().ToList();
        var startsWithCounter = parts.Count > 0 && parts[0].Groups["counter"].Success;
        foreach (var part in parts)
        {
            if (!part.Groups["counter"].Success)
            {
                entries.AddRange(part.Value.Select(letter => Entry(line, letter)));
                continue;
            }

            var countsNextResidue = startsWithCounter && part != parts.Last();
            var position = countsNextResidue ? entries.Count : entries.Count - 1;
            counters.Add(new Counter(line, position, line.IntegerFrom(part.Value, "a residue number")));
        }
    }

    private static ResidueEntry Entry(TextLine line, char letter)
    {
        var name = letter.ToString();
        if (!SequenceLine.IsLetter(name))
        {
            throw line.Fail(
                $"'{letter}' is not a residue. "
                    + "A sequence file holds one-letter codes (FASTA) or three-letter codes (.seq)."
            );
        }

        return new ResidueEntry(line, name.ToUpperInvariant(), Number: null);
    }

    private static void CheckIsProtein(TextFile file, string letters)
    {
        if (letters.Length == 0)
        {
            throw file.Fail("the sequence has no residues.");
        }

        if (letters.Length >= ShortestNucleotideSequence && letters.All(letter => NucleotideLetters.Contains(letter)))
        {
            throw file.Fail("this looks like a nucleotide sequence, not a protein.");
        }

        var odd = letters.Count(letter => LettersOfNoResidue.Contains(letter));
        if (odd > MostOddLettersInAnySequence && odd > MostOddLetterShare * letters.Length)
        {
            throw file.Fail("this looks like text, not a sequence: B, J, O, U and Z are no standard residues.");
        }
    }

    /// <summary>The numbering may jump only where every residue has its number.</summary>
    private static void Number(List<ResidueEntry> entries, List<Counter> counters)
    {
        if (counters.Select(counter => counter.Position).SequenceEqual(Enumerable.Range(0, entries.Count)))
        {
            foreach (var counter in counters)
            {
                entries[counter.Position] = entries[counter.Position] with { Number = counter.Number };
            }

            return;
        }

        var first = counters[0].FirstNumber;
        if (counters.Find(counter => counter.FirstNumber != first) is { } misfit)
        {
            misfit.Line.Warn(
                Text.Invariant($"the number {misfit.Number} does not fit the count of residues before it, ")
                    + "so the chain is numbered from 1. Use -FirstResidue to change that."
            );
            return;
        }

        entries[0] = entries[0] with { Number = first };
    }

    /// <param name="Position">That of the residue which has the number.</param>
    private sealed record Counter(TextLine Line, int Position, int Number)
    {
        public int FirstNumber => Number - Position;
    }
}
