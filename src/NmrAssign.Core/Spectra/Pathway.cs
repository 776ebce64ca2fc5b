using NmrAssign.Proteins;
using NmrAssign.Spectra;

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

    internal Pathway(Route route, double probability, double height)
        : this(route.RecordedSteps.Select(step => new RelativeAtom(step.Pattern, 0)), probability, height)
    {
        Route = route;
    }

    /// <summary>The walk over the molecule, such as "N*@N bond Hn@H". Null for a fixed set of atoms.</summary>
    public string? Steps => Route?.Source;

    /// <summary>The atom on each of the experiment's axes, such as CA or CA-1, or a pattern such as H*.</summary>
    public IReadOnlyList<string> Atoms { get; }

    /// <summary>The chance that the peak is seen and picked.</summary>
    public double Probability { get; }

    /// <summary>The usual height and sign, relative to the experiment's other pathways.</summary>
    public double Height { get; }

    internal IReadOnlyList<RelativeAtom> RelativeAtoms { get; }

    internal Route? Route { get; }

    /// <summary>The CA that relays the signal. A Gly there lacks the coupling to CB, and inverts the peak.</summary>
    internal RelativeAtom? Via { get; init; }

    /// <inheritdoc/>
    public override string ToString() => string.Join("/", Atoms);
}
