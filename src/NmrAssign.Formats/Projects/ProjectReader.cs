using System.Text.RegularExpressions;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads a project's YAML file and all that it names; docs/projects.md describes the format.</summary>
internal sealed class ProjectReader(TextFile file, Action<string> warn)
{
    private const int FormatVersion = 1;
    private const double LongestTimeLimit = 1e9;

    private readonly List<string> inputs = [Path.GetFullPath(file.Path)];

    public NmrProject Read()
    {
        var root = YamlMap.Load(file);
        if (root.Has("version") && root.Number("version") != FormatVersion)
        {
            throw root.Fail(
                "version",
                Text.Invariant(
                    $"this release reads projects of version {FormatVersion}. A later version needs a later NmrAssign."
                )
            );
        }

        root.AllowOnly(
            "version",
            "sequence",
            "spectra",
            "spinSystems",
            "method",
            "deuterated",
            "seed",
            "timeLimit",
            "fixed",
            "exclude",
            "structure",
            "prior",
            "outputs"
        );
        root.Number("version");
        if (root.Has("spectra") == root.Has("spinSystems"))
        {
            throw file.Fail("a project needs either 'spectra' or 'spinSystems'.");
        }

        var sequence = ReadSequence(root.Map("sequence", "path"));
        return new NmrProject(inputs[0], sequence)
        {
            Method = root.Has("method") ? root.Choice("method", NmrProject.Methods) : NmrProject.Methods[0],
            Deuterated = root.Flag("deuterated"),
            Seed = root.Has("seed") ? root.Integer("seed") : 1,
            TimeLimit =
                !root.Has("timeLimit") ? null
                : root.Number("timeLimit") is var seconds and > 0
                    ? TimeSpan.FromSeconds(Math.Min(seconds, LongestTimeLimit))
                : throw root.Fail("timeLimit", "timeLimit must be a number of seconds above zero."),
            Knowledge = ProjectKnowledge.Read(root, sequence),
            Outputs = (root.Has("outputs") ? root.Maps("outputs", "path") : []).Select(ReadOutput).Freeze(),
            PeakLists = root.Has("spectra") ? ReadSpectra(root).Freeze() : [],
            SpinSystems = root.Has("spinSystems") ? ReadSpinSystems(root.Map("spinSystems", "path")).Freeze() : [],
            Structure = root.Has("structure") ? Existing(root, "structure") : null,
            Prior = root.Has("prior") ? ReadPrior(root.Map("prior", "path")).Freeze() : [],
            Inputs = inputs,
        };
    }

