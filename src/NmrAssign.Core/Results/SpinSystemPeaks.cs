using NmrAssign.Proteins;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>Explains peaks by the atoms of the residues on which their spin systems were placed.</summary>
internal static class SpinSystemPeaks
{
    /// <summary>One for each peak of the lists or, if there are no lists, of the spin systems.</summary>
    public static IEnumerable<PeakAssignment> Explain(
        IReadOnlyList<PeakList> lists,
        ResidueAssignment[] residues,
        IEnumerable<SpinSystem> unassigned
    )
    {
        var sequential = Sequential(lists.Count > 0 ? lists : NitrogenPeaks.ListsOf(residues.SpinSystems()), residues);
        var explanations = Explanations(residues)
            .Concat(sequential)
            .ToLookup(item => item.Peak, item => item.Explanation);
        var peaks =
            lists.Count > 0 ? lists.SelectMany(list => list.Peaks) : PeaksOf(residues.SpinSystems().Concat(unassigned));
        return peaks.Select(peak => new PeakAssignment(peak, explanations[peak]));
    }

    private static IEnumerable<Peak> PeaksOf(IEnumerable<SpinSystem> systems) =>
        systems.SelectMany(system => system.Peaks).Select(use => use.Peak).Distinct();

    /// <summary>A peak is explained only if the atom on each of its axes has a shift.</summary>
    private static IEnumerable<(Peak Peak, PeakExplanation Explanation)> Explanations(ResidueAssignment[] residues)
    {
        for (var position = 0; position < residues.Length; position++)
        {
            var uses = residues[position].SpinSystem?.Peaks ?? [];
            foreach (var use in uses.Where(use => use.Peak.Spectrum.Experiment.NeighbourAxis < 0))
            {
                if (ExplanationOf(use, residues, position) is { } explanation)
                {
                    yield return (use.Peak, explanation);
                }
            }
        }
    }

    /// <summary>Only the assignment says which neighbour's 15N a peak of a list such as an HNN shows.</summary>
    private static IEnumerable<(Peak Peak, PeakExplanation Explanation)> Sequential(
        IReadOnlyList<PeakList> lists,
        ResidueAssignment[] residues
    )
    {
        var amides = Array.ConvertAll(residues, residue => residue.SpinSystem?.Amide ?? Amide.Unseen);
        foreach (var strips in NitrogenStrips.Of(amides, lists, new RunContext()))
        {
            foreach (var (position, use) in NitrogenPeaks.AlongChain(strips))
            {
                if (ExplanationOf(use, residues, position) is { } explanation)
                {
                    yield return (use.Peak, explanation);
                }
            }
        }
    }

    private static PeakExplanation? ExplanationOf(SpinSystemPeak use, ResidueAssignment[] residues, int position)
    {
        var atoms = use
            .RelativeAtoms.Select((atom, axis) => Nearest(residues, position, atom, use.Peak.Position[axis]))
            .OfType<ChemicalShift>()
            .ToList();
        return atoms.Count == use.RelativeAtoms.Count ? new PeakExplanation(atoms) : null;
    }

    /// <summary>Of the shifts that an atom may stand for, as HA does for HAx and HAy, the nearest to a peak.</summary>
    private static ChemicalShift? Nearest(ResidueAssignment[] residues, int position, RelativeAtom atom, double ppm)
    {
        var kind = atom.Name == SpinSystem.SecondAlphaProton ? atom with { Name = "HA" } : atom;
        var shifts = residues.ElementAtOrDefault(position + atom.Offset)?.Shifts ?? [];
        return shifts.Where(shift => kind.Covers(shift.Atom)).Best(shift => -Math.Abs(shift.Shift - ppm));
    }
}
