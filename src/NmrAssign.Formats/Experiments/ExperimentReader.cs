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
            var cause = Text.Invariant($"this release reads definitions of version {FormatVersion}.");
            throw root.Fail("version", $"{cause} A later version needs a later NmrAssign.");
        }

        root.AllowOnly("version", "name", "aliases", "description", "axes", "pathways");
        var axes = ReadAxes(root);
        var pathways = root.Maps("pathways").ConvertAll(pathway => ReadPathway(pathway, axes));
        if (pathways.Count == 0)
        {
            throw root.Fail("pathways", "an experiment needs at least one pathway.");
        }

        var name = root.String("name");
        var aliases = root.Has("aliases") ? root.Strings("aliases") : [];
        var description = root.Optional("description") ?? "";
        return new Experiment(name, aliases, description, axes, pathways);
    }

    private static List<string> ReadAxes(YamlMap root)
    {
        var axes = root.Strings("axes");
        var startWithElement = axes.All(axis => axis[0] is 'H' or 'C' or 'N');
        var differ = axes.Distinct(StringComparer.OrdinalIgnoreCase).Count() == axes.Count;
        if (axes.Count is < 2 or > MostDimensions || !startWithElement || !differ)
        {
            var wanted = Text.Invariant($"2 to {MostDimensions} different axis names");
            throw root.Fail("axes", $"give {wanted}, each starting with its element: H, C or N.");
        }

        return axes;
    }

    private static Pathway ReadPathway(YamlMap pathway, List<string> axes)
    {
        var isRoute = pathway.Has("steps");
        string[] ownKeys = isRoute ? ["steps"] : ["atoms", "via"];
        pathway.AllowOnly([.. ownKeys, "probability", "height"]);
        var probability = pathway.Number("probability");
        if (probability is <= 0 or > 1)
        {
            throw pathway.Fail("probability", "a probability must be above 0 and at most 1.");
        }

        var height = pathway.Has("height") ? pathway.Number("height") : 1;
        if (height == 0)
        {
            throw pathway.Fail("height", "a height cannot be 0.");
        }

        if (isRoute)
        {
            var route = Route.Parse(pathway.String("steps"), axes, cause => pathway.Fail("steps", cause));
            return new Pathway(route, probability, height);
        }

        return new Pathway(ReadAtoms(pathway, axes), probability, height) { Via = ReadVia(pathway) };
    }

    private static RelativeAtom? ReadVia(YamlMap pathway)
    {
        if (!pathway.Has("via"))
        {
            return null;
        }

        return RelativeAtom.Parse(pathway.String("via")) is { Name: "CA" } atom
            ? atom
            : throw pathway.Fail("via", "give the CA that relays the signal: CA, CA-1 or CA+1.");
    }

    private static List<RelativeAtom> ReadAtoms(YamlMap pathway, List<string> axes)
    {
        var atoms = new List<RelativeAtom>();
        foreach (var name in pathway.Strings("atoms"))
        {
            if (RelativeAtom.Parse(name) is not { } atom || !AtomDensity.Exists(atom.Name))
            {
                throw pathway.Fail("atoms", $"{TextLine.Quote(name)} is not an atom such as H, N, C, CA or CB-1.");
            }

            atoms.Add(atom);
        }

        var axisElements = axes.Select(axis => axis[0]);
        if (!atoms.Select(atom => atom.Nucleus).SequenceEqual(axisElements))
        {
            var axisNames = string.Join(", ", axes);
            throw pathway.Fail("atoms", $"give one atom of the right element for each of the axes {axisNames}.");
        }

        return atoms;
    }
}
