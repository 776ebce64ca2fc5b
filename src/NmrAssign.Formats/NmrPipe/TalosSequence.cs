using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.NmrPipe;

/// <summary>The DATA SEQUENCE lines of a TALOS or other NMRPipe table.</summary>
internal static class TalosSequence
{
    public static ProteinSequence Read(TextFile file)
    {
        var letters = PipeTable
            .Data(file, "SEQUENCE")
            .SelectMany(data => string.Concat(data.Words).Select(letter => (data.Line, Letter: letter)))
            .ToList();
        ResidueList.CheckLength(file, letters.Count);

        var text = string.Concat(letters.Select(residue => residue.Letter));
        var rows = Rows(file);
        var first = FirstNumber(file, text.ToUpperInvariant(), rows);

        // In a sequence that is all in small letters, those say nothing.
        var marksForms = text.Any(char.IsUpper);
        var inRows = rows.ToLookup(row => row.Number, row => VariantOf(row.Letter));
        var entries = new List<ResidueEntry>();
        foreach (var (line, letter) in letters)
        {
            var number = first + entries.Count;
            var entry = new ResidueEntry(line, AminoAcids.CodeOf(char.ToUpperInvariant(letter)), number);
            entries.Add(marksForms ? entry.With([VariantOf(letter), .. inRows[number]]) : entry);
        }

        return ResidueList.Build(file, entries);
    }

    private static ResidueVariant VariantOf(char letter) =>
        letter switch
        {
            'c' => ResidueVariant.Oxidised,
            'h' => ResidueNames.ChargedHistidine,
            _ => ResidueVariant.None,
        };

    /// <summary>Without FIRST_RESID, the numbering is that in which the table's rows fit the sequence.</summary>
    private static int FirstNumber(TextFile file, string letters, List<Row> rows)
    {
        Row? Misfit(int first) =>
            rows.Find(row => letters.ElementAtOrDefault(row.Number - first) != char.ToUpperInvariant(row.Letter));

        var stated = StatedFirstNumber(file);
        if (Misfit(stated ?? 1) is not { } misfit)
        {
            return stated ?? 1;
        }

        var fitting = Enumerable.Range(0, letters.Length).Select(place => rows[0].Number - place);
        if (stated is null && fitting.Where(first => Misfit(first) is null).Take(2).ToList() is [var only])
        {
            return only;
        }

        misfit.Line.Warn(
            Text.Invariant($"residue {misfit.Number} is {misfit.Letter} here, but not in the sequence. ")
                + "Check DATA FIRST_RESID."
        );
        return stated ?? 1;
    }

    private static int? StatedFirstNumber(TextFile file)
    {
        var stated = PipeTable.Data(file, "FIRST_RESID").ToList();
        if (stated.Count == 0)
        {
            return null;
        }

        var (line, words) = stated[0];
        return line.IntegerFrom(string.Concat(words), "a residue number");
    }

    /// <summary>Only the first two cells are looked at, so that a flaw in the shifts costs nothing.</summary>
    private static List<Row> Rows(TextFile file)
    {
        var rows = new List<Row>();
        foreach (var line in file.Lines.SkipWhile(line => line.Words() is not [_, "RESID", "RESNAME", ..]))
        {
            if (line.Words() is [var code, [var letter], ..] && TextLine.ParseInteger(code) is { } number)
            {
                rows.Add(new Row(line, number, letter));
            }
        }

        return rows.FindAll(row => AminoAcids.IsStandard(char.ToUpperInvariant(row.Letter)));
    }

    private sealed record Row(TextLine Line, int Number, char Letter);
}
