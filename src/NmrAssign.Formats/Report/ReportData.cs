using System.Collections;
using System.Globalization;
using NmrAssign.Checks;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.Formats.Report;

/// <summary>What the page's script is given. Residues are referred to by their position in the sequence.</summary>
internal static class ReportData
{
    public static object Of(Assignment assignment)
    {
        var positions = assignment
            .Residues.Select((residue, position) => (residue.Number, position))
            .GroupBy(item => item.Number)
            .ToDictionary(same => same.Key, same => same.First().position);
        var links = new LinkMismatches(assignment, positions);
        var owners = assignment
            .Unassigned.SelectMany((system, index) => system.Peaks.Select(use => (use.Peak, index)))
            .ToLookup(use => use.Peak, use => (int?)use.index);
        return new
        {
            method = assignment.Method,
            version = assignment.Version,
            seed = assignment.Seed,
            complete = assignment.IsComplete,
            amides = assignment.AmideCount,
            assigned = assignment.AssignedCount,
            reliable = assignment.ReliableCount,
            parameters = assignment.Parameters.Select(parameter => new[] { parameter.Key, Show(parameter.Value) }),
            corrections = assignment.Corrections.Select(correction => correction.ToString()),
            warnings = assignment.Warnings,
            details = assignment.Details.Select(detail => new { heading = detail.Key, lines = detail.Value }),
            residues = assignment.Residues.Select((_, position) => Residue(assignment, position, links)),
            leftovers = assignment.Unassigned.Select(System),
            lists = assignment
                .Peaks.GroupBy(peak => peak.Peak.Spectrum)
                .Select(peaks => List(peaks, positions, owners)),
        };
    }

    private static string Show(object? value) =>
        value is IEnumerable many and not string
            ? string.Join(", ", many.Cast<object>().Select(Show))
            : Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static object Residue(Assignment assignment, int position, LinkMismatches links)
    {
        var residue = assignment.Residues[position];
        var sites = AtomSites.At(assignment.Sequence, position);
        return new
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
            system = residue.SpinSystem is null ? null : System(residue.SpinSystem),
            alternatives = residue.Alternatives.Select(other => new
            {
                system = System(other.SpinSystem),
                probability = other.Probability,
            }),
            shifts = residue.Shifts.Select(shift => new
            {
                atom = shift.Atom,
                shift = shift.Shift,
                probability = shift.Probability,
                reliable = shift.Reliable,
            }),
            sites = AtomSites
                .Fill(sites, residue.Shifts)
                .Select((shift, k) => new object?[] { sites[k], shift?.Reliable }),
            links = links.After(position),
            secondary = SecondaryShifts.At(assignment, position),
        };
    }

    private static object System(SpinSystem system) =>
        new
        {
            id = system.Id,
            shifts = system.Shifts,
            sideChain = system.IsSideChain,
            backbone = system.BackboneProbability,
        };

    private static object List(
        IGrouping<Spectrum, PeakAssignment> peaks,
        Dictionary<int, int> positions,
        ILookup<Peak, int?> owners
    ) =>
        new
        {
            name = peaks.Key.Name,
            experiment = peaks.Key.Experiment.Name,
            h = peaks.Key.ProtonColumn,
            n = peaks.Key.NitrogenColumn,
            axes = peaks.Key.Axes.Select(
                (axis, column) =>
                    new
                    {
                        nucleus = axis.Name[0],
                        sweep = axis.SweepWidth ?? 0,
                        offset = Offset(peaks, column),
                    }
            ),
            peaks = peaks.Select(peak => new
            {
                id = peak.Peak.Id,
                at = peak.Peak.Position,
                height = peak.Peak.Height,
                label = peak.Peak.Label,
                by = peak.Explanations.Select(explanation =>
                    explanation.Atoms.Select(atom => new object[] { positions[atom.Residue], atom.Atom })
                ),
                leftover = owners[peak.Peak].FirstOrDefault(),
            }),
        };

    /// <summary>What moves a list onto the assigned shifts. Measured, because not every method records its registration.</summary>
    private static double Offset(IGrouping<Spectrum, PeakAssignment> peaks, int column) =>
        Numbers.Median(
            peaks
                .Where(peak => peak.IsExplained)
                .Select(peak =>
                    Numbers.Wrap(
                        peak.Explanations[0].Atoms[column].Shift - peak.Peak.Position[column],
                        peaks.Key.Axes[column].SweepWidth ?? 0
                    )
                ),
            0
        );
}
