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
    private const double LeastShare = 1e-6;

    /// <summary>The share of a table's spin systems that belong to no residue.</summary>
    private const double UsualExtraShare = 0.06;
    private const double ExtraPseudocount = 2;
    private const double MissingBetaPseudocount = 2;

    // The limits on the odds that grouping gave for a backbone amide, and what keeps them finite.
    private const double LeastBackboneOdds = 1e-4;
    private const double MostBackboneOdds = 1e3;
    private const double LeastDoubt = 1e-9;

    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly GenericResidue generic;
    private readonly double ownGlycineBonus;
    private readonly double previousGlycineBonus;

    /// <summary>For each reading of each root, the spin system's reading of which it is a variant.</summary>
    private readonly List<SpinSystemReading[]> sources = [];
    private readonly List<Root> roots = [];

    /// <param name="amideCount">How many amides the sequence has.</param>
    /// <param name="unplaced">How many of the systems an earlier answer left without a residue.</param>
    public SpinSystemRoots(IReadOnlyList<SpinSystem> systems, int amideCount, Sample sample, double? unplaced = null)
    {
        this.systems = systems;
        generic = new GenericResidue(sample);
        ownGlycineBonus = GlycineBonus(systems.Select(system => system.Own), sample);
        previousGlycineBonus = GlycineBonus(systems.Select(system => system.Previous), sample);

        var expectedExtras = ExtraPseudocount + (unplaced ?? UsualExtraShare * systems.Count);
        var extraCount = Math.Max(expectedExtras, systems.Count - amideCount);
        foreach (var system in systems)
        {
            AddRoot(system, PriorOdds(system, amideCount, extraCount));
        }
    }

    /// <summary>One for each spin system.</summary>
    public IReadOnlyList<Root> Roots => roots;

    /// <summary>The spin system with one reading first, without the values that the reading takes for wrong.</summary>
    public SpinSystem Build(int root, int readingIndex)
    {
        var reading = roots[root].Readings[readingIndex];
        var source = sources[root][readingIndex];
        var kept = source.Atoms.Where(item => Keeps(reading, item.Atom)).ToList();
        if (kept.Count == source.Atoms.Count)
        {
            return systems[root].ReadAs(source);
        }

        var corrected = new SpinSystemReading(kept, reading.Share, reading.Own.Blurred, reading.Previous.Blurred);
        return systems[root].ReadAs(corrected);
    }

    /// <summary>Only the linking atoms of the own and of the preceding residue can be taken for wrong.</summary>
    private static bool Keeps(Reading reading, RelativeAtom atom)
    {
        var linkAtom = LinkAtom.IndexOf(atom.Name);
        if (linkAtom < 0 || atom.Offset > 0)
        {
            return true;
        }

        var shifts = atom.Offset == 0 ? reading.Own : reading.Previous;
        return shifts.Has(linkAtom);
    }

    /// <summary>One over the rate at which residues other than Gly lack their CB.</summary>
    private static double GlycineBonus(IEnumerable<LinkShifts> residues, Sample sample)
    {
        var others = residues.Where(shifts => !Channel.IsGlycine(shifts, sample.Offset)).ToList();
        var withoutBeta = others.Count(shifts => !shifts.Has(LinkAtom.CB));
        return (others.Count + MissingBetaPseudocount) / (withoutBeta + MissingBetaPseudocount);
    }

    /// <summary>The odds that a spin system is one particular residue, against its being none.</summary>
    private static double PriorOdds(SpinSystem system, int amideCount, double extraCount)
    {
        if (system.BackboneProbability is not { } probability)
        {
            return 1 / extraCount;
        }

        var backboneOdds = probability / (1 - probability + LeastDoubt);
        return Numbers.Clamp(backboneOdds, LeastBackboneOdds, MostBackboneOdds) / Math.Max(1, amideCount);
    }

    private void AddRoot(SpinSystem system, double priorOdds)
    {
        var amide = double.IsNaN(system.Amide.H) ? Amide.Unseen : system.Amide;
        var amideDensity = generic.Density(amide);
        var readings = new List<Reading>();
        var readingSources = new List<SpinSystemReading>();
        foreach (var source in system.Readings)
        {
            // The variants share out the probability of their source.
            var variants = ReadingVariant.AllOf(source).Select(Unscaled).ToList();
            var scale = source.Probability / variants.Sum(variant => variant.Share);
            foreach (var variant in variants.Where(variant => variant.Share * scale > LeastShare))
            {
                var weight = variant.Weight * scale * priorOdds / amideDensity;
                readings.Add(variant with { Weight = weight, Share = variant.Share * scale });
                readingSources.Add(source);
            }
        }

        var root = new Root(amide, [.. readings], system.BackboneProbability ?? 1, SideChainProbability: 0)
        {
            PreviousAmide = new Amide(system.Readings[0].Shift("H-1"), system.Readings[0].Shift("N-1")),
        };
        roots.Add(root);
        sources.Add([.. readingSources]);
    }

    /// <summary>A reading whose weight and share are right only relative to its source's other variants.</summary>
    private Reading Unscaled(ReadingVariant variant)
    {
        var (own, previous, weight) = variant;
        var ownBonus = own.Has(LinkAtom.CB) ? 1 : ownGlycineBonus;
        var previousBonus = previous.Has(LinkAtom.CB) ? 1 : previousGlycineBonus;
        var density = generic.Density(own, ownBonus) * generic.Density(previous, previousBonus);
        return new Reading(own, previous, weight, Share: weight * density, ownBonus, previousBonus, Peaks: []);
    }
}
