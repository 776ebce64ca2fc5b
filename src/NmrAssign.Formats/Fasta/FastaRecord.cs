using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

namespace NmrAssign.Formats.Fasta;

/// <summary>The lines under a FASTA title, or those of a file that has none.</summary>
/// <param name="Title">The file's name where there is no title.</param>
internal sealed record FastaRecord(string Title, bool HasTitle, List<TextLine> Lines)
{
    private const int MostListedTitles = 5;

    /// <summary>These would pass for comments.</summary>
    private static readonly string[] SpreadsheetErrors = ["#N/A", "#DIV/0!", "#REF!", "#VALUE!", "#NAME?", "#NUM!"];

    /// <param name="name">Picks a record by the first word of its title, or by the whole title.</param>
    public static FastaRecord Pick(TextFile file, string? name)
    {
        if (file.Lines.FirstOrDefault(line => SpreadsheetErrors.Any(line.Begins)) is { } broken)
        {
            throw broken.Fail("the row starts with a spreadsheet's error value.");
        }

        var lines = file.Lines.Where(line => line.Words().Length > 0 && !line.Begins(";")).ToList();
        if (lines.Count == 0)
        {
            throw file.Fail("the file holds no sequence.");
        }

        if (!lines.Exists(IsTitle))
        {
            return new FastaRecord(file.Name, HasTitle: false, FlatFileSequence(lines) ?? lines);
        }

        var records = Records(file, lines);
        var matching = records.FindAll(record => name is null || record.IsNamed(name));
        if (matching.Count != 1)
        {
            var titles = string.Join(
                ", ",
                records.Take(MostListedTitles).Select(record => TextLine.Quote(record.Title))
            );
            throw file.Fail(
                Text.Invariant($"the file holds {records.Count} sequences ({titles}). Pick one with -Name.")
            );
        }

        return matching[0];
    }

    private static bool IsTitle(TextLine line) => line.Begins(">");

    private static List<FastaRecord> Records(TextFile file, List<TextLine> lines)
    {
        var records = new List<FastaRecord>();
        var untitled = lines.TakeWhile(line => !IsTitle(line)).ToList();
        if (untitled.Exists(TitleLines.IsPlainLetters))
        {
            records.Add(new FastaRecord(file.Name, HasTitle: false, untitled));
        }
        else
        {
            untitled.ForEach(TitleLines.LeaveOut);
        }

        int? descriptionLine = null;
        foreach (var line in lines.Skip(untitled.Count))
        {
            if (IsTitle(line))
            {
                records.Add(new FastaRecord(line.Content.Trim().Substring(1).Trim(), HasTitle: true, []));

                // The PIR format has a description below the title.
                descriptionLine = line.Begins(">P1;") || line.Begins(">F1;") ? line.Number + 1 : null;
            }
            else if (line.Number != descriptionLine)
            {
                records.Last().Lines.Add(line);
            }
        }

        return records;
    }

    /// <summary>The sequence of a GenPept or UniProt entry, which ends with //. Null for any other file.</summary>
    private static List<TextLine>? FlatFileSequence(List<TextLine> lines)
    {
        var start = lines.FindIndex(line => line.Words() is ["ORIGIN"] or ["SQ", "SEQUENCE", ..]);
        if (start < 0)
        {
            return null;
        }

        var sequence = lines.Skip(start + 1).TakeWhile(line => !line.Begins("//")).ToList();
        if (lines.ElementAtOrDefault(start + sequence.Count + 2) is { } further)
        {
            throw further.Fail("another entry starts here. Save the one that you want in a file of its own.");
        }

        return sequence;
    }

    private bool IsNamed(string name) => Title.Is(name) || Title.Split(' ')[0].Is(name);
}
