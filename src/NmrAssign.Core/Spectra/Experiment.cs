using NmrAssign.Proteins;

namespace NmrAssign;

/// <summary>One magnetisation pathway of an experiment, which gives one kind of peak.</summary>
public sealed class Pathway
{
    internal Pathway(IEnumerable<RelativeAtom> atoms, double probability, double height)
    {
        RelativeAtoms = atoms.Freeze();
        Atoms = RelativeAtoms.Select(atom => atom.ToString()).Freeze();
        Probability = probability;
        Height = height;
    }

    internal Pathway(Spectra.Route route, double probability, double height)
        : this(
            route
                .Steps.Where(step => step.Axis >= 0)
                .OrderBy(step => step.Axis)
                .Select(step => new RelativeAtom(step.Pattern, 0)),
            probability,
            height
        ) => Route = route;

    /// <summary>The walk over the molecule, for a pathway that is not a fixed set of atoms.</summary>
    public string? Steps => Route?.Source;

    /// <summary>The atom on each of the experiment's axes, such as CA or CA-1, or a pattern such as H*.</summary>
    public IReadOnlyList<string> Atoms { get; }

    /// <summary>The chance that the peak is seen and picked.</summary>
    public double Probability { get; }

    /// <summary>The usual height and sign, relative to the experiment's other pathways.</summary>
    public double Height { get; }

    internal IReadOnlyList<RelativeAtom> RelativeAtoms { get; }

    internal Spectra.Route? Route { get; }

    public override string ToString() => string.Join("/", Atoms);
}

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
    }

    public string Name { get; }

    public IReadOnlyList<string> Aliases { get; }

    public string Description { get; }

    /// <summary>The axes' names, each of which starts with its element.</summary>
    public IReadOnlyList<string> Axes { get; }

    public IReadOnlyList<Pathway> Pathways { get; }

    public int Dimensions => Axes.Count;

    internal IEnumerable<string> Names => Aliases.Prepend(Name);

    public override string ToString() => Name;

    /// <summary>The axis that shows this atom in every pathway, or -1. Hn and N* count as the amide's atoms.</summary>
    internal int AxisOf(RelativeAtom atom)
    {
        static RelativeAtom Plain(RelativeAtom shown) =>
            shown.Name is "Hn" or "N*" ? shown with { Name = shown.Name.Substring(0, 1) } : shown;
        return Enumerable
            .Range(0, Dimensions)
            .Where(axis => Pathways.All(pathway => Plain(pathway.RelativeAtoms[axis]) == atom))
            .DefaultIfEmpty(-1)
            .First();
    }
}
