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

    private static PeakTable ReadChecked(TextFile file, PeakSource spectrum) => PeakRows.Check(file, spectrum.Read());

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
            var location = NmrDataException.Locate("", error.Path, error.Line);
            var cause = error.Message.Substring(location.Length);
            throw file.Fail(cause + suffix, error.Line);
        }
    }

    private static T Only<T>(TextFile file, List<T> spectra) =>
        spectra.Count == 1 ? spectra[0] : throw file.Fail("the file holds several spectra.");
}
