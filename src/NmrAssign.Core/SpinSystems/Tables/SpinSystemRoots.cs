using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Tables;

/// <summary>
/// Makes roots of ready-made spin systems. A table states one reading, but any of its values may be wrong, so the
/// readings without one or two of them stay open too.
/// </summary>
internal sealed class SpinSystemRoots
{
    private const double WrongValueRate = 0.02;
    private const double LeastShare = 1e-6;
    private const double UsualExtraShare = 0.06;

    /// <summary>The range in ppm over which a wrong CA, CB, C or HA may lie.</summary>
    private static readonly double[] WrongValueRange = [40, 60, 15, 4];

    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly SpinSystemReading[][] sources;

    /// <param name="unplaced">How many of the systems an earlier answer left without a residue.</param>
    public SpinSystemRoots(IReadOnlyList<SpinSystem> systems, int amideCount, Sample sample, double? unplaced = null)
    {
        this.systems = systems;
        var generic = new GenericResidue(sample);
        var ownBonus = GlycineBonus(systems.Select(system => system.Own), sample);
        var previousBonus = GlycineBonus(systems.Select(system => system.Previous), sample);
        var extras = Math.Max(2 + (unplaced ?? UsualExtraShare * systems.Count), systems.Count - amideCount);
        var roots = new Root[systems.Count];
        sources = new SpinSystemReading[systems.Count][];
        for (var s = 0; s < systems.Count; s++)
        {
            var system = systems[s];
            var amide = double.IsNaN(system.Amide.H) ? Amide.Unseen : system.Amide;
            var odds = system.BackboneProbability is { } probability
                ? Numbers.Clamp(probability / (1 - probability + 1e-9), 1e-4, 1e3) / Math.Max(1, amideCount)
                : 1 / extras;
            var readings = new List<(Reading Reading, SpinSystemReading Source)>();
            foreach (var source in system.Readings)
            {
                var variants = Variants(source)
                    .Select(variant =>
                    {
                        var (own, previous) = (
                            variant.Own.Has(LinkAtom.CB) ? 1 : ownBonus,
                            variant.Previous.Has(LinkAtom.CB) ? 1 : previousBonus
                        );
                        var density = generic.Density(variant.Own, own) * generic.Density(variant.Previous, previous);
                        return new Reading(
                            variant.Own,
                            variant.Previous,
                            variant.Weight,
                            variant.Weight * density,
                            own,
                            previous,
                            []
                        );
                    })
                    .ToList();
                var scale = source.Probability / variants.Sum(variant => variant.Share);
                readings.AddRange(
                    variants
                        .Where(variant => variant.Share * scale > LeastShare)
                        .Select(variant =>
                            (
                                variant with
                                {
                                    Weight = variant.Weight * scale * odds / generic.Density(amide),
                                    Share = variant.Share * scale,
                                },
                                source
                            )
                        )
                );
            }

            sources[s] = [.. readings.Select(item => item.Source)];
            roots[s] = new Root(amide, [.. readings.Select(item => item.Reading)], system.BackboneProbability ?? 1, 0)
            {
                PreviousAmide = new Amide(system.Readings[0].Shift("H-1"), system.Readings[0].Shift("N-1")),
            };
        }

        Roots = roots;
    }

    public IReadOnlyList<Root> Roots { get; }

    /// <summary>The spin system with one reading first, without the values that the reading takes for wrong.</summary>
    public SpinSystem Build(int root, int readingIndex)
    {
        var (reading, source) = (Roots[root].Readings[readingIndex], sources[root][readingIndex]);
        bool IsKept(RelativeAtom atom) =>
            LinkAtom.IndexOf(atom.Name) is not (>= 0 and var link)
            || atom.Offset > 0
            || (atom.Offset == 0 ? reading.Own : reading.Previous).Has(link);

        return systems[root]
            .ReadAs(
                source.Atoms.All(item => IsKept(item.Atom))
                    ? source
                    : new SpinSystemReading(
                        source.Atoms.Where(item => IsKept(item.Atom)),
                        reading.Share,
                        reading.Own.Blurred,
                        reading.Previous.Blurred
                    )
            );
    }

    /// <summary>One over the rate at which residues other than Gly lack their CB.</summary>
    private static double GlycineBonus(IEnumerable<LinkShifts> residues, Sample sample)
    {
        var others = residues.Where(shifts => !Channel.IsGlycine(shifts, sample.Offset)).ToList();
        return (others.Count + 2.0) / (others.Count(shifts => !shifts.Has(LinkAtom.CB)) + 2);
    }

    private static IEnumerable<(LinkShifts Own, LinkShifts Previous, double Weight)> Variants(SpinSystemReading reading)
    {
        var present = reading.Own.Mask | (reading.Previous.Mask << LinkAtom.Count);
        for (var wrong = 0; wrong < LinkAtom.MaskCount * LinkAtom.MaskCount; wrong++)
        {
            if (
                (wrong & ~present) == 0
                && Enumerable.Range(0, 2 * LinkAtom.Count).Where(value => LinkAtom.In(wrong, value)).ToList()
                    is { Count: <= 2 } dropped
            )
            {
                yield return (
                    reading.Own.Only(~wrong),
                    reading.Previous.Only(~wrong >> LinkAtom.Count),
                    dropped.Aggregate(1.0, (weight, value) =>
                        weight * WrongValueRate / WrongValueRange[value % LinkAtom.Count]
                    )
                );
            }
        }
    }
}
