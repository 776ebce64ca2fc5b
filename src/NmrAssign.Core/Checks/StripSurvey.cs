using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Checks;

/// <summary>What registration and grouping measure of the amide-rooted lists, without the sequence.</summary>
internal sealed class StripSurvey
{
    /// <summary>Rarer pathways are leaks, which a list need not show.</summary>
    public const double UsualPathway = 0.25;

    /// <summary>Fewer peaks or strips than this prove nothing.</summary>
    public const int Fewest = 10;

    /// <summary>Per ppm; below it an atom is as good as never seen.</summary>
    private const double RareDensity = 5e-4;

    private readonly List<List<PeakUse>> sides;

    private StripSurvey(PeakGrouping grouping)
    {
        (Lists, Offset) = (grouping.Data.Lists, grouping.Sample.Offset);
        var backbone = grouping.Roots.Where(root => root.BackboneProbability > 0.5).ToList();
        sides =
        [
            .. backbone
                .SelectMany(root =>
                    root.Readings[0].Peaks.Where(use => !use.Hidden).GroupBy(use => use.Channel.IsPrevious)
                )
                .Select(side => side.ToList()),
        ];
        StripRegistration.Refine(Lists, sides);

        // A misnamed list makes true amides look unlikely, so these strips are chosen by their place alone.
        var amides = grouping
            .Roots.Where(
                (root, s) => root.SideChainProbability < 0.5 && grouping.Strips[s].Anchoring == Anchoring.Anchored
            )
            .Select(root => root.Amide)
            .ToList();
        var index = new PeakIndex(Lists);
        Strips =
        [
            .. amides
                .Where(amide => amides.Count(other => Strip.Overlap(amide, other, 1.5)) == 1)
                .Select(amide =>
                    index.Near(amide).Where(peak => Strip.Overlap(amide, peak.AsAmide())).ToLookup(peak => peak.List)
                ),
        ];
    }

    public IReadOnlyList<StripList> Lists { get; }

    public CarbonOffset Offset { get; }

    /// <summary>For each amide that overlaps no other, its peaks by list.</summary>
    public IReadOnlyList<ILookup<StripList, StripPeak>> Strips { get; }

    /// <summary>Null when no list has strips.</summary>
    public static StripSurvey? Of(IReadOnlyList<PeakList> lists, bool deuterated, RunContext run) =>
        lists.Any(list => StripList.From(list)?.X is not null)
            ? new StripSurvey(new PeakGrouping(new RegisteredLists(lists, run, _ => { }), deuterated, run))
            : null;

    public static IEnumerable<Channel> Usual(StripList list) =>
        list.Channels.Where(channel => channel.Pathway.Probability >= UsualPathway);

    /// <summary>The linking atom that a peak's position points to, whatever its list is said to be; -1 for none.</summary>
    public int AtomOf(StripPeak peak)
    {
        int[] atoms =
            peak.List.Channels[0].Atom == LinkAtom.HA ? [LinkAtom.HA] : [LinkAtom.CA, LinkAtom.CB, LinkAtom.C];
        double Density(int atom) => AtomDensity.Of(LinkAtom.Names[atom]).At(peak.X - Offset.Of(atom));
        return atoms.Where(atom => Density(atom) > RareDensity).OrderByDescending(Density).DefaultIfEmpty(-1).First();
    }

    /// <summary>Whether enough of a list's atoms are seen twice for the scatter along its strips to be a measurement.</summary>
    public bool MeasuresAlongStrips(StripList list) =>
        sides
            .SelectMany(side => side.GroupBy(use => use.Channel.Atom))
            .Count(same => same.Count() > 1 && same.Any(use => use.Peak.List == list)) >= Fewest;

    /// <summary>The share of positive peaks where only CA, and where only CB, can lie; null without enough signed peaks of both.</summary>
    public (double CA, double CB)? PositiveShares(StripList list)
    {
        // Gly CA and Ser and Thr CB lie outside these ranges, and may have either sign.
        List<StripPeak> Between(double low, double high) =>
            [
                .. Strips.SelectMany(strip =>
                    strip[list]
                        .Where(peak =>
                            peak.Sign != 0 && peak.X - Offset.Aliphatic > low && peak.X - Offset.Aliphatic < high
                        )
                        .OrderByDescending(peak => peak.LogHeight)
                        .Take(1)
                ),
            ];
        var (alpha, beta) = (Between(50, 61), Between(15, 42));
        return list.X is { Sweep: 0 } && alpha.Count >= Fewest && beta.Count >= Fewest
            ? (alpha.Average(peak => peak.Sign > 0 ? 1.0 : 0), beta.Average(peak => peak.Sign > 0 ? 1.0 : 0))
            : null;
    }
}
