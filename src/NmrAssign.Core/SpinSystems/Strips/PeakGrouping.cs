using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Turns registered lists into roots with their readings, and refines both as beliefs about the roots improve.</summary>
internal sealed class PeakGrouping
{
    private const int FirstRounds = 3;
    private const double LeastProbabilityWithoutAnchor = 0.003;
    private const double LeastWeight = 0.005;

    private readonly RunContext run;
    private readonly RootFinder finder;
    private readonly RootCensus census = new();
    private readonly PeakIndex index;
    private List<Strip> strips;

    public PeakGrouping(RegisteredLists data, bool deuterated, RunContext run)
    {
        this.run = run;
        Data = data;
        Sample = SampleGuess.FromPeaks(data.Lists, deuterated);
        finder = new RootFinder(data.Lists);
        index = new PeakIndex(data.Lists);
        strips = finder.FromAnchors();
        if (strips.Count == 0)
        {
            strips = [.. finder.FromLeftovers(strips, index, _ => true).Select(found => found.Strip)];
        }

        var nearest = NearestPeaks();
        var members = strips
            .Select(strip => nearest[strip].Concat(strip.Anchor is null ? [] : [strip.Anchor]).ToList())
            .ToList();
        foreach (var list in data.Lists)
        {
            ListEstimation.Guess(list, members, Sample.Offset);
        }

        for (var s = 0; s < strips.Count; s++)
        {
            strips[s].GuessStrength(members[s]);
        }

        Read();
        for (var round = 0; round < FirstRounds; round++)
        {
            Refine(
                [
                    .. Roots.Select(root =>
                        root.Readings.Select(reading => reading.Share * root.BackboneProbability).ToArray()
                    ),
                ],
                Sample
            );
        }
    }

    public RegisteredLists Data { get; }

    public Sample Sample { get; private set; }

    public IReadOnlyList<Root> Roots { get; private set; } = [];

    /// <summary>One for each root.</summary>
    public IReadOnlyList<Strip> Strips => strips;

    /// <summary>Learns from, for each reading of each root, the probability that it is a residue's; then reads all strips anew.</summary>
    public void Refine(double[][] beliefs, Sample sample)
    {
        Sample = sample;
        var placed = beliefs.Select(root => Math.Min(1, root.Sum())).ToArray();
        var explained = new double[Data.PeakCount];
        var readings = new List<WeightedReading>();
        for (var s = 0; s < strips.Count; s++)
        {
            var root = Roots[s];
            var all = root
                .Readings.Select(
                    (reading, k) =>
                        new WeightedReading(strips[s], reading, beliefs[s][k] + ((1 - placed[s]) * reading.Share))
                )
                .ToList();
            Settle(strips[s], all, explained);
            readings.AddRange(
                all.Select((item, k) => item with { Weight = beliefs[s][k] }).Where(item => item.Weight > LeastWeight)
            );
            strips[s].Existence = strips[s].Anchor is not null
                ? 1
                : Numbers.Clamp(placed[s] + root.SideChainProbability, 0.1, 1);
        }

        census.Learn(strips, Roots, placed);
        foreach (var list in Data.Lists)
        {
            ListEstimation.Learn(list, readings, strips, explained, Sample.Offset);
        }

        strips = [.. strips.Where((strip, s) => strip.Anchor is not null || IsWorthKeeping(Roots[s], placed[s]))];
        foreach (var (strip, peaks) in finder.FromLeftovers(strips, index, peak => explained[peak.Index] < 0.6))
        {
            strip.GuessStrength(peaks);
            strips.Add(strip);
        }

        Read();
    }

    private static bool IsWorthKeeping(Root root, double placed) =>
        root.Readings[0].Peaks.Count(use => !use.Hidden) >= 2
        && Math.Max(placed, root.BackboneProbability + root.SideChainProbability) > LeastProbabilityWithoutAnchor;

    /// <summary>Moves a strip onto its peaks, takes its strength from them, and marks them as explained.</summary>
    private void Settle(Strip strip, List<WeightedReading> readings, double[] explained)
    {
        var uses = readings
            .SelectMany(item => item.Reading.Peaks.Where(use => !use.Hidden).Select(use => (Use: use, item.Weight)))
            .GroupBy(item => item.Use, item => item.Weight)
            .Select(same =>
                (
                    same.Key.Peak,
                    Usual: same.Key.Channel.HeightAt(same.Key.Peak.X, Sample.Offset).Centre,
                    Weight: same.Sum()
                )
            )
            .ToList();
        if (strip.Anchor is { } anchor)
        {
            uses.Add((anchor, anchor.List.TypicalTop, 1));
        }

        uses.ForEach(use => explained[use.Peak.Index] += use.Weight);
        strip.Amide = RootFinder.Centre(strip.Amide, uses.Select(use => (use.Peak, use.Weight)));
        var measured = uses.Where(use => use.Peak.Sign != 0).ToList();
        if (measured.Sum(use => use.Weight) is var total and > 0.5)
        {
            strip.Strength = measured.Sum(use => use.Weight * (use.Peak.LogHeight - use.Usual)) / total;
        }
    }

    private void Read()
    {
        PeakEvidence.Weigh(strips, index, Data.PeakCount, Sample.Offset);
        var generic = new GenericResidue(Sample);
        var reader = new StripReader(Data.Lists, generic, Sample.Offset);
        var nearest = NearestPeaks();
        Roots = run.InParallel(strips.Count, s =>
            census.Weigh(
                strips[s],
                reader.Read(strips[s]),
                strips,
                generic.Density(strips[s].Amide),
                SideChainAmides.Intensity(strips[s], nearest, Sample.Offset)
            )
        );
    }

    private Dictionary<Strip, List<StripPeak>> NearestPeaks()
    {
        var owners = strips
            .SelectMany(strip => index.Near(strip.Amide).Select(peak => (Peak: peak, Strip: strip)))
            .GroupBy(item => item.Peak, item => item.Strip)
            .ToLookup(near => near.Best(strip => -near.Key.Distance(strip.Amide))!, near => near.Key);
        return strips.ToDictionary(strip => strip, strip => owners[strip].ToList());
    }
}
