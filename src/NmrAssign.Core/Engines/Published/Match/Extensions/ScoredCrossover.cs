namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>Our form of module 8: fragments go by their total score, and are inherited only if they raise it.</summary>
internal sealed class ScoredCrossover(TemplateGraph template, Random random) : Crossover(random)
{
    protected override double Priority(PlacedFragment fragment) => fragment.Score;

    protected override bool Accepts(Individual child, Individual parent, int start, int end) =>
        Gain(child, parent, start, end) > 0;

    /// <summary>What the parent's systems from start to just before end would add to the child's score.</summary>
    private double Gain(Individual child, Individual parent, int start, int end)
    {
        double gain = 0;
        var previous = child[start - 1];
        for (var position = start; position < end; position++)
        {
            var system = parent[position];
            gain += template.ScoreAt(system, position) + template.Links[previous, system];
            previous = system;
        }

        return gain + template.Links[previous, child[end]];
    }
}
