using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>An NMR experiment: its axes and the peaks it gives.</summary>
public sealed class Experiment
{
    internal Experiment(
        string name,
        IEnumerable<string> aliases,
        string description,
        IEnumerable<string> axes,
        IEnumerable<Pathway> pathways
    )
    {
        Name = name;
        Aliases = aliases.Freeze();
        Description = description;
        Axes = axes.Freeze();
        Pathways = pathways.Freeze();
        NeighbourAxis = FindNeighbourAxis();
    }

    /// <summary>The usual name, such as HN(CO)CA.</summary>
    public string Name { get; }

    /// <summary>Other names by which parameters, file names and headers may refer to the experiment.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>What the experiment shows, in a sentence. Empty where its definition does not say.</summary>
    public string Description { get; }

    /// <summary>The axes' names, each of which starts with its element.</summary>
    public IReadOnlyList<string> Axes { get; }

    /// <summary>One pathway for each kind of peak. There is at least one.</summary>
    public IReadOnlyList<Pathway> Pathways { get; }

    /// <summary>The number of axes.</summary>
    public int Dimensions => Axes.Count;

    internal IEnumerable<string> Names => Aliases.Prepend(Name);

    /// <summary>The axis on which a 3D experiment shows the 15N of the amides next to its own, or -1.</summary>
    internal int NeighbourAxis { get; }

    internal bool HasNoe => Pathways.All(pathway => pathway.Route?.HasNoe ?? false);

    /// <summary>Whether any pathway has an NOE, where <see cref="HasNoe"/> needs all to.</summary>
    internal bool HasSomeNoe => Pathways.Any(pathway => pathway.Route is { HasNoe: true });

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The axis that shows this atom in every pathway, or -1.</summary>
    internal int AxisOf(RelativeAtom atom)
    {
        for (var axis = 0; axis < Dimensions; axis++)
        {
            if (Pathways.All(pathway => AsAmideAtom(pathway.RelativeAtoms[axis]) == atom))
            {
                return axis;
            }
        }

        return -1;
    }

    private int FindNeighbourAxis()
    {
        int[] amideAxes = [AxisOf(RelativeAtom.AmideProton), AxisOf(RelativeAtom.AmideNitrogen)];
        if (amideAxes.Contains(-1) || Enumerable.Range(0, Dimensions).Except(amideAxes).ToList() is not [var axis])
        {
            return -1;
        }

        var shown = Pathways.Select(pathway => pathway.RelativeAtoms[axis]).ToList();
        return shown.All(atom => atom.Name == "N") && shown.Any(atom => atom.Offset != 0) ? axis : -1;
    }

    /// <summary>The patterns Hn and N* count as the amide's atoms.</summary>
    private static RelativeAtom AsAmideAtom(RelativeAtom atom) =>
        atom.Name switch
        {
            "Hn" => atom with { Name = "H" },
            "N*" => atom with { Name = "N" },
            _ => atom,
        };
}
