using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>
/// The density of the mismatch between a residue's shifts and what the next amide sees of them: for each atom, a
/// mixture of a narrow Student-t for clean peaks and a wide one for peaks that overlap has distorted.
/// </summary>
internal sealed class LinkModel
{
    /// <summary>The chance that true neighbours do not match at all.</summary>
    public const double BrokenRate = 3e-4;

    // A mismatch's usual and least scale, relative to the picking error of one peak.
    private const double UsualScaleInScatters = 1.25;
    private const double ScatterToLeastScale = 3;

    /// <summary>How many links' worth of evidence the usual scale counts for.</summary>
    private const double GuessWeight = 6;

    /// <summary>The share of values that overlap has pulled aside.</summary>
    private const double DistortedShare = 0.04;

    /// <summary>The same among values that are known to come from a merged peak.</summary>
    private const double DistortedShareOfBlurred = 0.7;
    private const double DistortionInResolutions = 0.4;

    private const double ReachInResolutions = 2.5;
    private const double ReachInScales = 5;
    private const double LeastPriorDensity = 1e-30;

    // The scales of the mismatch of an amide that the next one sees too, in ppm.
    private const double ScaleH = 0.006;
    private const double ScaleN = 0.06;

    private readonly double[] scales;
    private readonly double[] leastScales;

    private LinkModel(double[] scales, double[] leastScales)
    {
        this.leastScales = leastScales;
        this.scales = [.. scales.Zip(leastScales, Math.Max)];
    }

    public static LinkModel Usual { get; } =
        new(
            Collections.Make(LinkAtom.Count, atom => UsualScaleInScatters * AtomScales.Scatter(atom)),
            Collections.Make(LinkAtom.Count, atom => AtomScales.Scatter(atom) / ScatterToLeastScale)
        );

    /// <summary>
    /// The usual model, widened for peaks that were picked without interpolation. Those lie on a grid, and match no
    /// better than half its step.
    /// </summary>
    public static LinkModel For(IReadOnlyList<SpinSystem> systems)
    {
        double LeastScale(int atom) => Math.Max(Usual.leastScales[atom], GridStep(systems, atom) / 2);

        return new LinkModel(Usual.scales, Collections.Make(LinkAtom.Count, LeastScale));
    }

    /// <summary>The density of the mismatch between two sightings of an amide's H or N, per ppm.</summary>
    public static double AmideMismatchDensity(char nucleus, double gap) =>
        Numbers.Student(gap, nucleus == 'H' ? ScaleH : ScaleN);

    /// <summary>The likelihood ratio of an amide being the one that a successor sees, against any other.</summary>
    public static double AmideRatio(in Amide own, in Amide seenByNext)
    {
        const double GateInScales = 8;
        const double UsualAmideDensity = 0.04;

        var gapH = own.H - seenByNext.H;
        var gapN = Numbers.Wrap(own.N - seenByNext.N, own.SweepN);
        var squaredDistance = Numbers.Square(gapH / ScaleH) + Numbers.Square(gapN / ScaleN);
        if (squaredDistance > GateInScales * GateInScales)
        {
            return 0;
        }

        return Numbers.Student2D(squaredDistance, ScaleH * ScaleN) / UsualAmideDensity;
    }

    /// <summary>The scale of a clean mismatch, in ppm.</summary>
    public double Scale(int atom) => scales[atom];

    /// <summary>The largest mismatch that is still a link, in ppm.</summary>
    public double Reach(int atom) =>
        Math.Max(ReachInResolutions * AtomScales.Resolution(atom), ReachInScales * scales[atom]);

    /// <summary>The same model, with no scale below these, now or after a refit.</summary>
    public LinkModel NoSharperThan(Func<int, double> leastScale) =>
        new(scales, Collections.Make(LinkAtom.Count, atom => Math.Max(leastScales[atom], leastScale(atom))));

    /// <summary>The same model with all scales multiplied, as far as their least values allow.</summary>
    public LinkModel Scaled(double factor) => new(Array.ConvertAll(scales, scale => factor * scale), leastScales);

