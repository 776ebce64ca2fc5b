using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// Thin data have too few clear links to expose a wrong sequence, and some of their fragments fit any sequence well.
/// But only the right one fits clearly better than the same residues in another order (a decoy).
/// </summary>
internal static class DecoySequence
{
    /// <summary>Keeps the shuffle's random stream apart from those of the search.</summary>
    private const int ShuffleStream = 2000;

    public static bool FitsAsWell(ChainSolution solution, RunContext run)
    {
        var chain = solution.Chain;
        var random = run.RandomStream(ShuffleStream);
        var shuffled = ProteinSequence.FromLetters(string.Concat(chain.Sequence.Letters.OrderBy(_ => random.Next())));
        var residues = new SequenceModel(shuffled, chain.Residues.Sample, Expectations.Of(shuffled));
        var settings = chain.Settings with { Residues = residues, Rules = null, Guide = null };
        var decoy = ChainSolution.Find(new ChainModel(chain.Roots, settings, run), Effort.Learning, run);

        var lead = solution.Posterior.LogOdds - decoy.Posterior.LogOdds;
        return lead < FitCheck.ChanceLead * Math.Sqrt(chain.Length);
    }
}
