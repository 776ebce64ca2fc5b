using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.ExpectedPeaks;

/// <summary>A method's answer for one atom.</summary>
internal sealed record AtomCall(double Shift, double? Probability, bool Reliable);

/// <summary>Makes an <see cref="Assignment"/> of shifts found atom by atom.</summary>
internal static class AtomAssignmentBuilder
{
    /// <param name="backbone">An earlier backbone result, whose spin systems are kept where the amide stayed.</param>
    public static Assignment Report(
        MatchingProblem problem,
        AtomCall?[] calls,
        AssignmentBuilder builder,
        Assignment? backbone = null
    )
    {
        var molecule = problem.Molecule;
        var shifts = molecule
            .Atoms.Select(atom =>
            {
                var residue = molecule.Sequence.Residues[atom.Position];
                return calls[atom.Index] is { } call
                    ? new ChemicalShift(
                        residue.Number,
                        residue.Type,
                        NameOf(atom, molecule, calls),
                        call.Shift,
                        builder.Capped(call.Probability),
                        call.Reliable && !builder.Distrusted
                    )
                    : null;
            })
            .ToArray();

        var residues = molecule
            .Sequence.Residues.Select(
                (residue, position) =>
                {
                    var mine = molecule
                        .Residue(position)
                        .Select(atom => shifts[atom.Index])
                        .OfType<ChemicalShift>()
                        .ToList();
                    var lead = mine.FirstOrDefault(shift => shift.Atom == "H")
                        ?? (
                            molecule.Sequence.HasAmide(position)
                                ? null
                                : mine.FirstOrDefault(shift => shift.Atom is "CA" or "HA" or "HAx")
                        );
                    var earlier =
                        backbone?.Residues[position] is { } known
                        && (known.H is null || Math.Abs(known.H.Value - (lead?.Shift ?? 0)) < 0.05)
                            ? known
                            : null;
                    return new ResidueAssignment(
                        residue,
                        earlier?.SpinSystem,
                        mine,
                        lead?.Probability,
                        earlier?.Alternatives ?? []
                    )
                    {
                        Reliable = lead?.Reliable ?? false,
                        Reason =
                            lead?.Reliable == true
                                ? null
                                : earlier?.Reason
                                    ?? (
                                        lead is null
                                            ? (
                                                mine.Count == 0
                                                    ? "No peaks could be matched."
                                                    : "No amide could be matched."
                                            )
                                            : "The peaks allow other answers."
                                    ),
                    };
                }
            )
            .ToList();
        var displaced = backbone
            ?.Residues.Select(residue => residue.SpinSystem)
            .OfType<SpinSystem>()
            .Except(residues.Select(residue => residue.SpinSystem!));
        return builder.Finish(residues, Explain(problem, shifts), [.. backbone?.Unassigned ?? [], .. displaced ?? []]);
    }

    /// <summary>Of two partners x is the one with the lower shift, judged by the protons so that a methyl's carbon gets the same letter.</summary>
    private static string NameOf(Atom atom, Molecule molecule, AtomCall?[] calls)
    {
        if (molecule.PartnerOf(atom) is not { } partner)
        {
            return atom.Name;
        }

        double Key(Atom member) =>
            member
                .Protons.Append(member)
                .Concat(member.Name.Contains('%') ? [member.Carrier] : [])
                .Select(one => calls[one.Index]?.Shift)
                .FirstOrDefault(shift => shift is not null)
            ?? double.MaxValue;
        return atom.Template.NameAs(
            Key(atom) < Key(partner) || (Key(atom) == Key(partner) && atom.Index < partner.Index) ? 'x' : 'y'
        );
    }

    private static IEnumerable<PeakAssignment> Explain(MatchingProblem problem, ChemicalShift?[] shifts)
    {
        var (found, distances) = (new int[problem.MostPoints], new double[problem.MostPoints]);
        var explanations = Collections.Make(problem.ObservedCount, _ => new List<PeakExplanation>());
        foreach (
            var peak in problem
                .Expected.Where(peak => peak.Atoms.All(atom => shifts[atom] is not null))
                .OrderByDescending(peak => peak.Probability)
        )
        {
            var count = peak.List.Find(
                (1 << peak.Atoms.Length) - 1,
                [.. peak.Atoms.Select(atom => shifts[atom]!.Shift)],
                found,
                distances
            );
            if (count > 0)
            {
                var nearest = found[Array.IndexOf(distances, distances.Take(count).Min())];
                explanations[peak.List.PeakOf[nearest]]
                    .Add(
                        new PeakExplanation(
                            peak.List.Source.Axes.Select(axis => shifts[peak.Atoms[axis.ExperimentAxis]]!)
                        )
                    );
            }
        }

        return problem.Lists.SelectMany(list =>
        {
            var numbers = list
                .Peaks.Select((peak, index) => (peak, index))
                .ToDictionary(item => item.peak, item => list.FirstPeak + item.index);
            return list.Source.Peaks.Select(peak => new PeakAssignment(peak, explanations[numbers[peak]]));
        });
    }
}
