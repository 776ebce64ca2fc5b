using NmrAssign.Statistics;

namespace NmrAssign.Steps.Linking;

/// <summary>
/// Links from a list such as an HNN. Each pathway of each amide gives at most one peak, and a peak has one origin.
/// Belief propagation over that matching says how well each peak is explained otherwise, by the diagonal, the other
/// neighbour, an overlapping amide or noise. A link gains only what is left.
/// </summary>
internal sealed class NitrogenContacts
{
    private const int Sweeps = 30;

    /// <summary>How many amides' worth of evidence a definition's probability counts for.</summary>
    private const double GuessWeight = 5;

    /// <summary>A weak amide loses its peaks together, so a missing one never counts for more than this says.</summary>
    private const double MostDetection = 0.9;

    // The false peaks in one strip.
    private const double UsualNoise = 0.3;
    private const double LeastNoise = 0.05;

    // In ppm. Half of the false peaks lie anywhere, and half where amides do, as those of unlisted neighbours.
    private const double RangeH = 3;
    private const double RangeN = 30;
    private const double CrowdWidth = 1.5;

    /// <summary>How near the diagonal a peak merges with it, in units of the scatter.</summary>
    private const double MergingWidth = 3;

    /// <summary>Factors below this are left out.</summary>
    private const double LeastFactor = 1.2;

    private readonly NitrogenStrips strips;

    /// <summary>For each peak, the density along a strip of a false one, and of an unknown neighbour.</summary>
    private readonly double[] noiseShapes;
    private readonly double[] neighbourShapes;

    private readonly List<Channel> channels;

    /// <summary>For each peak, the density of all its possible origins.</summary>
    private double[] totals = [];
    private double noise = UsualNoise;

    public NitrogenContacts(NitrogenStrips strips, RunContext run)
    {
        this.strips = strips;
        noiseShapes = [.. run.InParallel(strips.Peaks.Count, k => ((1 / RangeN) + Crowding(k, CrowdWidth)) / 2)];
        neighbourShapes = [.. run.InParallel(strips.Peaks.Count, k => Crowding(k, strips.Scatter))];
        channels = [.. strips.List.Experiment.Pathways.GroupBy(strips.StepOf).Select(same => ChannelOf(same.First()))];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            SumOrigins();
            channels.ForEach(Update);
            UpdateNoise();
        }

