using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Experiments;

/// <summary>The experiments that come with the module: every file in <c>Definitions/</c>.</summary>
internal static class ExperimentCatalog
{
    public static IReadOnlyList<Experiment> BuiltIn { get; } =
        typeof(ExperimentCatalog)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(Load)
            .OrderBy(experiment => experiment.Name, StringComparer.Ordinal)
            .Freeze();

    private static Experiment Load(string name)
    {
        using var reader = new StreamReader(typeof(ExperimentCatalog).Assembly.GetManifestResourceStream(name)!);
        return ExperimentReader.Read(new TextFile(name, reader.ReadToEnd(), _ => { }));
    }
}
