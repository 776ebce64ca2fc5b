using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>The heavy-tailed density of the mismatch between a residue's shifts and what the next amide sees of them.</summary>
internal sealed class LinkModel
{
    /// <summary>The chance that true neighbours do not match at all.</summary>
    public const double BrokenRate = 3e-4;

    /// <summary>The share of values that overlap has pulled aside.</summary>
    private const double DistortedShare = 0.04;
    private const double GuessWeight = 6;

    private readonly double[] scales;
    private readonly double[] floors;

    private LinkModel(double[] scales, double[] floors)
    {
        this.floors = floors;
        this.scales = [.. scales.Zip(floors, Math.Max)];
    }

    public static LinkModel Usual { get; } =
        new(
            Collections.Make(LinkAtom.Count, atom => 1.25 * AtomScales.Scatter(atom)),
            Collections.Make(LinkAtom.Count, atom => AtomScales.Scatter(atom) / 3)
        );

    /// <summary>Peaks picked without interpolation lie on a grid, and then match no better than its step.</summary>
    public static LinkModel For(IReadOnlyList<SpinSystem> systems) =>
        new(Usual.scales, Collections.Make(LinkAtom.Count, atom =>
            {
                var values = systems
                    .SelectMany(system => new[] { system.Own[atom], system.Previous[atom] })
                    .Where(value => !double.IsNaN(value))
                    .ToList();
                var levels = values.Distinct().OrderBy(value => value).ToList();
                var steps = levels.Skip(1).Zip(levels, (upper, lower) => upper - lower).OrderBy(step => step).ToList();
                var isGrid = steps.Count >= 10 && steps[steps.Count / 2] < 2.1 * steps[steps.Count / 10];
                return Math.Max(Usual.floors[atom], isGrid ? 0.5 * steps[steps.Count / 10] : 0);
            }));

    /// <summary>The likelihood ratio of an amide being the one that a successor sees, against its being any other.</summary>
    public static double AmideRatio(in Amide own, in Amide seenByNext)
    {
        const double ScaleH = 0.006,
            ScaleN = 0.06,
            Gate = 64,
            UsualDensity = 0.04;
        var distance =
            Numbers.Square((own.H - seenByNext.H) / ScaleH)
            + Numbers.Square(Numbers.Wrap(own.N - seenByNext.N, own.SweepN) / ScaleN);
        return distance > Gate ? 0 : Numbers.Student2D(distance, ScaleH * ScaleN) / UsualDensity;
    }

    public double Scale(int atom) => scales[atom];

    /// <summary>The largest mismatch that is still a link.</summary>
    public double Reach(int atom) => Math.Max(2.5 * AtomScales.Resolution(atom), 5 * scales[atom]);

    /// <summary>Over the atoms that both sides show; 1 when there is none.</summary>
    public double Density(in LinkShifts own, in LinkShifts seenByNext)
    {
        double density = 1;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var gap = Math.Abs(own[atom] - seenByNext[atom]);
            if (gap > Reach(atom))
            {
                return 0;
            }

            if (!double.IsNaN(gap))
            {
                var distorted = LinkAtom.In(own.Blurred | seenByNext.Blurred, atom) ? 0.7 : DistortedShare;
                density *=
                    ((1 - distorted) * Numbers.Student(gap, scales[atom]))
                    + (distorted * Numbers.Student(gap, scales[atom] + (0.4 * AtomScales.Resolution(atom))));
            }
        }

        return density;
    }

    /// <summary>The likelihood ratio of two amides seeing the same residue, against their seeing two independent ones.</summary>
    /// <param name="density">The prior density of a residue's shifts.</param>
    public double Ratio(in LinkShifts own, in LinkShifts seenByNext, Func<LinkShifts, double> density)
    {
        var shared = own.Mask & seenByNext.Mask;
        var match = Density(own, seenByNext);
        return shared == 0
            ? 1
            : BrokenRate + (match > 0 ? match / Math.Max(1e-30, density(seenByNext.Only(shared))) : 0);
    }

    /// <summary>The model that fits these pairs of neighbours.</summary>
    public LinkModel Refit(IReadOnlyList<(LinkShifts Own, LinkShifts SeenByNext, double Weight)> links) =>
        new(
            Collections.Make(LinkAtom.Count, atom =>
                Numbers
                    .FitStudent(
                        [
                            .. links
                                .Where(link => !LinkAtom.In(link.Own.Blurred | link.SeenByNext.Blurred, atom))
                                .Select(link => (Gap: link.Own[atom] - link.SeenByNext[atom], link.Weight))
                                .Where(link => Math.Abs(link.Gap) <= Reach(atom))
                                .SelectMany(link =>
                                    new[] { (link.Gap, link.Weight / 2), (-link.Gap, link.Weight / 2) }
                                ),
                        ],
                        (0, Usual.scales[atom]),
                        GuessWeight
                    )
                    .Scale
            ),
            floors
        );
}
