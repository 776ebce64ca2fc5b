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

    /// <summary>The atom on each of the experiment's axes, such as CA or CA-1.</summary>
    public IReadOnlyList<string> Atoms { get; }

    /// <summary>The chance that the peak is seen and picked.</summary>
    public double Probability { get; }

    /// <summary>The usual height and sign, relative to the experiment's other pathways.</summary>
    public double Height { get; }

    internal IReadOnlyList<RelativeAtom> RelativeAtoms { get; }

    public override string ToString() => string.Join("/", Atoms);
}

/// <summary>An NMR experiment: its axes and the peaks it gives.</summary>
public sealed class Experiment
{
    internal Experiment(string name, IEnumerable<string> aliases, string description, IEnumerable<string> axes, IEnumerable<Pathway> pathways)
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

    /// <summary>The axis that shows this atom in every pathway, or -1.</summary>
    internal int AxisOf(RelativeAtom atom) =>
        Enumerable.Range(0, Dimensions).Where(axis => Pathways.All(pathway => pathway.RelativeAtoms[axis] == atom)).DefaultIfEmpty(-1).First();
}