    /// <summary>For one atom, per ppm, however large the gap.</summary>
    public double MismatchDensity(int atom, double gap, bool isBlurred = false)
    {
        var distortedShare = isBlurred ? DistortedShareOfBlurred : DistortedShare;
        var distortedScale = scales[atom] + (DistortionInResolutions * AtomScales.Resolution(atom));
        var clean = (1 - distortedShare) * Numbers.Student(gap, scales[atom]);
        var distorted = distortedShare * Numbers.Student(gap, distortedScale);
        return clean + distorted;
    }

    /// <summary>Over the atoms that both sides show; 1 when there is none.</summary>
    public double Density(in LinkShifts own, in LinkShifts seenByNext)
    {
        double density = 1;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = Math.Abs(own[atom] - seenByNext[atom]);
            if (double.IsNaN(gap))
            {
                continue;
            }

            if (gap > Reach(atom))
            {
                return 0;
            }

            density *= MismatchDensity(atom, gap, IsBlurred(own, seenByNext, atom));
        }

        return density;
    }

    /// <summary>The likelihood ratio of two amides seeing the same residue, against two independent ones.</summary>
    /// <param name="density">The prior density of a residue's shifts.</param>
    public double Ratio(in LinkShifts own, in LinkShifts seenByNext, Func<LinkShifts, double> density)
    {
        var sharedAtoms = own.Mask & seenByNext.Mask;
        if (sharedAtoms == 0)
        {
            return 1;
        }

        var ifLinked = Density(own, seenByNext);
        if (ifLinked > 0)
        {
            var byChance = Math.Max(LeastPriorDensity, density(seenByNext.Only(sharedAtoms)));
            return BrokenRate + (ifLinked / byChance);
        }

        return BrokenRate;
    }

    /// <summary>The model that fits these pairs of neighbours.</summary>
    public LinkModel Refit(IReadOnlyList<(LinkShifts Own, LinkShifts SeenByNext, double Weight)> links)
    {
        var fittedScales = new double[LinkAtom.Count];
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gaps = new List<(double Gap, double Weight)>();
            foreach (var (own, seenByNext, weight) in links)
            {
                var gap = own[atom] - seenByNext[atom];
                if (!IsBlurred(own, seenByNext, atom) && Math.Abs(gap) <= Reach(atom))
                {
                    // Each gap enters with both signs, which centres the fit on zero.
                    gaps.Add((gap, weight / 2));
                    gaps.Add((-gap, weight / 2));
                }
            }

            fittedScales[atom] = Numbers.FitStudent(gaps, (0, Usual.scales[atom]), GuessWeight).Scale;
        }

        return new LinkModel(fittedScales, leastScales);
    }

    private static bool IsBlurred(in LinkShifts own, in LinkShifts seenByNext, int atom) =>
        LinkAtom.In(own.Blurred | seenByNext.Blurred, atom);

    /// <summary>The spacing of the grid on which an atom's shifts lie; 0 when they lie on none.</summary>
    private static double GridStep(IReadOnlyList<SpinSystem> systems, int atom)
    {
        const int LeastSteps = 10;
        const int Deciles = 10;

        // On a grid, most distinct values lie one or two steps from the next. Off it, the steps vary far more.
        const double MostMedianToFirstDecile = 2.1;

        var shifts = systems.SelectMany(system => new[] { system.Own[atom], system.Previous[atom] });
        var levels = shifts.Where(shift => !double.IsNaN(shift)).Distinct().OrderBy(shift => shift).ToList();
        var steps = levels.Skip(1).Zip(levels, (upper, lower) => upper - lower).OrderBy(step => step).ToList();
        if (steps.Count < LeastSteps)
        {
            return 0;
        }

        var median = steps[steps.Count / 2];
        var firstDecile = steps[steps.Count / Deciles];
        return median < MostMedianToFirstDecile * firstDecile ? firstDecile : 0;
    }
}
