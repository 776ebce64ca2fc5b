using System.Text.RegularExpressions;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats;

/// <summary>What is to be written, where, and in which format.</summary>
internal sealed record OutputTarget(string Content, string Path, string Format)
{
    public const string AssignmentContent = "Assignment";
    public const string PeakContent = "Peaks";
    public const string SpinSystemContent = "SpinSystems";

    public const string CsvFormat = "Csv";
    public const string JsonFormat = "Json";
    public const string NefFormat = "Nef";
    public const string NmrStarFormat = "NmrStar";
    public const string XeasyFormat = "Xeasy";
    public const string SparkyFormat = "Sparky";
    public const string TalosFormat = "Talos";
    public const string MarsFormat = "Mars";

    private static readonly (string Content, string Format, string Suffixes)[] Known =
    [
        (AssignmentContent, CsvFormat, ".csv"),
        (AssignmentContent, JsonFormat, ".json"),
        (AssignmentContent, NefFormat, ".nef"),
        (AssignmentContent, NmrStarFormat, ".str .star .bmrb"),
        (AssignmentContent, XeasyFormat, ".prot"),
        (AssignmentContent, SparkyFormat, ".list .shifts"),
        (AssignmentContent, TalosFormat, ".tab .talos"),
        (PeakContent, SparkyFormat, ".list"),
        (PeakContent, XeasyFormat, ".peaks"),
        (PeakContent, NefFormat, ".nef"),
        (SpinSystemContent, CsvFormat, ".csv"),
        (SpinSystemContent, MarsFormat, ".tab .txt .mars"),
    ];

    /// <summary>Whether a * in the file name stands for each spectrum's name.</summary>
    public bool IsPattern => Content == PeakContent && FileName.Contains('*');

    private string FileName => Path.Substring(Path.LastIndexOfAny(['/', System.IO.Path.DirectorySeparatorChar]) + 1);

    public static List<string> FormatsOf(string content) =>
        [.. Known.Where(known => known.Content == content).Select(known => known.Format)];

    /// <param name="format">Null to go by the suffix.</param>
    public static OutputTarget Of(string content, string path, string? format = null)
    {
        var choices = Known.Where(known => known.Content == content).ToList();
        var chosen = choices.FirstOrDefault(known =>
            format?.Is(known.Format)
            ?? known.Suffixes.Split(' ').Any(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
        );
        return new(
            content,
            path,
            chosen.Format
                ?? throw new NmrDataException(
                    $"Cannot write {path}: the suffix picks the format, and those known are {string.Join(" ", choices.Select(known => known.Suffixes))}. "
                        + "For any other suffix, state the format."
                )
        );
    }

    /// <summary>The files that will be written for these spectra.</summary>
    public List<string> Files(IReadOnlyList<string> spectra)
    {
        if (Content == PeakContent && !IsPattern && Format != NefFormat && spectra.Count > 1)
        {
            throw new NmrDataException(
                $"Cannot write {Path}: the file holds one spectrum, but there are several ({FilePart.Names(spectra)}). "
                    + "Put a * in the file name to stand for each spectrum's name, or pick one with -Name."
            );
        }

        var folder = Path.Substring(0, Path.Length - FileName.Length);
        List<string> files =
            IsPattern
                ?
                [
                    .. spectra.Select(name =>
                        folder + FileName.Replace("*", Regex.Replace(name, @"[\x00-\x1f\\/:*?""<>|]|^\.", "_"))
                    ),
                ]
            : Content == AssignmentContent && Format == XeasyFormat
                ? [Path, System.IO.Path.ChangeExtension(Path, ".seq")]
            : [Path];
        return
            files.GroupBy(file => file, StringComparer.OrdinalIgnoreCase).FirstOrDefault(same => same.Count() > 1)
                is { } twice
            ? throw new NmrDataException($"Cannot write {twice.Key}: two of the outputs would have this name.")
            : files;
    }

    /// <summary>Fails now for what would fail after the work. Spectra that are not known yet may be left out.</summary>
    public void Check(IReadOnlyList<string> spectra, bool overwrite)
    {
        var folder = Path.Substring(0, Path.Length - FileName.Length);
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"Cannot write {Path}: its folder does not exist.");
        }

        Files(spectra).ForEach(file => AtomicFile.CheckTarget(file, overwrite));
    }
}
