using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// How many samples a round draws, and from how many Markov chains. Thin data have many likely answers, and each chain
/// sees only one of them.
/// </summary>
internal sealed record SamplingEffort(int FewestChains, int MostChains, int Samples)
{
    /// <param name="doubt">See <see cref="PricedChain.MeanDoubt"/>.</param>
    public int ChainsFor(double doubt)
    {
        var wanted = FewestChains + ((MostChains - FewestChains) * Math.Min(1, doubt / Effort.FullDoubt));
        return Lanes.Count * (int)Math.Round(wanted / Lanes.Count);
    }
}
