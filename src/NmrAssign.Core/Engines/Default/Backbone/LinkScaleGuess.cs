using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Measures how closely neighbours match before there is an answer: among all pairs of roots, true neighbours show as
/// an excess of close matches. On thin data a first answer under too wide a scale is wrong, and cannot correct it.
/// </summary>
internal static class LinkScaleGuess
{
    public static LinkModel Improve(LinkModel usual, IReadOnlyList<Root> roots, Sample sample, RunContext run)
    {
        var readings = ClearLinks.OfStrongRoots(roots).OfType<Reading>().ToArray();
        var generic = new GenericResidue(sample);
        Func<LinkShifts, double> chance = shifts => generic.Density(shifts);
        bool MayLink(Reading from, Reading to) =>
            !ReferenceEquals(from, to) && usual.Density(from.Own, to.Previous) > 0;
        var predecessors = run.InParallel(readings.Length, to =>
            Array.FindAll(readings, from => MayLink(from, readings[to]))
        );

        double LogPosterior(double logFactor)
        {
            var links = usual.Scaled(Math.Exp(logFactor));
            double LogLikelihood(int to)
            {
                var ratios = predecessors[to].Sum(from => links.Ratio(from.Own, readings[to].Previous, chance));
                return Math.Log(ScaleGuess.UnseenNeighbourOdds + (ratios / readings.Length));
            }

            var logPrior = -Numbers.Square(logFactor / ScaleGuess.UsualLogSpread) / 2;
            return logPrior + run.InParallel(readings.Length, LogLikelihood).Sum();
        }

        var best = Numbers.ArgMax(ScaleGuess.LogCentre, ScaleGuess.LogReach, ScaleGuess.LogStep, LogPosterior);
        return usual.Scaled(Math.Exp(best));
    }
}
