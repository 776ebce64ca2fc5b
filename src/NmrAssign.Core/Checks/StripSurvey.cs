using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>What registration and grouping measure of the amide-rooted lists, without the sequence.</summary>
internal sealed class StripSurvey
{
    /// <summary>Pathways that are less probable than this are leaks, which a list need not show.</summary>
    public const double UsualProbability = 0.25;

    /// <summary>Fewer peaks or strips than this prove nothing.</summary>
    public const int Fewest = 10;

    /// <summary>Per ppm; below it an atom is as good as never seen.</summary>
    private const double RareDensity = 5e-4;

    /// <summary>An amide is isolated if no other lies within this many line widths.</summary>
    private const double IsolationWidths = 1.5;

    /// <summary>Peaks within this many line widths are taken for one amide's.</summary>
    private const double SameAmideWidths = 0.5;

    // In ppm. Gly CA and Ser and Thr CB lie outside these ranges, and may have either sign.
    private static readonly (double Low, double High) OnlyCA = (50, 61);
    private static readonly (double Low, double High) OnlyCB = (15, 42);

    /// <summary>For each backbone amide, the peaks of its own residue and, apart, those of the one before.</summary>
    private readonly List<List<PeakUse>> peaksByResidue;

    private StripSurvey(PeakGrouping grouping)
    {
        Lists = grouping.Data.Lists;
        Offset = grouping.Sample.Offset;
        peaksByResidue = PeaksByResidue(grouping);
        StripAxisFit.Refit(Lists, peaksByResidue);
        Strips = IsolatedStrips(AnchoredAmides(grouping), Lists);
    }

    private StripSurvey(IReadOnlyList<StripList> lists, bool deuterated)
    {
        Lists = lists;
        Offset = SampleGuess.FromPeaks(lists, deuterated).Offset;
        peaksByResidue = [];
        Strips = IsolatedStrips(ReferenceAmides(lists), lists);
    }

    public IReadOnlyList<StripList> Lists { get; }

    /// <summary>The error of the 13C referencing.</summary>
    public CarbonOffset Offset { get; }

    /// <summary>For each amide that overlaps no other, its peaks by list.</summary>
    public IReadOnlyList<ILookup<StripList, StripPeak>> Strips { get; }

    /// <summary>Null when no list has strips.</summary>
    public static StripSurvey? Of(IReadOnlyList<PeakList> lists, bool deuterated, RunContext run)
    {
        if (!HaveStrips(lists))
        {
            return null;
        }

        var registered = new RegisteredLists(lists, run, _ => { });
        return new StripSurvey(new PeakGrouping(registered, deuterated, run));
    }

    /// <summary>Without the grouping, and so without the scatter along strips. Null when no list has strips.</summary>
    public static StripSurvey? Quick(IReadOnlyList<PeakList> lists, bool deuterated, RunContext run) =>
        HaveStrips(lists) ? new StripSurvey(new RegisteredLists(lists, run, _ => { }).Lists, deuterated) : null;

    public static IEnumerable<Pathway> UsualPathways(Experiment experiment) =>
        experiment.Pathways.Where(pathway => pathway.Probability >= UsualProbability);

    public static IEnumerable<Channel> UsualChannels(StripList list) =>
        list.Channels.Where(channel => channel.Pathway.Probability >= UsualProbability);

    /// <summary>Whether a list has strips that are not aliased and show only linking atoms.</summary>
    public static bool IsPlain(StripList list) => list is { X.Sweep: 0, OtherPathways: [] };

    /// <summary>The linking atom that a peak's position points to, whatever its list is called; -1 for none.</summary>
    public int AtomOf(StripPeak peak)
    {
        var isProtonAxis = peak.List.Channels[0].Atom == LinkAtom.HA;
        int[] candidates = isProtonAxis ? [LinkAtom.HA] : [LinkAtom.CA, LinkAtom.CB, LinkAtom.C];
        var likeliest = -1;
        var highestDensity = RareDensity;
        foreach (var atom in candidates)
        {
            var density = AtomDensity.Of(LinkAtom.Names[atom]).At(peak.X - Offset.Of(atom));
            if (density > highestDensity)
            {
                likeliest = atom;
                highestDensity = density;
            }
        }

        return likeliest;
    }

