using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Estimation;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// Learns how often a list shows each kind of peak, by logistic regression on the amide's strength: a picking threshold
/// takes the peaks of weak amides first. The list's channels share the slope.
/// </summary>
internal static class DetectionFit
{
    private const int NewtonSteps = 4;

    public static void Learn(StripList list, IReadOnlyList<WeightedReading> readings, CarbonOffset offset)
    {
        var trials = Array.ConvertAll(list.Channels, channel => Trials(channel, readings, offset));
        double LogPosterior(double slope) =>
            trials.Sum(ofChannel => LogLikelihood(ofChannel, Intercept(ofChannel, slope), slope))
            - (Numbers.Square(slope) / 2);

        var middle = Tuning.MostDetectionSlope / 2;
        var slope = Numbers.ArgMax(middle, middle, Tuning.DetectionSlopeStep, LogPosterior);
        for (var c = 0; c < trials.Length; c++)
        {
            var rate = Numbers.Logistic(Intercept(trials[c], slope));
            list.Channels[c].Detection = Numbers.Clamp(rate, Tuning.LeastDetection, Tuning.MostDetection);
            list.Channels[c].DetectionSlope = slope;
        }
    }

    /// <summary>One for each strip, and one of typical strength that stands for the usual rate.</summary>
    private static List<Trial> Trials(Channel channel, IReadOnlyList<WeightedReading> readings, CarbonOffset offset)
    {
        bool HasAtom(WeightedReading item) =>
            channel.Atom != LinkAtom.CB || !Channel.IsGlycine(item.Reading.SeenBy(channel), offset);
        bool IsSeen(WeightedReading item) => Array.Exists(item.Reading.Peaks, use => use.Channel == channel);

        List<Trial> trials = [new(Strength: 0, Tuning.GuessWeight, Tuning.GuessWeight * channel.Pathway.Probability)];
        foreach (var ofStrip in readings.Where(HasAtom).GroupBy(item => item.Strip))
        {
            var seen = ofStrip.Where(IsSeen).Sum(item => item.Weight);
            trials.Add(new Trial(ofStrip.Key.StrengthOrTypical, ofStrip.Sum(item => item.Weight), seen));
        }

        return trials;
    }

    /// <summary>The log odds at typical strength for which as many peaks are expected as were seen.</summary>
    private static double Intercept(List<Trial> trials, double slope)
    {
        var seen = trials.Sum(trial => trial.Seen);
        var meanRate = seen / trials.Sum(trial => trial.Possible);
        var intercept = Numbers.Logit(Numbers.Clamp(meanRate, Tuning.LeastDetection, Tuning.MostDetection));
        for (var step = 0; step < NewtonSteps; step++)
        {
            double expected = 0;
            double variance = 1;
            foreach (var trial in trials)
            {
                var rate = Numbers.Logistic(intercept + (slope * trial.Strength));
                expected += trial.Possible * rate;
                variance += trial.Possible * rate * (1 - rate);
            }

            intercept += (seen - expected) / variance;
        }

        return intercept;
    }

    private static double LogLikelihood(List<Trial> trials, double intercept, double slope)
    {
        double sum = 0;
        foreach (var (strength, possible, seen) in trials)
        {
            var rate = Channel.BoundedRate(intercept + (slope * strength));
            sum += (seen * Math.Log(rate)) + ((possible - seen) * Math.Log(1 - rate));
        }

        return sum;
    }

    private readonly record struct Trial(double Strength, double Possible, double Seen);
}
