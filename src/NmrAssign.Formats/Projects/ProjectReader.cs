using NmrAssign.Constraints;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Projects;

/// <summary>Reads a project's YAML file and all that it names; docs/projects.md describes the format.</summary>
internal sealed class ProjectReader(TextFile file, Action<string> warn)
{
    private const int FormatVersion = 1;
    private const int DefaultSeed = 1;

    /// <summary>Longer time limits are cut to this, some 30 years, so that they fit a TimeSpan.</summary>
    private const double MostSeconds = 1e9;

    private static readonly string[] Keys =
    [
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
        "decisions",
        "structure",
        "prior",
        "outputs",
    ];

    private static readonly string[] Contents =
    [
        OutputTarget.AssignmentContent,
        OutputTarget.PeakContent,
        OutputTarget.SpinSystemContent,
        OutputTarget.ReportContent,
    ];

    private readonly ProjectFiles files = new(Path.GetFullPath(file.Path), warn);

    public NmrProject Read()
    {
        var root = YamlMap.Load(file);
        CheckVersionAndKeys(root);
        if (root.Has("spectra") == root.Has("spinSystems"))
        {
            throw file.Fail("a project needs either 'spectra' or 'spinSystems'.");
        }

        var sequence = ReadSequence(root.Map("sequence", "path"));
        return new NmrProject(files.ProjectPath, sequence)
        {
            Method = root.Has("method") ? root.Choice("method", NmrProject.Methods) : NmrProject.Methods[0],
            Deuterated = root.Flag("deuterated"),
            Seed = root.Has("seed") ? root.Integer("seed") : DefaultSeed,
            TimeLimit = root.Has("timeLimit") ? ReadTimeLimit(root) : null,
            Knowledge = ReadKnowledge(root, sequence),
            Outputs = ReadOutputs(root).Freeze(),
            PeakLists = root.Has("spectra") ? ReadSpectra(root).Freeze() : [],
            SpinSystems = root.Has("spinSystems") ? ReadSpinSystems(root.Map("spinSystems", "path")).Freeze() : [],
            Structure = root.Has("structure") ? files.Existing(root, "structure") : null,
            Prior = root.Has("prior") ? ReadPrior(root.Map("prior", "path")).Freeze() : [],
            Inputs = files.Inputs,
        };
    }

    private static void CheckVersionAndKeys(YamlMap root)
    {
        // A later version is named before the keys, since it may have new ones.
        if (root.Has("version") && root.Number("version") != FormatVersion)
        {
            var cause = Text.Invariant($"this release reads projects of version {FormatVersion}.");
            throw root.Fail("version", cause + " A later version needs a later NmrAssign.");
        }

        // A missing version is named after them, since its key may be misspelt. Reading it fails where it is missing.
        root.AllowOnly(Keys);
        _ = root.Number("version");
    }

    private static TimeSpan ReadTimeLimit(YamlMap root)
    {
        var seconds = root.Number("timeLimit");
        if (seconds is <= 0 or double.NaN)
        {
            throw root.Fail("timeLimit", "timeLimit must be a number of seconds above zero.");
        }

        return TimeSpan.FromSeconds(Math.Min(seconds, MostSeconds));
    }

    private static List<(string, double)> ReadSweepWidths(YamlMap widths) =>
        [.. widths.Keys.Select(axis => (axis, ReadSweepWidth(widths, axis)))];

    private static double ReadSweepWidth(YamlMap widths, string axis)
    {
        var width = widths.Number(axis);
        if (width is >= Limits.NarrowestSweep and <= Limits.WidestSweep)
        {
            return width;
        }

        var range = Text.Invariant($"from {Limits.NarrowestSweep} to {Limits.WidestSweep}");
        throw widths.Fail(axis, $"a sweep width must be in ppm, {range}.");
    }

    /// <summary>Where it is not stated, a * in the path means a file of peaks for each spectrum.</summary>
    private static string ReadContent(YamlMap output)
    {
        if (output.Has("content"))
        {
            return output.Choice("content", Contents);
        }

        if (OutputTarget.NamesReport(output.String("path")) && !output.Has("format"))
        {
            return OutputTarget.ReportContent;
        }

        return output.String("path").Contains('*') ? OutputTarget.PeakContent : OutputTarget.AssignmentContent;
    }

