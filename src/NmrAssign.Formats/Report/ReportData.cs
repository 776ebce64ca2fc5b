using System.Collections;
using NmrAssign.Checks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Formats.Report;

/// <summary>
/// What the page's script is given, as anonymous objects with the names that it uses. Residues are referred to by their
/// position in the sequence.
/// </summary>
internal sealed class ReportData
{
    /// <summary>In ppm. A list that was moved by less is not worth a line.</summary>
    private const double LeastMove = 0.005;

    private readonly Assignment assignment;
    private readonly Dictionary<int, int> positionsByNumber;
    private readonly Dictionary<Peak, int> leftoversByPeak;
    private readonly LinkMismatches links;
    private readonly SecondaryStructure[] secondary;

    /// <summary>A letter for each residue; empty without a structure.</summary>
    private readonly string structureStates;

    private ReportData(Assignment assignment, Structure? structure)
    {
        this.assignment = assignment;
        positionsByNumber = FirstIndexBy(assignment.Residues, residue => new[] { residue.Number });
        leftoversByPeak = FirstIndexBy(assignment.Unassigned, system => system.Peaks.Select(use => use.Peak));
        links = new LinkMismatches(assignment, positionsByNumber);
        secondary = SecondaryStructure.Of(assignment);
        structureStates = StructureNotes.States(assignment, structure);
    }

    /// <param name="earlier">The steps of a series that come before the assignment.</param>
    public static object Of(
        Assignment assignment,
        Structure? structure = null,
        IReadOnlyList<Assignment>? earlier = null
    ) => new ReportData(assignment, structure).DescribeAssignment(ChangeData.Of([.. earlier ?? [], assignment]));

    /// <summary>For each key, the index of the first item that has it.</summary>
    private static Dictionary<TKey, int> FirstIndexBy<T, TKey>(
        IReadOnlyList<T> items,
        Func<T, IEnumerable<TKey>> keysOf
    )
        where TKey : notnull
    {
        var indices = new Dictionary<TKey, int>();
        for (var index = 0; index < items.Count; index++)
        {
            foreach (var key in keysOf(items[index]).Where(key => !indices.ContainsKey(key)))
            {
                indices[key] = index;
            }
        }

        return indices;
    }

    /// <summary>It is allowed for, but the shifts keep it.</summary>
    private static bool IsReferencing(Correction correction) => correction.Kind == Correction.Referencing;

    private static bool IsNotable(Correction correction) =>
        !IsReferencing(correction) && (correction.Kind != Correction.Offset || Math.Abs(correction.Value) >= LeastMove);

    private static string AsText(object? value)
    {
        if (value is IEnumerable many and not string)
        {
            return string.Join(", ", many.Cast<object>().Select(AsText));
        }

        return Text.Invariant($"{value}");
    }

    private static object DescribeSpinSystem(SpinSystem system) =>
        new
        {
            id = system.Id,
            shifts = system.Shifts,
            sideChain = system.IsSideChain,
            backbone = system.BackboneProbability,
        };

    private static object DescribeAlternative(ResidueAlternative alternative) =>
        new { system = DescribeSpinSystem(alternative.SpinSystem), probability = alternative.Probability };

    private static object DescribeShift(ChemicalShift shift) =>
        new
        {
            atom = shift.Atom,
            shift = shift.Shift,
            probability = shift.Probability,
            reliable = shift.Reliable,
        };

    private static object DescribeSecondary(SecondaryStructure residue) =>
        new
        {
            state = residue.State.ToString(),
            probability = Math.Max(residue.Helix, Math.Max(residue.Strand, residue.Coil)),
            shiftCount = residue.ShiftCount,
            CA = residue.DeltaCA,
            CB = residue.DeltaCB,
            C = residue.DeltaC,
            HA = residue.DeltaHA,
        };

    private static object DescribeAxis(SpectrumAxis axis, int column, IEnumerable<PeakAssignment> peaks)
    {
        var sweep = axis.SweepWidth ?? 0;
        return new
        {
            nucleus = axis.Name[0],
            sweep,
            offset = MedianOffset(peaks, column, sweep),
        };
    }

