using System.Reflection;
using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Experiments;

/// <summary>The experiments that come with the module: every file in <c>Definitions/</c>.</summary>
internal static class ExperimentCatalog
{
    public static IReadOnlyList<Experiment> BuiltIn { get; } = LoadAll().Freeze();

    private static IEnumerable<Experiment> LoadAll()
    {
        var assembly = typeof(ExperimentCatalog).Assembly;
        return assembly
            .GetManifestResourceNames()
            .Where(resource => resource.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(resource => Load(assembly, resource))
            .OrderBy(experiment => experiment.Name, StringComparer.Ordinal);
    }

    private static Experiment Load(Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return ExperimentReader.Read(new TextFile(resource, reader.ReadToEnd(), warn: _ => { }));
    }
}