    private ProteinSequence ReadSequence(YamlMap entry)
    {
        entry.AllowOnly("path", "name", "firstResidue");
        int? firstResidue = entry.Has("firstResidue") ? entry.Integer("firstResidue") : null;
        if (firstResidue is <= -Limits.ResidueNumber or >= Limits.ResidueNumber)
        {
            throw entry.Fail("firstResidue", "firstResidue is out of range.");
        }

        return Readers.Sequence(files.Open(entry, "path"), entry.Optional("name"), firstResidue);
    }

    private UserKnowledge ReadKnowledge(YamlMap root, ProteinSequence sequence)
    {
        var stated = ProjectKnowledge.Read(root, sequence);
        if (!root.Has("decisions"))
        {
            return stated;
        }

        var decided = root.HasList("decisions") ? root.Maps("decisions", "path") : [root.Map("decisions", "path")];
        var saved = decided.Select(entry => DecisionsReader.Read(files.Open(entry, "path"), sequence));
        return saved.Aggregate(stated, (known, more) => known.And(more));
    }

    private List<SpinSystem> ReadSpinSystems(YamlMap entry)
    {
        entry.AllowOnly("path", "name");
        return Readers.SpinSystems(files.Open(entry, "path"), entry.Optional("name"));
    }

    private List<ChemicalShift> ReadPrior(YamlMap entry)
    {
        entry.AllowOnly("path", "name", "chain");
        return Readers.Shifts(files.Open(entry, "path"), entry.Optional("name"), entry.Optional("chain"));
    }

    private List<PeakList> ReadSpectra(YamlMap root)
    {
        var lists = new List<PeakList>();
        var seen = new HashSet<(string? Path, string Name)>();
        foreach (var entry in root.Maps("spectra", "path"))
        {
            foreach (var list in ReadPeakLists(entry))
            {
                if (!seen.Add((list.Path, list.Name)))
                {
                    throw entry.Fail("path", $"the spectrum {TextLine.Quote(list.Name)} is listed twice.");
                }

                lists.Add(list);
            }
        }

        if (lists.Count == 0)
        {
            throw root.Fail("spectra", "spectra must name at least one peak list of a known experiment.");
        }

        return lists;
    }

    /// <summary>An entry may name several files, and a file may hold several spectra.</summary>
    private IEnumerable<PeakList> ReadPeakLists(YamlMap entry)
    {
        entry.AllowOnly("path", "name", "experiment", "definition", "axisOrder", "sweepWidth");
        var settings = new PeakListSettings(
            ReadExperiment(entry),
            entry.Has("axisOrder") ? entry.Strings("axisOrder") : null,
            entry.Has("sweepWidth") ? ReadSweepWidths(entry.Map("sweepWidth")) : null
        );
        var wantedName = entry.Optional("name");
        bool IsWanted(string name) => wantedName is null || wantedName.Is(name);

        foreach (var listFile in files.OpenAll(entry, "path"))
        {
            var readers = Readers.PeakLists(listFile, settings, warn, IsWanted);
            var isOneOfSeveral = readers.Count > 1 || entry.String("path").Contains('*');
            foreach (var list in readers.SelectMany(read => Readers.UnlessSetAside(read, isOneOfSeveral, warn)))
            {
                yield return list;
            }
        }
    }

    /// <summary>Null where the experiment is left to be recognised.</summary>
    private Experiment? ReadExperiment(YamlMap entry)
    {
        var name = entry.Optional("experiment");
        if (name is null)
        {
            return entry.Has("definition") ? ExperimentReader.Read(files.Open(entry, "definition")) : null;
        }

        if (entry.Has("definition"))
        {
            throw entry.Fail("definition", "give either an experiment or a definition, not both.");
        }

        return ProjectFiles.AtKey(entry, "experiment", () => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn));
    }

    private IEnumerable<NmrProjectOutput> ReadOutputs(YamlMap root) =>
        root.Has("outputs") ? root.Maps("outputs", "path").Select(ReadOutput) : [];

    private NmrProjectOutput ReadOutput(YamlMap entry)
    {
        entry.AllowOnly("path", "content", "format", "all", "overwrite");
        var path = files.FullPath(entry, "path");
        var content = ReadContent(entry);
        var format = entry.Has("format") ? entry.Choice("format", OutputTarget.FormatsOf(content)) : null;
        var target = ProjectFiles.AtKey(entry, "path", () => OutputTarget.Of(content, path, format));
        return new NmrProjectOutput(path, content, target.Format, entry.Flag("all"), entry.Flag("overwrite"));
    }
}