    /// <summary>
    /// What moves a list onto the assigned shifts. Measured, because not every method records its registration.
    /// </summary>
    private static double MedianOffset(IEnumerable<PeakAssignment> peaks, int column, double sweep)
    {
        var explained = peaks.Where(peak => peak.IsExplained);
        var offsets = explained.Select(peak => peak.Explanations[0].Atoms[column].Shift - peak.Peak.Position[column]);
        return Numbers.Median(offsets.Select(offset => Numbers.Wrap(offset, sweep)), 0);
    }

    private object DescribeAssignment(object? changes) =>
        new
        {
            method = assignment.Method,
            version = assignment.Version,
            seed = assignment.Seed,
            complete = assignment.IsComplete,
            amides = assignment.AmideCount,
            assigned = assignment.AssignedCount,
            reliable = assignment.ReliableCount,
            parameters = assignment.Parameters.Select(parameter => new[] { parameter.Key, AsText(parameter.Value) }),
            corrections = assignment.Corrections.Where(IsNotable).Select(correction => correction.ToString()),
            referencing = assignment.Corrections.Where(IsReferencing).Select(correction => correction.ToString()),
            changes,
            warnings = assignment.Warnings,
            details = assignment
                .Details.Where(detail => detail.Key != StructureNotes.StatesHeading)
                .Select(detail => new { heading = detail.Key, lines = detail.Value }),
            structureStates,
            residues = assignment.Residues.Select(DescribeResidue),
            leftovers = assignment.Unassigned.Select(DescribeSpinSystem),
            lists = assignment.Peaks.GroupBy(peak => peak.Peak.Spectrum, DescribeList),
        };

    private object DescribeResidue(ResidueAssignment residue, int position) =>
        new
        {
            number = residue.Number,
            letter = assignment.Sequence.Letters[position],
            type = residue.Type,
            hasAmide = assignment.Sequence.HasAmide(position),
            h = residue.H,
            n = residue.N,
            probability = residue.Probability,
            reliable = residue.Reliable,
            reason = residue.Reason,
            stage = residue.Stage,
            system = residue.SpinSystem is null ? null : DescribeSpinSystem(residue.SpinSystem),
            alternatives = residue.Alternatives.Select(DescribeAlternative),
            shifts = residue.Shifts.Select(DescribeShift),
            sites = DescribeSites(residue, position),
            links = links.After(position),
            secondary = DescribeSecondary(secondary[position]),
        };

    /// <summary>Pairs of an atom's name and whether its shift is reliable, which is null where it has none.</summary>
    private IEnumerable<object?[]> DescribeSites(ResidueAssignment residue, int position)
    {
        var sites = AtomSites.At(assignment.Sequence, position);
        var shifts = AtomSites.Fill(sites, residue.Shifts);
        return sites.Zip(shifts, (site, shift) => new object?[] { site, shift?.Reliable });
    }

    private object DescribeList(Spectrum spectrum, IEnumerable<PeakAssignment> peaks) =>
        new
        {
            name = spectrum.Name,
            experiment = spectrum.Experiment.Name,
            h = spectrum.ProtonColumn,
            n = spectrum.NitrogenColumn,
            axes = spectrum.Axes.Select((axis, column) => DescribeAxis(axis, column, peaks)),
            peaks = peaks.Select(DescribePeak),
        };

    private object DescribePeak(PeakAssignment peak) =>
        new
        {
            id = peak.Peak.Id,
            at = peak.Peak.Position,
            height = peak.Peak.Height,
            label = peak.Peak.Label,
            by = peak.Explanations.Select(DescribeExplanation),
            leftover = leftoversByPeak.TryGetValue(peak.Peak, out var index) ? index : (int?)null,
        };

    /// <summary>For each axis, a pair of a residue's position and an atom's name.</summary>
    private IEnumerable<object[]> DescribeExplanation(PeakExplanation explanation) =>
        explanation.Atoms.Select(shift => new object[] { positionsByNumber[shift.Residue], shift.Atom });
}
