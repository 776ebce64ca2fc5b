using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Refinement;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Turns registered lists into roots with their readings, and refines both as beliefs about the roots improve, in the
/// manner of expectation maximisation.
/// </summary>
internal sealed class PeakGrouping
{
    private readonly RunContext run;
    private readonly RootFinder finder;
    private readonly RootCensus census = new();
    private readonly PeakIndex index;
    private List<Strip> strips;

    public PeakGrouping(RegisteredLists data, bool deuterated, RunContext run)
    {
        this.run = run;
        Data = data;
        foreach (var list in data.Lists)
        {
            list.RemoveSideLobes();
        }

        Sample = SampleGuess.FromPeaks(data.Lists, deuterated);
        index = new PeakIndex(data.Lists);
        finder = new RootFinder(data.Lists, index, run);
        strips = finder.FromAnchors();
        if (strips.Count == 0)
        {
            strips = finder.FromLeftovers(known: [], isUnexplained: _ => true).ConvertAll(found => found.Strip);
        }

        MakeFirstGuesses();
        ReadStrips(known: []);
        for (var round = 0; round < Tuning.FirstRounds && !run.OutOfTime(); round++)
        {
            Refine([.. Roots.Select(BeliefsWithoutSequence)], Sample);
        }
    }

    public RegisteredLists Data { get; }

    public Sample Sample { get; private set; }

    public IReadOnlyList<Root> Roots { get; private set; } = [];

    /// <summary>One for each root.</summary>
    public IReadOnlyList<Strip> Strips => strips;

    /// <summary>Learns the properties of the strips and lists, then reads all strips anew.</summary>
    /// <param name="beliefs">For each reading of each root, the probability that it is a residue's.</param>
    public void Refine(double[][] beliefs, Sample sample)
    {
        Sample = sample;
        var placed = beliefs.Select(ofRoot => Math.Min(1, ofRoot.Sum())).ToArray();
        var explained = new double[Data.PeakCount];
        for (var s = 0; s < strips.Count; s++)
        {
            var members = Members(strips[s], Roots[s], beliefs[s], placed[s]);
            foreach (var member in members)
            {
                explained[member.Peak.Index] += member.Weight;
            }

            FitStrip(strips[s], members);
            strips[s].Existence = Existence(strips[s], Roots[s], placed[s]);
        }

        census.Learn(strips, Roots, placed);
        var readings = BelievedReadings(beliefs);
        foreach (var list in Data.Lists)
        {
            ListEstimation.Learn(list, readings, strips, explained, Sample.Offset);
        }

        RenewStrips(placed, explained);
        ReadStrips(known: []);
        RemoveCopies();
    }

    private static double[] BeliefsWithoutSequence(Root root) =>
        [.. root.Readings.Select(reading => reading.Share * root.BackboneProbability)];

    /// <summary>Moves a strip onto its peaks, and takes its strength from them.</summary>
    private static void FitStrip(Strip strip, List<Member> members)
    {
        strip.Amide = RootFinder.Centre(strip.Amide, members.Select(member => (member.Peak, member.Weight)));

        var measured = members.FindAll(member => member.Peak.HasHeight);
        var totalWeight = measured.Sum(member => member.Weight);
        if (totalWeight > Tuning.LeastWeightForStrength)
        {
            var excess = measured.Sum(member => member.Weight * (member.Peak.LogHeight - member.UsualLogHeight));
            strip.Strength = excess / totalWeight;
        }
    }

    private static double Existence(Strip strip, Root root, double placed) =>
        strip.Anchor is not null ? 1 : Numbers.Clamp(placed + root.SideChainProbability, Tuning.LeastExistence, 1);

    private static bool IsWorthKeeping(Root root, double placed)
    {
        var peakCount = root.Readings[0].Peaks.Count(use => !use.Hidden);
        var probability = Math.Max(placed, root.BackboneProbability + root.SideChainProbability);
        return peakCount >= Tuning.LeastPeaksToKeep && probability > Tuning.LeastProbabilityToKeep;
    }

    /// <summary>
    /// Guesses the lists' properties and the strips' strengths, giving each peak to its nearest strip.
    /// </summary>
    private void MakeFirstGuesses()
    {
        var peaksByStrip = NearestPeaks();
        foreach (var strip in strips)
        {
            if (strip.Anchor is { } anchor)
            {
                peaksByStrip[strip].Add(anchor);
            }
        }

        foreach (var list in Data.Lists)
        {
            ListGuess.Make(list, peaksByStrip.Values, Sample.Offset);
        }

        foreach (var strip in strips)
        {
            strip.GuessStrength(peaksByStrip[strip]);
        }
    }

