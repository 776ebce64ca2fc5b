using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Sparky;
using NmrAssign.Formats.Star;
using NmrAssign.Spectra;
using NmrAssign.Spectra.Recognition;

namespace NmrAssign.Formats;

internal static partial class Readers
{
    public static List<PeakTable> PeakTables(TextFile file, int? statedDimensions = null) =>
        [.. Spectra(file, statedDimensions).Select(spectrum => ReadChecked(file, spectrum))];

    /// <summary>For a file with one spectrum.</summary>
    public static PeakTable PeakTable(TextFile file, int? statedDimensions = null)
    {
        var spectrum = Only(file, Spectra(file, statedDimensions));
        return ReadChecked(file, spectrum);
    }

    /// <summary>For a file with one spectrum.</summary>
    public static PeakList PeakList(TextFile file, PeakListSettings settings, Action<string> warn)
    {
        var read = Only(file, PeakLists(file, settings, warn));
        return read();
    }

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
        var chosen = spectra.FindAll(spectrum => wanted is null || wanted(spectrum.Name));
        var advice = $"Pick from {FilePart.Names(spectra.Select(spectrum => spectrum.Name))} with -Name.";
        if (chosen.Count == 0)
        {
            throw file.Fail($"no spectrum has that name. {advice}");
        }

        if (chosen.Count > 1 && settings.Experiment is not null)
        {
            throw file.Fail($"one experiment is stated, but the file has several spectra. {advice}");
        }

        if (spectra.Count == 1)
        {
            return [() => Recognise(file, chosen[0], settings, warn)];
        }

        return chosen.ConvertAll<Func<PeakList>>(spectrum => () => RecogniseOneOfMany(file, spectrum, settings, warn));
    }

    /// <summary>
    /// The list that one of those readers gives, or none and a warning where it is set aside: always for an unknown
    /// experiment, and for an empty or doubtful list unless it is all that the user asked for.
    /// </summary>
    public static List<PeakList> UnlessSetAside(Func<PeakList> read, bool isOneOfSeveral, Action<string> warn)
    {
        bool IsSetAside(Refusal refusal) =>
            refusal == Refusal.UnknownExperiment || (refusal == Refusal.Doubt && isOneOfSeveral);

        try
        {
            return [read()];
        }
        catch (NmrDataException error) when (IsSetAside(Refusals.Of(error)))
        {
            warn(NmrDataException.Locate($"set aside: {CauseOf(error)}", error.Path, error.Line));
            return [];
        }
    }

    private static List<PeakSource> Spectra(TextFile file, int? statedDimensions)
    {
        var format = KnownFormats.Of(file);
        if (format != KnownFormats.Star)
        {
            return [new PeakSource(file.Name, () => ReadPeaks(file, format, statedDimensions))];
        }

        PeakTable ReadEmbedded(TextFile text) => ReadPeaks(text, KnownFormats.Of(text), statedDimensions);
        return StarPeakReader.Read(new StarFile(file), ReadEmbedded);
    }

    private static PeakTable ReadPeaks(TextFile file, KnownFormat? format, int? statedDimensions)
    {
        if (format is null)
        {
            return PeakCsvReader.Read(file) ?? SparkyPeakReader.Read(file, statedDimensions);
        }

        var read = format.Peaks ?? throw format.Lacks(file, "peaks");
        return read(file);
    }

    private static PeakTable ReadChecked(TextFile file, PeakSource spectrum)
    {
        try
        {
            return PeakRows.Check(file, spectrum.Read());
        }
        catch (NmrDataException error) when (CauseOf(error) == CauseOf(PeakRows.NoPeaks(file)))
        {
            // A spectrum that nobody has picked yet is no fault of its file.
            throw PeakRows.NoPeaks(file, error.Line).As(Refusal.Doubt);
        }
    }

    private static PeakList Recognise(
        TextFile file,
        PeakSource spectrum,
        PeakListSettings settings,
        Action<string> warn
    )
    {
        var table = ReadChecked(file, spectrum);
        return new PeakListRecognition(table, settings, ExperimentCatalog.BuiltIn, warn).Recognise();
    }

    /// <summary>Ends each error and warning with the spectrum's name.</summary>
    private static PeakList RecogniseOneOfMany(
        TextFile file,
        PeakSource spectrum,
        PeakListSettings settings,
        Action<string> warn
    )
    {
        var suffix = $" (spectrum {TextLine.Quote(spectrum.Name)})";
        try
        {
            return Recognise(file, spectrum, settings, message => warn(message + suffix));
        }
        catch (NmrDataException error)
        {
            throw file.Fail(CauseOf(error) + suffix, error.Line).As(Refusals.Of(error));
        }
    }

    private static string CauseOf(NmrDataException error) =>
        error.Message.Substring(NmrDataException.Locate("", error.Path, error.Line).Length);

    private static T Only<T>(TextFile file, List<T> spectra) =>
        spectra.Count == 1 ? spectra[0] : throw file.Fail("the file holds several spectra.");
}
