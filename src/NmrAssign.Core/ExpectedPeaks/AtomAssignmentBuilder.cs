using NmrAssign.Proteins;
using NmrAssign.Results;

namespace NmrAssign.ExpectedPeaks;

/// <summary>A method's answer for one atom.</summary>
/// <param name="Probability">Null for a method that has none.</param>
internal sealed record AtomCall(double Shift, double? Probability, bool Reliable)
{
    /// <summary>Whether it comes from an earlier step that the time limit did not cut short.</summary>
    public bool IsFromFinishedRun { get; init; }
}

/// <summary>Makes an <see cref="Assignment"/> of shifts found atom by atom.</summary>
internal static class AtomAssignmentBuilder
{
    /// <summary>An amide whose proton has moved by less than this, in ppm, is still the same.</summary>
    private const double SameAmideProton = 0.05;

    /// <param name="calls">For each atom; null where it has no shift.</param>
    /// <param name="backbone">An earlier backbone result, whose spin systems are kept where the amide stayed.</param>
    public static Assignment Report(
        MatchingProblem problem,
        AtomCall?[] calls,
        AssignmentBuilder builder,
        Assignment? backbone = null
    )
    {
        var molecule = problem.Molecule;
        var shifts = molecule.Atoms.Select(atom => ShiftOf(atom, molecule, calls, builder)).ToArray();
        var residues = Collections.Make(molecule.Sequence.Length, position =>
            ResidueAt(position, molecule, shifts, backbone?.Residues[position])
        );
        var unassigned = backbone is null ? [] : Unassigned(backbone, residues);
        return builder.Finish(residues, ExplainPeaks(problem, shifts), unassigned);
    }

    private static ChemicalShift? ShiftOf(Atom atom, Molecule molecule, AtomCall?[] calls, AssignmentBuilder builder)
    {
        if (calls[atom.Index] is not { } call)
        {
            return null;
        }

        var residue = molecule.Sequence.Residues[atom.Position];
        var name = NameOf(atom, molecule, calls);
        var stands = !builder.Distrusted || (call.IsFromFinishedRun && !builder.DataDoNotFit);
        var probability = stands ? call.Probability : builder.Capped(call.Probability);
        return new ChemicalShift(residue.Number, residue.Type, name, call.Shift, probability, call.Reliable && stands);
    }

    /// <summary>Of two prochiral partners, x is the one with the lower shift.</summary>
    private static string NameOf(Atom atom, Molecule molecule, AtomCall?[] calls)
    {
        if (molecule.PartnerOf(atom) is not { } partner)
        {
            return atom.Name;
        }

        var shift = OrderingShift(atom, calls);
        var partnerShift = OrderingShift(partner, calls);
        var comesFirst = shift < partnerShift || (shift == partnerShift && atom.Index < partner.Index);
        return atom.Template.NameAs(comesFirst ? 'x' : 'y');
    }

    /// <summary>
    /// A methyl goes by its protons, or else by its carbon, so that both get the same letter. Without a shift, an atom
    /// comes last.
    /// </summary>
    private static double OrderingShift(Atom atom, AtomCall?[] calls)
    {
        List<Atom> inOrderOfPreference = [.. atom.Protons, atom];
        if (atom.Name.Contains('%'))
        {
            inOrderOfPreference.Add(atom.Carrier);
        }

        var call = inOrderOfPreference.Select(member => calls[member.Index]).OfType<AtomCall>().FirstOrDefault();
        return call?.Shift ?? double.MaxValue;
    }

    private static ResidueAssignment ResidueAt(
        int position,
        Molecule molecule,
        ChemicalShift?[] allShifts,
        ResidueAssignment? earlier
    )
    {
        var shifts = molecule.Residue(position).Select(atom => allShifts[atom.Index]).OfType<ChemicalShift>().ToList();
        var lead = LeadShift(shifts, molecule.Sequence.HasAmide(position));
        var kept = earlier is not null && AmideStayed(earlier, lead) ? earlier : null;
        var reliable = lead is { Reliable: true };
        var residue = molecule.Sequence.Residues[position];
        return new ResidueAssignment(residue, kept?.SpinSystem, shifts, lead?.Probability, kept?.Alternatives ?? [])
        {
            Reliable = reliable,
            Reason = reliable ? null : kept?.Reason ?? ReasonForDoubt(shifts, lead),
        };
    }

    /// <summary>The shift whose probability is the residue's: its amide proton or, if it has none, CA or HA.</summary>
    private static ChemicalShift? LeadShift(List<ChemicalShift> shifts, bool hasAmide)
    {
        var amideProton = shifts.Find(shift => shift.Atom == "H");
        if (amideProton is not null || hasAmide)
        {
            return amideProton;
        }

        return shifts.Find(shift => shift.Atom is "CA" or "HA" or "HAx");
    }

    private static bool AmideStayed(ResidueAssignment earlier, ChemicalShift? lead) =>
        earlier.H is not { } proton || Math.Abs(proton - (lead?.Shift ?? 0)) < SameAmideProton;

    private static string ReasonForDoubt(List<ChemicalShift> shifts, ChemicalShift? lead)
    {
        if (shifts.Count == 0)
        {
            return "No peaks could be matched.";
        }

        return lead is null ? "No amide could be matched." : "The peaks allow other answers.";
    }

    /// <summary>The spin systems that the backbone result left over, and those that have lost their residue.</summary>
    private static List<SpinSystem> Unassigned(Assignment backbone, ResidueAssignment[] residues)
    {
        var placedBefore = backbone.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>();
        var placedNow = residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>();
        return [.. backbone.Unassigned, .. placedBefore.Except(placedNow)];
    }

    /// <summary>Every peak of every list, in the lists' own order, with the expected peaks that lie on it.</summary>
    public static List<PeakAssignment> ExplainPeaks(MatchingProblem problem, ChemicalShift?[] shifts)
    {
        var explanations = Explanations(problem, shifts);
        var assignments = new List<PeakAssignment>();
        foreach (var list in problem.Lists)
        {
            var numberOf = list.PeakNumbers.ToDictionary(number => list.Peaks[number - list.FirstPeak]);
            assignments.AddRange(
                list.Source.Peaks.Select(peak => new PeakAssignment(peak, explanations[numberOf[peak]]))
            );
        }

        return assignments;
    }

    /// <summary>For each observed peak, the expected peaks that it is the nearest to, likeliest first.</summary>
    private static List<PeakExplanation>[] Explanations(MatchingProblem problem, ChemicalShift?[] shifts)
    {
        var found = new int[problem.MostPoints];
        var distances = new double[problem.MostPoints];
        var explanations = Collections.Make(problem.ObservedCount, _ => new List<PeakExplanation>());
        var complete = problem.Expected.Where(peak => peak.Atoms.All(atom => shifts[atom] is not null));
        foreach (var peak in complete.OrderByDescending(peak => peak.Probability))
        {
            var list = peak.List;
            var peakShifts = Array.ConvertAll(peak.Atoms, atom => shifts[atom]!);
            var position = Array.ConvertAll(peakShifts, shift => shift.Shift);
            var count = list.Find(list.AllAxes, position, found, distances);
            if (count > 0)
            {
                var nearest = found[Array.IndexOf(distances, distances.Take(count).Min())];
                var inFileOrder = list.Source.Axes.Select(axis => peakShifts[axis.ExperimentAxis]);
                explanations[list.PeakOf[nearest]].Add(new PeakExplanation(inFileOrder));
            }
        }

        return explanations;
    }
}
