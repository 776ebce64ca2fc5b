using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats;

/// <summary>What is to be written, where, and in which format.</summary>
internal sealed record OutputTarget(string Content, string Path, string Format)
{
    public const string AssignmentContent = "Assignment";
    public const string PeakContent = "Peaks";
    public const string SpinSystemContent = "SpinSystems";
    public const string ReportContent = "Report";

    public const string CsvFormat = "Csv";
    public const string JsonFormat = "Json";
    public const string NefFormat = "Nef";
    public const string NmrStarFormat = "NmrStar";
    public const string XeasyFormat = "Xeasy";
    public const string SparkyFormat = "Sparky";
    public const string TalosFormat = "Talos";
    public const string MarsFormat = "Mars";
    public const string HtmlFormat = "Html";

    private static readonly Choice[] Choices =
    [
        new(AssignmentContent, CsvFormat, [".csv"]),
        new(AssignmentContent, JsonFormat, [".json"]),
        new(AssignmentContent, NefFormat, [".nef"]),
        new(AssignmentContent, NmrStarFormat, [".str", ".star", ".bmrb"]),
        new(AssignmentContent, XeasyFormat, [".prot"]),
        new(AssignmentContent, SparkyFormat, [".list", ".shifts"]),
        new(AssignmentContent, TalosFormat, [".tab", ".talos"]),
        new(PeakContent, SparkyFormat, [".list"]),
        new(PeakContent, XeasyFormat, [".peaks"]),
        new(PeakContent, NefFormat, [".nef"]),
        new(SpinSystemContent, CsvFormat, [".csv"]),
        new(SpinSystemContent, MarsFormat, [".tab", ".txt", ".mars"]),
        new(ReportContent, HtmlFormat, [".html", ".htm"]),
    ];

    /// <summary>What some file system forbids in a name, and a leading dot, which would hide the file.</summary>
    private static readonly Regex UnsafeInFileName = new(@"[\x00-\x1f\\/:*?""<>|]|^\.");

    /// <summary>XEASY keeps the residue types in a file beside the atom list. Null for any other format.</summary>
    public string? SequencePath =>
        Content == AssignmentContent && Format == XeasyFormat ? System.IO.Path.ChangeExtension(Path, ".seq") : null;

    /// <summary>Whether a * in the file name stands for each spectrum's name.</summary>
    private bool IsPattern => Content == PeakContent && FileName.Contains('*');

    /// <summary>With its last slash. Split by hand, since .NET Framework refuses a * in a path.</summary>
    private string Folder => Path.Substring(0, Path.LastIndexOfAny(['/', System.IO.Path.DirectorySeparatorChar]) + 1);

    private string FileName => Path.Substring(Folder.Length);

    public static bool NamesReport(string path) =>
        ChoicesFor(ReportContent).Exists(choice => choice.FitsSuffixOf(path));

    public static List<string> FormatsOf(string content) => [.. ChoicesFor(content).Select(choice => choice.Format)];

    /// <param name="format">Null to go by the suffix.</param>
    public static OutputTarget Of(string content, string path, string? format = null)
    {
        var choices = ChoicesFor(content);
        var chosen = choices.Find(choice => format is null ? choice.FitsSuffixOf(path) : format.Is(choice.Format));
        if (chosen is null)
        {
            var suffixes = string.Join(" ", choices.SelectMany(choice => choice.Suffixes));
            throw new NmrDataException(
                $"Cannot write {path}: the suffix picks the format, and those known are {suffixes}. "
                    + "For any other suffix, state the format."
            );
        }

        return new OutputTarget(content, path, chosen.Format);
    }

    /// <summary>The files that will be written for these spectra.</summary>
    public List<string> Files(IReadOnlyList<string> spectra)
    {
        var holdsOneSpectrum = Content == PeakContent && !IsPattern && Format != NefFormat;
        if (holdsOneSpectrum && spectra.Count > 1)
        {
            throw CannotWrite(
                $"the file holds one spectrum, but there are several ({FilePart.Names(spectra)}). "
                    + "Put a * in the file name to stand for each spectrum's name, or pick one with -Name."
            );
        }

        var paths = PathsFor(spectra);
        if (OutputNames.FirstRepeated(paths, StringComparer.OrdinalIgnoreCase) is { } repeated)
        {
            throw new NmrDataException($"Cannot write {repeated}: two of the outputs would have this name.");
        }

        return paths;
    }

    /// <summary>Fails now for what would fail after the work. Spectra that are not known yet may be left out.</summary>
    public void Check(IReadOnlyList<string> spectra, bool overwrite)
    {
        if (!Directory.Exists(Folder))
        {
            throw AtomicFile.MissingFolder(Path);
        }

        // Whether an existing sequence file will do depends on the sequence.
        foreach (var path in Files(spectra).Where(path => path != SequencePath || !File.Exists(path)))
        {
            AtomicFile.CheckTarget(path, overwrite);
        }
    }

    public NmrDataException CannotWrite(string cause) => new($"Cannot write {Path}: {cause}");

    private static List<Choice> ChoicesFor(string content) => [.. Choices.Where(choice => choice.Content == content)];

    private List<string> PathsFor(IReadOnlyList<string> spectra)
    {
        if (IsPattern)
        {
            var safeNames = spectra.Select(name => UnsafeInFileName.Replace(name, "_"));
            return [.. safeNames.Select(name => Folder + FileName.Replace("*", name))];
        }

        return SequencePath is null ? [Path] : [Path, SequencePath];
    }

    /// <summary>A format in which some content can be written, and the suffixes that pick it.</summary>
    private sealed record Choice(string Content, string Format, string[] Suffixes)
    {
        public bool FitsSuffixOf(string path) =>
            Suffixes.Any(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));
    }
}
