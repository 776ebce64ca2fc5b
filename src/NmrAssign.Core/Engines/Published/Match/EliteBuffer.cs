namespace NmrAssign.Engines.Published.Match;

/// <summary>The result of one optimisation run.</summary>
/// <param name="Systems">By position; −1 where there is none.</param>
/// <param name="Cycles">How many evolutionary cycles the run took.</param>
internal sealed record EliteIndividual(int[] Systems, int Cycles);

/// <summary>
/// Module 10 of Volk et al. (2008): an assignment is accepted when more than half of the elite individuals make it.
/// </summary>
internal sealed class EliteBuffer(IReadOnlyList<EliteIndividual> individuals)
{
    private const double Majority = 0.5;

    public double MeanCycles => individuals.Average(individual => individual.Cycles);

    /// <summary>The systems that the elite individuals put at a position, commonest first.</summary>
    public List<(int System, double Share)> SystemsAt(int position) =>
        Tally(individuals.Select(individual => individual.Systems[position]));

    /// <summary>The positions that they give a system, commonest first.</summary>
    public List<(int Position, double Share)> PositionsOf(int system) =>
        Tally(individuals.Select(individual => Array.IndexOf(individual.Systems, system)));

    /// <summary>Null where no system has a majority.</summary>
    public int? MajorityAt(int position)
    {
        var (commonest, share) = SystemsAt(position).FirstOrDefault();
        return share > Majority ? commonest : null;
    }

    /// <summary>An evaluated individual of all assignments that have a majority.</summary>
    public Individual Consensus(TemplateGraph template)
    {
        var consensus = new Individual(template);
        for (var position = 0; position < template.Length; position++)
        {
            if (MajorityAt(position) is { } system)
            {
                consensus.Place(position, system);
            }
        }

        consensus.Evaluate();
        return consensus;
    }

    private List<(int Choice, double Share)> Tally(IEnumerable<int> choices) =>
        choices
            .Where(choice => choice >= 0)
            .GroupBy(choice => choice)
            .OrderByDescending(same => same.Count())
            .Select(same => (same.Key, same.Count() / (double)individuals.Count))
            .ToList();
}
