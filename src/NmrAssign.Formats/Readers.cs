using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Fasta;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Mars;
using NmrAssign.Formats.NmrPipe;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Shifts;
using NmrAssign.Formats.Sparky;
using NmrAssign.Formats.Star;
using NmrAssign.Formats.Xeasy;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Formats;

/// <summary>Picks a reader by a file's content, since suffixes lie.</summary>
internal static class Readers
{
    public static List<PeakTable> PeakTables(TextFile file, int? statedDimensions = null) =>
        [.. Spectra(file, statedDimensions).Select(spectrum => spectrum.Read())];

    /// <summary>For a file with one spectrum.</summary>
    public static PeakTable PeakTable(TextFile file, int? statedDimensions = null) =>
        Only(file, Spectra(file, statedDimensions)).Read();

    /// <summary>For a file with one spectrum.</summary>
    public static PeakList PeakList(TextFile file, PeakListSettings settings, Action<string> warn) =>
        Only(file, PeakLists(file, settings, warn))();

    /// <summary>A reader for each spectrum, so that one which fails does not cost the others.</summary>
    /// <param name="wanted">Picks spectra by name.</param>
    public static List<Func<PeakList>> PeakLists(
        TextFile file,
        PeakListSettings settings,
        Action<string> warn,
        Func<string, bool>? wanted = null
    )
    {
        var spectra = Spectra(file, settings.Experiment?.Dimensions ?? settings.AxisOrder?.Count);
        var chosen = spectra.Where(spectrum => wanted?.Invoke(spectrum.Name) ?? true).ToList();
        if (chosen.Count == 0 || (chosen.Count > 1 && settings.Experiment is not null))
        {
            throw file.Fail(
                (
                    chosen.Count == 0
                        ? "no spectrum has that name."
                        : "one experiment is stated, but the file has several spectra."
                ) + $" Pick from {FilePart.Names(spectra.Select(spectrum => spectrum.Name))} with -Name."
            );
        }

        return
        [
            .. chosen.Select<PeakSource, Func<PeakList>>(spectrum =>
                () =>
                {
                    var which = spectra.Count > 1 ? $" (spectrum {TextLine.Quote(spectrum.Name)})" : "";
                    try
                    {
                        return new PeakListRecognition(spectrum.Read(), settings, ExperimentCatalog.BuiltIn, message =>
                            warn(message + which)
                        ).Recognise();
                    }
                    catch (NmrDataException error) when (spectra.Count > 1)
                    {
                        throw file.Fail(
                            error.Message.Substring(NmrDataException.Locate("", error.Path, error.Line).Length) + which,
                            error.Line
                        );
                    }
                }
            ),
        ];
    }

    public static ProteinSequence Sequence(TextFile file, string? name = null, int? firstResidue = null)
    {
        var format = KnownFormats.Of(file);
        var sequence =
            format == KnownFormats.Star ? StarSequenceReader.Read(new StarFile(file), name, firstResidue is not null)
            : format == KnownFormats.Pdb ? PdbSequenceReader.Read(file, name, firstResidue is not null)
            : PipeTable.Data(file, "SEQUENCE").Any() ? TalosTable.ReadSequence(file)
            : format is not null ? throw format.Lacks(file, "sequence")
            : SeqReader.Recognises(file) ? SeqReader.Read(file)
            : FastaReader.Read(file, name);
        ResidueList.CheckLength(file, sequence.Residues);
        return firstResidue is { } first
            ? ProteinSequence.FromLetters(sequence.Letters, sequence.Name, first)
            : sequence;
    }

    /// <param name="name">Picks one of several shift lists.</param>
    public static List<ChemicalShift> Shifts(TextFile file, string? name = null, string? chain = null) =>
        ShiftRows.Finish(file, RowsOfShifts(file, name), chain);

    /// <summary>Every row of a shift list, with the unassigned ones and the placeholders.</summary>
    public static List<ShiftRow> RowsOfShifts(TextFile file, string? name = null) =>
        KnownFormats.Of(file) switch
        {
            null => ShiftTable.Rows(file),
            var format when format == KnownFormats.Star => StarShiftReader.Read(new StarFile(file), name),
            var format => (format.Shifts ?? throw format.Lacks(file, "assigned shifts"))(file),
        };

    public static List<SpinSystem> SpinSystems(TextFile file, string? name = null) =>
        KnownFormats.Of(file) switch
        {
            { } format when format == KnownFormats.Star || format.Shifts is not null => ShiftRows.SpinSystems(
                file,
                RowsOfShifts(file, name)
            ),
            { } format when format != KnownFormats.Mars => throw format.Lacks(file, "spin systems"),
            _ => Gana.GanaGroupReader.Recognises(file)
                ? Gana.GanaGroupReader.Read(file)
                : SpinSystemTable.Read(file) ?? MarsReader.Read(file),
        };

    private static List<PeakSource> Spectra(TextFile file, int? statedDimensions)
    {
        PeakTable Plain(TextFile text, KnownFormat? format) =>
            format is null
                ? PeakCsvReader.Read(text) ?? SparkyPeakReader.Read(text, statedDimensions)
                : (format.Peaks ?? throw format.Lacks(text, "peaks"))(text);

        var format = KnownFormats.Of(file);
        var spectra =
            format == KnownFormats.Star
                ? StarPeakReader.Read(new StarFile(file), text => Plain(text, KnownFormats.Of(text)))
                : [new PeakSource(file.Name, () => Plain(file, format))];
        return [.. spectra.Select(spectrum => spectrum with { Read = () => PeakRows.Check(file, spectrum.Read()) })];
    }

    private static T Only<T>(TextFile file, List<T> spectra) =>
        spectra is [var only] ? only : throw file.Fail("the file holds several spectra.");
}
