using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// How likely the sequence is to be the sample's, residue by residue. Any sequence offers short stretches that fit by
/// chance, but only the right one keeps the links that are clear without it and has the types that the shifts suggest.
/// Three hypotheses are weighed: all of it is right, none is, or it changes along the chain as a hidden Markov model.
/// </summary>
internal sealed class SequenceFit
{
    /// <summary>CA and CB, whose typing no other referencing error disturbs.</summary>
    private const int AliphaticMask = (1 << LinkAtom.CA) | (1 << LinkAtom.CB);

    private readonly ProteinSequence sequence;

    // For each position; null where there is nothing to judge.
    private readonly bool?[] linkBreaks;
    private readonly bool?[] typeMisfits;

    private readonly bool isUnconfirmed;

    /// <param name="sources">Known shifts that fit speak for the sequence, since under a wrong one none would.</param>
    public SequenceFit(ChainSolution solution, SourceFit[] sources, RunContext run)
    {
        var chain = solution.Chain;
        var placed = chain.Placed(solution.Answer);
        sequence = chain.Sequence;
        linkBreaks = LinkBreaks(chain, placed, run);
        typeMisfits = TypeMisfits(chain, placed);
        double BySources(int position) => sources.Select(source => source.FaultRatio(position)).Append(1).Min();
        Probabilities = Weigh(Collections.Make(chain.Length, position => MisfitRatio(position) * BySources(position)));

        var clearLinks = linkBreaks.Count(isBroken => isBroken is not null);
        var isThin = clearLinks < Math.Min(FitCheck.EnoughClearLinks, FitCheck.EnoughClearLinkShare * chain.Length);
        isUnconfirmed = isThin && !run.OutOfTime() && DecoySequence.FitsAsWell(solution, run);
    }

    /// <summary>For each position, the probability that the sequence is right there.</summary>
    public double[] Probabilities { get; }

    public void Report(AssignmentBuilder builder)
    {
        string[] lines =
        [
            $"{Tally(typeMisfits)} judged residues fit their type worse than an arbitrary one",
            $"{Tally(linkBreaks)} clear links are broken",
        ];
        builder.Details.Add(("Fit", lines));
        if (Probabilities.All(probability => probability < FitCheck.WarnedProbability))
        {
            builder.Distrust(
                $"The data do not fit the sequence: {lines[1]}, and {lines[0]}. So nothing is marked reliable. "
                    + "Check the sequence, that the lists show no tag or partner that it lacks, "
                    + "and that each list is the experiment that its name says."
            );
            return;
        }

        if (isUnconfirmed)
        {
            builder.Distrust(
                "The data are too thin to confirm the sequence: a shuffled one fits them nearly as well. "
                    + "So nothing is marked reliable, and probabilities may be too high. "
                    + "Lists that show CB or C would help."
            );
        }

        bool Misfits(int position) => Probabilities[position] < FitCheck.WarnedProbability;
        foreach (var (first, last) in FaultyStretches.Runs(sequence.Length, Misfits))
        {
            builder.Warn(
                $"The data do not fit the sequence from {sequence.Residues[first]} to {sequence.Residues[last]}: "
                    + "clear links break there and types disagree, so its calls are in doubt."
            );
        }
    }

    private static string Tally(bool?[] faults) =>
        Text.Invariant($"{faults.Count(fault => fault is true)} of {faults.Count(fault => fault is not null)}");

    private static bool?[] LinkBreaks(ChainModel chain, List<PlacedReading> placed, RunContext run)
    {
        // Without the sequence a strip's own and preceding peaks may not be told apart, so placed readings stand.
        var readings = ClearLinks.OfStrongRoots(chain.Roots);
        placed.ForEach(item => readings[item.Root] = item.Reading);
        var positionOf = placed.ToDictionary(item => item.Root, item => item.Position);
        var breaks = new bool?[chain.Length];
        foreach (var link in ClearLinks.Among(readings, chain.Links, chain.Residues.Sample, run))
        {
            if (positionOf.TryGetValue(link.From, out var position))
            {
                breaks[position] = !positionOf.TryGetValue(link.To, out var next) || next != position + 1;
            }
        }

        return breaks;
    }

    private static bool?[] TypeMisfits(ChainModel chain, List<PlacedReading> placed)
    {
        var generic = new GenericResidue(chain.Residues.Sample);
        var byType = chain.Residues.Unguided(chain.Residues.Sample);
        var misfits = new bool?[chain.Length];
        foreach (var item in placed)
        {
            var shifts = item.Reading.Own.Only(AliphaticMask);
            if (shifts.Mask == AliphaticMask)
            {
                misfits[item.Position] = byType.Own(item.Position).Density(shifts) < generic.Density(shifts);
            }
        }

        return misfits;
    }

    private static double FaultRatio(bool? fault, (double IfRight, double IfWrong) rate) =>
        fault switch
        {
            true => rate.IfWrong / rate.IfRight,
            false => (1 - rate.IfWrong) / (1 - rate.IfRight),
            null => 1,
        };

    /// <param name="ratios">For each position, the likelihood ratio of a wrong sequence to a right one.</param>
    private static double[] Weigh(double[] ratios)
    {
        var stretches = new FaultyStretches(ratios, FitCheck.WrongShareOfPatchy, FitCheck.SwitchRate);
        var logIfPatchy = stretches.LogLikelihood;
        var logIfWrong = ratios.Sum(ratio => Math.Log(ratio));

        var top = Math.Max(0, Math.Max(logIfWrong, logIfPatchy));
        var right = Math.Exp(-top);
        var wrong = FitCheck.WrongOdds * Math.Exp(logIfWrong - top);
        var patchy = FitCheck.WrongOdds * Math.Exp(logIfPatchy - top);
        return Collections.Make(ratios.Length, position =>
            (right + (patchy / (1 + stretches.Odds(position)))) / (right + wrong + patchy)
        );
    }

    private double MisfitRatio(int position) =>
        FaultRatio(linkBreaks[position], FitCheck.BreakRate) * FaultRatio(typeMisfits[position], FitCheck.MisfitRate);
}