    /// <summary>Gives an error that has no place of its own the line of the key.</summary>
    private static T At<T>(YamlMap map, string key, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error)
            when (error
                    is NmrDataException { Path: null }
                        or IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or NotSupportedException
            )
        {
            throw map.Fail(key, error.Message);
        }
    }

    private static List<(string, double)> ReadSweeps(YamlMap widths) =>
        [
            .. widths.Keys.Select(axis =>
                (
                    axis,
                    widths.Number(axis) is var width and >= Limits.NarrowestSweep and <= Limits.WidestSweep
                        ? width
                        : throw widths.Fail(
                            axis,
                            Text.Invariant(
                                $"a sweep width must be in ppm, from {Limits.NarrowestSweep} to {Limits.WidestSweep}."
                            )
                        )
                )
            ),
        ];

    private ProteinSequence ReadSequence(YamlMap entry)
    {
        entry.AllowOnly("path", "name", "firstResidue");
        int? first = entry.Has("firstResidue") ? entry.Integer("firstResidue") : null;
        return first is <= -Limits.ResidueNumber or >= Limits.ResidueNumber
            ? throw entry.Fail("firstResidue", "firstResidue is out of range.")
            : Readers.Sequence(Open(entry, "path"), entry.Optional("name"), first);
    }

    private List<SpinSystem> ReadSpinSystems(YamlMap entry)
    {
        entry.AllowOnly("path", "name");
        return Readers.SpinSystems(Open(entry, "path"), entry.Optional("name"));
    }

    private List<ChemicalShift> ReadPrior(YamlMap entry)
    {
        entry.AllowOnly("path", "name", "chain");
        return Readers.Shifts(Open(entry, "path"), entry.Optional("name"), entry.Optional("chain"));
    }

    private List<PeakList> ReadSpectra(YamlMap root)
    {
        var lists = new List<PeakList>();
        var seen = new HashSet<(string?, string)>();
        foreach (var entry in root.Maps("spectra", "path"))
        {
            entry.AllowOnly("path", "name", "experiment", "definition", "axisOrder", "sweepWidth");
            var settings = new PeakListSettings(
                ReadExperiment(entry),
                entry.Has("axisOrder") ? entry.Strings("axisOrder") : null,
                entry.Has("sweepWidth") ? ReadSweeps(entry.Map("sweepWidth")) : null
            );
            var name = entry.Optional("name");
            foreach (var path in Matches(entry))
            {
                var spectra = Readers.PeakLists(
                    At(entry, "path", () => TextFile.Read(path, warn)),
                    settings,
                    warn,
                    found => name?.Is(found) ?? true
                );
                lists.AddRange(
                    spectra
                        .Select(read => read())
                        .Select(list =>
                            seen.Add((list.Path, list.Name))
                                ? list
                                : throw entry.Fail("path", $"the spectrum {TextLine.Quote(list.Name)} is listed twice.")
                        )
                );
            }
        }

        return lists.Count > 0 ? lists : throw root.Fail("spectra", "spectra must name at least one peak list.");
    }

    private Experiment? ReadExperiment(YamlMap entry) =>
        (entry.Optional("experiment"), entry.Has("definition")) switch
        {
            (null, false) => null,
            (null, true) => ExperimentReader.Read(Open(entry, "definition")),
            ({ } name, false) => At(entry, "experiment", () =>
                ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn)
            ),
            _ => throw entry.Fail("definition", "give either an experiment or a definition, not both."),
        };

    private NmrProjectOutput ReadOutput(YamlMap entry)
    {
        entry.AllowOnly("path", "content", "format", "all", "overwrite");
        var path = Locate(entry, "path");
        var content =
            entry.Has("content")
                ? entry.Choice(
                    "content",
                    [OutputTarget.AssignmentContent, OutputTarget.PeakContent, OutputTarget.SpinSystemContent]
                )
            : entry.String("path").Contains('*') ? OutputTarget.PeakContent
            : OutputTarget.AssignmentContent;
        var format = entry.Has("format") ? entry.Choice("format", OutputTarget.FormatsOf(content)) : null;
        var target = At(entry, "path", () => OutputTarget.Of(content, path, format));
        return new NmrProjectOutput(path, content, target.Format, entry.Flag("all"), entry.Flag("overwrite"));
    }

    /// <summary>From the project's own folder, with either slash. The file name is joined last, since .NET Framework refuses a * in a path.</summary>
    private string Locate(YamlMap entry, string key) => At(entry, key, () =>
        {
            var path = entry.String(key).Replace('\\', '/');
            var split = path.LastIndexOf('/') + 1;
            var folder = Path.GetFullPath(Path.Combine(Path.GetDirectoryName(inputs[0])!, path.Substring(0, split)));
            return folder.TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar + path.Substring(split);
        });

    private string Existing(YamlMap entry, string key)
    {
        var path = Locate(entry, key);
        inputs.Add(File.Exists(path) ? path : throw entry.Fail(key, $"the file {path} does not exist."));
        return path;
    }

    private TextFile Open(YamlMap entry, string key) => At(entry, key, () => TextFile.Read(Existing(entry, key), warn));

    private List<string> Matches(YamlMap entry)
    {
        var path = Locate(entry, "path");
        var split = path.LastIndexOf(Path.DirectorySeparatorChar) + 1;
        if (!path.Substring(split).Contains('*'))
        {
            return [Existing(entry, "path")];
        }

        var pattern = new Regex(
            $"^{Regex.Escape(path.Substring(split)).Replace(@"\*", ".*")}$",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        var paths = At(entry, "path", () => Directory.GetFiles(path.Substring(0, split)))
            .Where(found => pattern.IsMatch(Path.GetFileName(found)))
            .OrderBy(found => found, StringComparer.Ordinal)
            .ToList();
        inputs.AddRange(paths);
        return paths.Count > 0 ? paths : throw entry.Fail("path", $"no file matches {path}.");
    }
}
