using NmrAssign.Proteins;

namespace NmrAssign.Results.Perturbations;

/// <summary>One residue's amide under one condition.</summary>
/// <param name="Height">Of its peak in the 2D list; null where that is not known.</param>
internal sealed record AmideCall(string Type, Amide Amide, bool Reliable, double? Height = null);

/// <summary>All amides under one condition.</summary>
/// <param name="List">The name of the 2D list; null without one.</param>
/// <param name="Calls">By residue number.</param>
internal sealed record AmideState(string? List, Dictionary<int, AmideCall> Calls)
{
    public static AmideState Of(Assignment assignment)
    {
        var spectrum = assignment.Peaks.Select(peak => peak.Peak.Spectrum).FirstOrDefault(IsAmidePlane);
        var heights = assignment
            .Peaks.Where(peak => peak.Peak.Spectrum == spectrum)
            .SelectMany(
                peak => peak.Explanations,
                (peak, by) => (Proton: by.Atoms[spectrum!.ProtonColumn], peak.Height)
            )
            .Where(item => item.Proton.Atom == "H")
            .ToLookup(item => item.Proton.Residue, item => item.Height);
        AmideCall CallOf(ResidueAssignment residue)
        {
            var amide = new Amide(residue.H!.Value, residue.N!.Value, residue.SpinSystem?.NitrogenSweepWidth ?? 0);
            return new AmideCall(residue.Type, amide, residue.Reliable, heights[residue.Number].Max());
        }

        var assigned = assignment.Residues.Where(residue => residue is { H: not null, N: not null });
        return new AmideState(spectrum?.Name, assigned.ToDictionary(residue => residue.Number, CallOf));
    }

    /// <summary>The prior that a transfer started from; null for any other assignment.</summary>
    public static AmideState? Before(Assignment assignment)
    {
        var protons = assignment
            .Origin.Where(shift => shift.Atom == "H")
            .GroupBy(shift => shift.Residue, (_, same) => same.First());
        var nitrogens = assignment.Origin.Where(shift => shift.Atom == "N").ToLookup(shift => shift.Residue);
        AmideCall CallOf(ChemicalShift proton) =>
            new(
                proton.ResidueType ?? "",
                new Amide(proton.Shift, nitrogens[proton.Residue].First().Shift),
                proton.Reliable
            );
        var calls = protons
            .Where(proton => nitrogens.Contains(proton.Residue))
            .ToDictionary(proton => proton.Residue, CallOf);
        return calls.Count == 0 ? null : new AmideState(List: null, calls);
    }

    private static bool IsAmidePlane(Spectrum spectrum) =>
        spectrum is { Axes.Count: 2, ProtonColumn: >= 0, NitrogenColumn: >= 0 };
}
