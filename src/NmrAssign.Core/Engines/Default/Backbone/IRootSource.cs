using NmrAssign.SpinSystems;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Where the engine's roots come from: peak lists or ready-made spin systems.</summary>
internal interface IRootSource
{
    IReadOnlyList<Root> Roots { get; }

    /// <summary>The sample that the roots were read for.</summary>
    Sample Sample { get; }

    /// <summary>Makes the roots anew in the light of a solution.</summary>
    /// <returns>Each old root's new number, or <see cref="Guide.Dropped"/>.</returns>
    int[] Learn(ChainSolution solution, Sample sample);

    /// <summary>A root as the user sees it, with one of its readings first.</summary>
    SpinSystem ToSpinSystem(int root, int reading);

    /// <summary>What has been put right in the input so far.</summary>
    IEnumerable<Correction> Corrections();
}
