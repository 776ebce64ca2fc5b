namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>How a run divides its effort. Our values were chosen by trial, for three kinds of data.</summary>
/// <param name="GenerationsPerStep">Of the paper's recombination. Mixing does more in one, and gets no second.</param>
/// <param name="MixingTemperature">Below this, <see cref="ParentMixing"/> takes over.</param>
/// <param name="Survivors">How many of the best members go on to be mixed.</param>
internal sealed record SearchPlan(int Population, int GenerationsPerStep, double MixingTemperature, int Survivors)
{
    /// <summary>The paper gives no population, and leaves a step only when the mean score falls.</summary>
    public static readonly SearchPlan Published = new(
        Population: 100,
        GenerationsPerStep: int.MaxValue,
        MixingTemperature: 0,
        Survivors: 0
    );

    /// <summary>Strips guide the search, and mixing only has side chains to mend.</summary>
    public static readonly SearchPlan Backbone = new(
        Population: 30,
        GenerationsPerStep: 12,
        MixingTemperature: 0.05,
        Survivors: 4
    );

    /// <summary>With a heavy atom's axis a match is seldom chance, so the paper's recombination does well.</summary>
    private static readonly SearchPlan Heteronuclear = new(
        Population: 60,
        GenerationsPerStep: 4,
        MixingTemperature: 0.1,
        Survivors: 16
    );

    private static readonly SearchPlan Homonuclear = new(
        Population: 30,
        GenerationsPerStep: 1,
        MixingTemperature: double.PositiveInfinity,
        Survivors: int.MaxValue
    );

    public static SearchPlan For(GarantProblem garant)
    {
        if (garant.AsPublished)
        {
            return Published;
        }

        if (garant.HasBackbone)
        {
            return Backbone;
        }

        var axes = garant.Matching.Lists.SelectMany(list => list.Source.Experiment.Axes);
        return axes.All(axis => axis[0] == 'H') ? Homonuclear : Heteronuclear;
    }
}