        SumOrigins();
    }

    /// <summary>The chance that true neighbours show none of their peaks.</summary>
    public double MissRate => Sequential.Aggregate(1.0, (rate, channel) => rate * (1 - channel.Detection));

    private int AmideCount => strips.Amides.Count;

    private IEnumerable<Channel> Sequential => channels.Where(channel => channel.Step != 0);

    /// <summary>
    /// The likelihood ratio of one amide following another, against a pair that shows no peak. A pair comes once for
    /// each pathway that speaks for it.
    /// </summary>
    public IEnumerable<(int From, int To, double Factor)> Factors()
    {
        foreach (var channel in Sequential)
        {
            var odds = channel.Detection / (1 - channel.Detection);
            for (var amide = 0; amide < AmideCount; amide++)
            {
                var diagonal = DiagonalOf(amide);
                for (var other = 0; other < AmideCount; other++)
                {
                    var factor = 1 + (odds * (Support(channel.Claims[amide], other) + Hidden(diagonal, other)));
                    if (other != amide && factor > LeastFactor)
                    {
                        yield return channel.Step > 0 ? (amide, other, factor) : (other, amide, factor);
                    }
                }
            }
        }
    }

    /// <summary>Only the best peak counts, so that one picked twice does not count twice.</summary>
    private double Support(List<Claim> claims, int neighbour)
    {
        double best = 0;
        foreach (var claim in claims)
        {
            var along = Numbers.Student(strips.Gap(strips.Peaks[claim.Peak].Shift, neighbour), strips.Scatter);
            best = Math.Max(best, claim.InPlane * along / Otherwise(claim));
        }

        return best;
    }

    private Claim? DiagonalOf(int amide) =>
        channels.Find(channel => channel.Step == 0)?.Claims[amide].Best(claim => claim.Probability);

    /// <summary>The chance that a neighbour's peak is lost in the diagonal one.</summary>
    private double Hidden(Claim? diagonal, int neighbour)
    {
        if (diagonal is null)
        {
            return 0;
        }

        var gap = strips.Gap(strips.Peaks[diagonal.Peak].Shift, neighbour);
        return diagonal.Probability * Math.Exp(-Numbers.Square(gap / (MergingWidth * strips.Scatter)) / 2);
    }

    /// <summary>The density of the amides' 15N at a peak, each blurred by a scale.</summary>
    private double Crowding(int peak, double scale)
    {
        var gaps = Enumerable.Range(0, AmideCount).Select(amide => strips.Gap(strips.Peaks[peak].Shift, amide));
        return gaps.Where(gap => !double.IsNaN(gap)).Average(gap => Numbers.Student(gap, scale));
    }

    private Channel ChannelOf(Pathway pathway)
    {
        var step = strips.StepOf(pathway);
        var claims = Collections.Make(AmideCount, _ => new List<Claim>());
        for (var k = 0; k < strips.Peaks.Count; k++)
        {
            foreach (var (amide, inPlane) in strips.Peaks[k].Sightings)
            {
                var onDiagonal = Numbers.Student(strips.Gap(strips.Peaks[k].Shift, amide), strips.Scatter);
                claims[amide].Add(new Claim(k, inPlane, step == 0 ? onDiagonal : neighbourShapes[k]));
            }
        }

        return new Channel(step, pathway.Probability, claims);
    }

    private double NoiseInStrips(int peak) =>
        noise * noiseShapes[peak] * strips.Peaks[peak].Sightings.Sum(sighting => sighting.Density);

    /// <summary>The density of a peak's origins other than this one.</summary>
    private double Otherwise(Claim claim) => totals[claim.Peak] - claim.Message;

    private void SumOrigins()
    {
        var strays = (1 + strips.List.Peaks.Count - strips.Peaks.Count) / (RangeH * RangeN);
        totals = Collections.Make(strips.Peaks.Count, k => NoiseInStrips(k) + (strays * noiseShapes[k]));
        foreach (var claim in channels.SelectMany(channel => channel.Claims).SelectMany(claims => claims))
        {
            totals[claim.Peak] += claim.Message;
        }
    }

    private void Update(Channel channel)
    {
        double found = 0;
        foreach (var claims in channel.Claims)
        {
            var ratios = claims.ConvertAll(claim => channel.Detection * claim.Density / Otherwise(claim));
            var total = 1 - channel.Detection + ratios.Sum();
            for (var k = 0; k < claims.Count; k++)
            {
                // Damping by a half keeps the messages from oscillating.
                var message = channel.Detection * claims[k].Density / (total - ratios[k]);
                claims[k].Message = (claims[k].Message + message) / 2;
                claims[k].Probability = ratios[k] / total;
                found += claims[k].Probability;
            }
        }

        var rate = (found + (GuessWeight * channel.Guess)) / (AmideCount + GuessWeight);
        channel.Detection = Math.Min(MostDetection, rate);
    }

    private void UpdateNoise()
    {
        var falsePeaks = Enumerable.Range(0, totals.Length).Sum(k => NoiseInStrips(k) / totals[k]);
        noise = Math.Max(LeastNoise, (falsePeaks + (GuessWeight * UsualNoise)) / (AmideCount + GuessWeight));
    }

    /// <summary>One pathway, with the peaks that it may have given at each amide.</summary>
    private sealed record Channel(int Step, double Guess, List<Claim>[] Claims)
    {
        public double Detection { get; set; } = Math.Min(MostDetection, Guess);
    }

    /// <summary>That a peak comes from one pathway of one amide.</summary>
    private sealed record Claim(int Peak, double InPlane, double AlongStrip)
    {
        public double Density => InPlane * AlongStrip;

        /// <summary>The density of this origin, given the amide's other peaks.</summary>
        public double Message { get; set; }

        public double Probability { get; set; }
    }
}