    /// <summary>The peaks of all of a root's readings, then its 2D peak.</summary>
    private List<Member> Members(Strip strip, Root root, double[] beliefs, double placed)
    {
        var uses = new List<(PeakUse Use, double Weight)>();
        for (var k = 0; k < root.Readings.Length; k++)
        {
            // A root that is no residue still accounts for peaks, by the prior shares of its readings.
            var reading = root.Readings[k];
            var weight = beliefs[k] + ((1 - placed) * reading.Share);
            uses.AddRange(reading.Peaks.Where(use => !use.Hidden).Select(use => (use, weight)));
        }

        var members = new List<Member>();
        foreach (var weights in uses.GroupBy(item => item.Use, item => item.Weight))
        {
            var use = weights.Key;
            var usualHeight = use.Channel.HeightAt(use.Peak.X, Sample.Offset);
            members.Add(new Member(use.Peak, usualHeight.Centre, weights.Sum()));
        }

        if (strip.Anchor is { } anchor)
        {
            members.Add(new Member(anchor, anchor.List.TypicalTop, Weight: 1));
        }

        return members;
    }

    private List<WeightedReading> BelievedReadings(double[][] beliefs)
    {
        var believed = new List<WeightedReading>();
        for (var s = 0; s < strips.Count; s++)
        {
            for (var k = 0; k < Roots[s].Readings.Length; k++)
            {
                if (beliefs[s][k] > Tuning.LeastBelief)
                {
                    believed.Add(new WeightedReading(strips[s], Roots[s].Readings[k], beliefs[s][k]));
                }
            }
        }

        return believed;
    }

    /// <summary>Drops the unlikely strips that have no 2D peak, and adds strips for unexplained peaks.</summary>
    private void RenewStrips(double[] placed, double[] explained)
    {
        bool IsUnexplained(StripPeak peak) => explained[peak.Index] < Tuning.ExplainedProbability;

        strips = [.. strips.Where((strip, s) => strip.Anchor is not null || IsWorthKeeping(Roots[s], placed[s]))];
        foreach (var (strip, peaks) in finder.FromLeftovers(strips, IsUnexplained))
        {
            strip.GuessStrength(peaks);
            strips.Add(strip);
        }
    }

    /// <param name="known">Roots that need not be read again.</param>
    private void ReadStrips(Dictionary<Strip, Root> known)
    {
        PeakEvidence.Weigh(strips, index, Data.PeakCount, Sample.Offset);
        var generic = new GenericResidue(Sample);
        var nearestPeaks = NearestPeaks();
        Root Read(Strip strip, int number)
        {
            if (number >= Tuning.StripsReadAfterTimeLimit && run.OutOfTime())
            {
                return new Root(strip.Amide, [DraftReading.Empty.ToReading(scale: 0, 1)], 0, 0);
            }

            var drafts = new StripReader(strip, Data.Lists, generic, Sample.Offset).Read();
            var sideChainIntensity = SideChainAmides.Intensity(strip, nearestPeaks, Sample.Offset);
            return census.Weigh(strip, drafts, strips, generic.Density(strip.Amide), sideChainIntensity);
        }

        Roots = run.InParallel(strips.Count, s =>
            known.TryGetValue(strips[s], out var root) ? root : Read(strips[s], s)
        );
    }

    /// <summary>Leaves one root for each amide. It gets the copies' 2D peaks, and is read again.</summary>
    private void RemoveCopies()
    {
        var copies = RootCopies.Find(strips, Roots);
        if (copies.Count == 0)
        {
            return;
        }

        var unaffected = Enumerable.Range(0, strips.Count).ToDictionary(s => strips[s], s => Roots[s]);
        foreach (var (copy, original) in copies)
        {
            original.Absorb(copy);
            unaffected.Remove(original);
            strips.Remove(copy);
        }

        ReadStrips(unaffected);
    }

    /// <summary>For each strip, the 3D peaks that are nearer to it than to any other.</summary>
    private Dictionary<Strip, List<StripPeak>> NearestPeaks()
    {
        var stripsByPeak = strips
            .SelectMany(strip => index.Near(strip.Amide).Select(peak => (Peak: peak, Strip: strip)))
            .GroupBy(pair => pair.Peak, pair => pair.Strip);
        var nearestPeaks = strips.ToDictionary(strip => strip, _ => new List<StripPeak>());
        foreach (var nearStrips in stripsByPeak)
        {
            var peak = nearStrips.Key;
            nearestPeaks[peak.NearestOf(nearStrips)].Add(peak);
        }

        return nearestPeaks;
    }

    /// <summary>A peak of a strip, with the height that a typical amide would give it and its probability.</summary>
    private readonly record struct Member(StripPeak Peak, double UsualLogHeight, double Weight);
}
