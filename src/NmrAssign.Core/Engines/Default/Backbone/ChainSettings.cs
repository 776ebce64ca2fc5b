using NmrAssign.Constraints;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>What the chain is built from, apart from the roots.</summary>
internal sealed record ChainSettings(SequenceModel Residues, LinkModel Links, GapModel Gaps)
{
    public SharedGaps SharedGaps { get; init; } = SharedGaps.Independent;

    /// <summary>Null when the user knows nothing beforehand.</summary>
    public PlacementRules? Rules { get; init; }

    /// <summary>For each root, the factor on each other root following it, where more than shifts says so.</summary>
    public Dictionary<int, double>?[]? Contacts { get; init; }

    public LinkedExtras? Extras { get; init; }

    /// <summary>Null in the first round.</summary>
    public Guide? Guide { get; init; }
}
