using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>
/// What one 3D list at amides, such as an HNCO or a NOESY, says of a site being a peak: whether the peak's strip shows
/// the other shifts that the prior gives for it.
/// </summary>
internal sealed class StripEvidence
{
    /// <summary>Per ppm. Keeps a shift far from all others from proving too much.</summary>
    private const double LeastDensity = 0.01;

    /// <summary>For each site, the prior shifts along the strip that it should show.</summary>
    private readonly (double Shift, double Probability)[][] expected;

    /// <summary>For each amide, its peaks along the strip, with the density of all the list's peaks there.</summary>
    private readonly (double Shift, double Density)[][] strips;

    private readonly double tolerance;
    private readonly double sweep;
    private readonly double offset;
    private readonly double scale;

    /// <param name="sure">Sites and their amides by the H-N plane alone, to learn how other shifts change.</param>
    private StripEvidence(
        ListFrame frame,
        Molecule molecule,
        Sites sites,
        Amide[] amides,
        List<(int Site, int Amide)> sure
    )
    {
        var spectrum = frame.List.Spectrum;
        var axis = spectrum
            .Axes.Where((_, column) => column != spectrum.ProtonColumn && column != spectrum.NitrogenColumn)
            .Single();
        tolerance = AtomScales.Tolerance(axis.Name[0]);
        sweep = axis.SweepWidth ?? 0;
        expected = Expected(spectrum, axis, molecule, sites);
        strips = StripsAt(amides, frame, axis);

        var gaps = sure.SelectMany(match => expected[match.Site], (match, peak) => Gaps(match.Amide, peak.Shift))
            .Where(some => some.Length > 0)
            .ToList();
        var firstScale = Strips.FirstScale * tolerance;
        double Votes(double trial) => gaps.Sum(some => some.Max(gap => Numbers.Student(gap - trial, firstScale)));
        offset = Numbers.ArgMax(0, Strips.OffsetReach * tolerance, firstScale / 4, Votes);
        var nearest = gaps.Select(some => some.OrderBy(gap => Math.Abs(gap - offset)).First() - offset);
        var matched = nearest.Where(gap => Math.Abs(gap) < 2 * tolerance).Select(gap => (gap, 1.0)).ToList();
        scale = Math.Max(
            Strips.LeastScale * tolerance,
            Numbers.FitStudent(matched, (0, firstScale), Strips.GuessWeight).Scale
        );
    }

    public static bool IsShownBy(PeakList list) =>
        list.Axes.Count == 3 && list.Peaks.Count > 0 && list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 };

    /// <summary>One for each such list.</summary>
    public static List<StripEvidence> Of(AssignmentRequest request, Sites sites, Amide[] amides, List<(int, int)> sure)
    {
        var molecule = new Molecule(request.Sequence);
        var frames = ListRegistration.Of(
            ListRegistration.InFixedOrder(request.Lists.Where(IsShownBy)),
            request.Run,
            _ => [.. amides]
        );
        return [.. frames.Select(frame => new StripEvidence(frame, molecule, sites, amides, sure))];
    }

    /// <summary>The likelihood ratio of an amide's strip being the site's, against any other's.</summary>
    public double Ratio(int site, int amide)
    {
        var strip = strips[amide];
        double ratio = 1;
        foreach (var (shift, probability) in strip.Length == 0 ? [] : expected[site])
        {
            var match = strip.Sum(peak =>
                Numbers.Student(Numbers.Wrap(peak.Shift - shift - offset, sweep), scale) / peak.Density
            );
            ratio *= 1 - probability + (probability * match / strip.Length);
        }

        return ratio;
    }

    private static (double, double)[][] Expected(Spectrum spectrum, SpectrumAxis axis, Molecule molecule, Sites sites)
    {
        var protonAxis = spectrum.Axes[spectrum.ProtonColumn].ExperimentAxis;
        var peaks = new PeakPrediction(molecule)
            .Of(spectrum.Experiment)
            .Where(peak => !peak.IsDiagonal && peak.Atoms[protonAxis].Name == "H");
        var byPosition = peaks.ToLookup(peak => peak.Atoms[protonAxis].Position);
        IEnumerable<(double, double)> Known(PredictedPeak peak)
        {
            var atom = peak.Atoms[axis.ExperimentAxis];
            var rows = sites
                .PriorByPosition[atom.Position]
                .Where(row => molecule.Meant(atom.Position, row.Atom).Contains(atom));
            return rows.Take(1).Select(row => (row.Shift, Strips.MostDetection * peak.Probability));
        }

        return Array.ConvertAll(sites.Positions, position => byPosition[position].SelectMany(Known).ToArray());
    }

    private (double, double)[][] StripsAt(Amide[] amides, ListFrame frame, SpectrumAxis axis)
    {
        var peaks = frame
            .List.Peaks.Select(peak => (Root: frame.PointOf(peak), Shift: frame.PositionOf(peak, axis)))
            .ToList();
        var shifts = peaks.Select(peak => peak.Shift).OrderBy(shift => shift).ToArray();
        var reach = 2 * tolerance;
        double Density(double shift) =>
            LeastDensity
            + ((shifts.LowerBound(shift + reach) - shifts.LowerBound(shift - reach)) / (2 * reach * shifts.Length));
        return Array.ConvertAll(amides, amide =>
            peaks
                .Where(peak => Strip.Overlap(peak.Root, amide, Strips.Reach))
                .Select(peak => (peak.Shift, Density(peak.Shift)))
                .ToArray()
        );
    }

    private double[] Gaps(int amide, double shift) =>
        Array.ConvertAll(strips[amide], peak => Numbers.Wrap(peak.Shift - shift, sweep));
}
