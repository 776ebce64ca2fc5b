using NmrAssign.Proteins;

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
        var explanations = Explanations(residues).ToLookup(item => item.Peak, item => item.Explanation);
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
            foreach (var use in residues[position].SpinSystem?.Peaks ?? [])
            {
                var atoms = use
                    .RelativeAtoms.Select((atom, axis) => Nearest(residues, position, atom, use.Peak.Position[axis]))
                    .OfType<ChemicalShift>()
                    .ToList();
                if (atoms.Count == use.RelativeAtoms.Count)
                {
                    yield return (use.Peak, new PeakExplanation(atoms));
                }
            }
        }
    }

    /// <summary>Of the shifts that an atom may stand for, as HA does for HAx and HAy, the nearest to a peak.</summary>
    private static ChemicalShift? Nearest(ResidueAssignment[] residues, int position, RelativeAtom atom, double ppm)
    {
        var kind = atom.Name == SpinSystem.SecondAlphaProton ? atom with { Name = "HA" } : atom;
        var shifts = residues.ElementAtOrDefault(position + atom.Offset)?.Shifts ?? [];
        return shifts.Where(shift => kind.Covers(shift.Atom)).Best(shift => -Math.Abs(shift.Shift - ppm));
    }
}