    /// <summary>Whether enough of a list's atoms are seen twice to measure the scatter along its strips.</summary>
    public bool MeasuresAlongStrips(StripList list)
    {
        var peaksByAtom = peaksByResidue.SelectMany(uses => uses.GroupBy(use => use.Channel.Atom));
        return peaksByAtom.Count(uses => uses.Count() > 1 && uses.Any(use => use.Peak.List == list)) >= Fewest;
    }

    /// <summary>The signs where only CA or only CB can lie; null with too few signed peaks of either.</summary>
    public SignShares? PositiveShares(StripList list)
    {
        var alpha = TallestSignedPeaks(list, OnlyCA);
        var beta = TallestSignedPeaks(list, OnlyCB);
        if (list.X is not { Sweep: 0 } || alpha.Count < Fewest || beta.Count < Fewest)
        {
            return null;
        }

        return new SignShares(PositiveShare(alpha), PositiveShare(beta));
    }

    private static bool HaveStrips(IReadOnlyList<PeakList> lists) =>
        lists.Any(list => StripList.From(list)?.X is not null);

    private static double PositiveShare(List<StripPeak> peaks) =>
        peaks.Count(peak => peak.Sign > 0) / (double)peaks.Count;

    private static List<List<PeakUse>> PeaksByResidue(PeakGrouping grouping)
    {
        var peaks = new List<List<PeakUse>>();
        foreach (var root in grouping.Roots.Where(root => root.BackboneProbability > 0.5))
        {
            var visible = root.Readings[0].Peaks.Where(use => !use.Hidden);
            peaks.AddRange(visible.GroupBy(use => use.Channel.IsPrevious).Select(uses => uses.ToList()));
        }

        return peaks;
    }

    /// <summary>A misnamed list makes true amides look unlikely, so these strips are chosen by place alone.</summary>
    private static List<Amide> AnchoredAmides(PeakGrouping grouping) =>
        grouping
            .Roots.Where(
                (root, k) => root.SideChainProbability < 0.5 && grouping.Strips[k].Anchoring == Anchoring.Anchored
            )
            .Select(root => root.Amide)
            .ToList();

    /// <summary>The places of the reference list's peaks. A 3D list shows each several times.</summary>
    private static List<Amide> ReferenceAmides(IReadOnlyList<StripList> lists)
    {
        var amides = new List<Amide>();
        foreach (var amide in RegisteredLists.Reference(lists).Peaks.Select(peak => peak.AsAmide()))
        {
            if (!amides.Exists(other => Strip.Overlap(amide, other, SameAmideWidths)))
            {
                amides.Add(amide);
            }
        }

        return amides;
    }

    private static List<ILookup<StripList, StripPeak>> IsolatedStrips(
        List<Amide> amides,
        IReadOnlyList<StripList> lists
    )
    {
        var index = new PeakIndex(lists);
        var strips = new List<ILookup<StripList, StripPeak>>();
        foreach (var amide in amides)
        {
            var overlapsOnlyItself = amides.Count(other => Strip.Overlap(amide, other, IsolationWidths)) == 1;
            if (overlapsOnlyItself)
            {
                var peaks = index.Near(amide).Where(peak => Strip.Overlap(amide, peak.AsAmide()));
                strips.Add(peaks.ToLookup(peak => peak.List));
            }
        }

        return strips;
    }

    /// <summary>From each strip that has one in a range of 13C shifts, the list's tallest peak with a sign.</summary>
    private List<StripPeak> TallestSignedPeaks(StripList list, (double Low, double High) range)
    {
        bool IsSignedAndInRange(StripPeak peak)
        {
            var shift = peak.X - Offset.Aliphatic;
            return peak.Sign != 0 && shift > range.Low && shift < range.High;
        }

        var tallest = Strips.Select(strip => strip[list].Where(IsSignedAndInRange).Best(peak => peak.LogHeight));
        return [.. tallest.OfType<StripPeak>()];
    }
}
