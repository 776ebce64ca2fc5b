using NmrAssign.Formats.Files;
using NmrAssign.Proteins;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Formats.Experiments;

/// <summary>Reads an experiment's YAML definition; docs/experiments.md describes the format.</summary>
internal static class ExperimentReader
{
    private const int FormatVersion = 1;
    private const int MostDimensions = 6;

    public static Experiment Read(TextFile file)
    {
        var root = YamlMap.Load(file);
        if (root.Number("version") != FormatVersion)
        {
            throw root.Fail(
                "version",
                Text.Invariant(
                    $"this release reads definitions of version {FormatVersion}. A later version needs a later NmrAssign."
                )
            );
        }

        root.AllowOnly("version", "name", "aliases", "description", "axes", "pathways");
        var axes = root.Strings("axes");
        if (
            axes.Count is < 2 or > MostDimensions
            || axes.Any(axis => axis[0] is not ('H' or 'C' or 'N'))
            || axes.Distinct(StringComparer.OrdinalIgnoreCase).Count() < axes.Count
        )
        {
            throw root.Fail(
                "axes",
                Text.Invariant(
                    $"give 2 to {MostDimensions} different axis names, each starting with its element: H, C or N."
                )
            );
        }

        var pathways = root.Maps("pathways").Select(pathway => ReadPathway(pathway, axes)).ToList();
        return pathways.Count > 0
            ? new Experiment(
                root.String("name"),
                root.Has("aliases") ? root.Strings("aliases") : [],
                root.Has("description") ? root.String("description") : "",
                axes,
                pathways
            )
            : throw root.Fail("pathways", "an experiment needs at least one pathway.");
    }

    private static Pathway ReadPathway(YamlMap pathway, List<string> axes)
    {
        pathway.AllowOnly(pathway.Has("steps") ? "steps" : "atoms", "probability", "height");
        var probability = pathway.Number("probability");
        if (probability is <= 0 or > 1)
        {
            throw pathway.Fail("probability", "a probability must be above 0 and at most 1.");
        }

        var height = pathway.Has("height") ? pathway.Number("height") : 1;
        return height == 0 ? throw pathway.Fail("height", "a height cannot be 0.")
            : pathway.Has("steps")
                ? new Pathway(
                    Route.Parse(pathway.String("steps"), axes, cause => pathway.Fail("steps", cause)),
                    probability,
                    height
                )
            : new Pathway(ReadAtoms(pathway, axes), probability, height);
    }

    private static List<RelativeAtom> ReadAtoms(YamlMap pathway, List<string> axes)
    {
        var atoms = pathway
            .Strings("atoms")
            .Select(name =>
                RelativeAtom.Parse(name) is { } atom && AtomDensity.Exists(atom.Name)
                    ? atom
                    : throw pathway.Fail("atoms", $"{TextLine.Quote(name)} is not an atom such as H, N, C, CA or CB-1.")
            )
            .ToList();
        if (!atoms.Select(atom => atom.Nucleus).SequenceEqual(axes.Select(axis => axis[0])))
        {
            throw pathway.Fail(
                "atoms",
                $"give one atom of the right element for each of the axes {string.Join(", ", axes)}."
            );
        }

        return atoms;
    }
}
