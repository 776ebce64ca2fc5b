using Tuning = NmrAssign.Engines.Published.Mba.MbaTuning.Diving;

namespace NmrAssign.Engines.Published.Mba.Extensions;

/// <summary>
/// The best mapping so far, a*. The paper takes it only from leaves. Here the relaxed mappings of bound 4 are repaired
/// into candidates too (a Lagrangian heuristic), so that the bound prunes early and a search that is cut short has a
/// good answer.
/// </summary>
internal sealed class Incumbent(LocalBounds bounds, RunContext run)
{
    private readonly ScoringFunction model = bounds.Model;
    private int stepsTaken;

    public CandidateMapping Best { get; private set; } = bounds.OnlyPins();

    public void Offer(CandidateMapping mapping)
    {
        if (mapping.Gain > Best.Gain)
        {
            Best = mapping;
        }
    }

    /// <summary>Offers what is left of a relaxed mapping when all that breaks bounds 1 to 3 is taken out.</summary>
    public void OfferRepaired(int[] relaxed)
    {
        int[] systems = [.. relaxed];
        RemoveRepeats(systems);
        RemoveMisaligned(systems);
        Offer(bounds.Evaluate(systems));
    }

    /// <summary>
    /// A diving heuristic: follows one line of mapping branches without backtracking, each time fixing the spin systems
    /// that the relaxed mappings agree on most.
    /// </summary>
    /// <param name="prices">Are left as the best for the given space, for the complete search to start from.</param>
    public void Dive(Window[] space, double[] prices)
    {
        var steps = Tuning.FirstSteps;
        while (true)
        {
            var relaxed = new List<int[]>();
            var bound = new PosteriorBound(space, prices, model.Origin);
            var highest = SubgradientMethod.Tighten(
                bound,
                model,
                steps,
                () => Best.Gain,
                mapping => Visit(mapping, relaxed)
            );
            if (highest <= Best.Gain + CompleteSearch.Rounding || run.OutOfTime())
            {
                return;
            }

            // The earlier half came from prices that had not yet settled.
            var settled = relaxed.Skip(relaxed.Count / 2).ToList();
            space = bound.Prune(Best.Gain);
            var votes = CountVotes(space, settled);
            if (votes.Count == 0)
            {
                return;
            }

            foreach (var vote in SelectWinners(votes, settled.Count))
            {
                space[vote.Position] = space[vote.Position].Where(strand => strand.First == vote.System);
            }

            space = UniqueMapBound.Apply(space, model);
            prices = [.. prices];
            steps = Tuning.LaterSteps;
        }
    }

    /// <summary>Leaves a spin system that is used twice only in its longest run.</summary>
    private void RemoveRepeats(int[] systems)
    {
        var isUsed = new bool[model.WildCard];
        var longestFirst = CandidateMapping.Runs(systems, model.WildCard).OrderByDescending(stretch => stretch.Length);
        foreach (var (start, length) in longestFirst)
        {
            for (var position = start; position < start + length; position++)
            {
                var origin = model.Origin[systems[position]];
                if (isUsed[origin])
                {
                    systems[position] = model.WildCard;
                }

                isUsed[origin] = true;
            }
        }
    }

    /// <summary>Without its neighbour's reading, a borderline residue may no longer align.</summary>
    private void RemoveMisaligned(int[] systems)
    {
        var position = 0;
        while (position < bounds.Length)
        {
            if (double.IsInfinity(bounds.Gain(position, systems[position], systems[position + 1])))
            {
                systems[position] = model.WildCard;
                systems[position + 1] = model.WildCard;

                // The residue before has now lost a reading too.
                position = Math.Max(0, position - 1);
            }
            else
            {
                position++;
            }
        }
    }

    /// <summary>Returns whether to take another step.</summary>
    private bool Visit(int[] mapping, List<int[]> visited)
    {
        OfferRepaired(mapping);
        visited.Add(mapping);
        stepsTaken++;
        return stepsTaken < Tuning.LeastSteps || !run.OutOfTime();
    }

    /// <summary>For each open position, the spin system that most mappings put there; the clearest first.</summary>
    private List<Vote> CountVotes(Window[] space, List<int[]> mappings)
    {
        var votes = new List<Vote>();
        foreach (var window in space.Where(window => window.Strands.Length > 1))
        {
            var favourite = mappings
                .GroupBy(mapping => mapping[window.Start])
                .Where(same => same.Key != model.WildCard && window.Strands.Any(strand => strand.First == same.Key))
                .Best(same => same.Count());
            if (favourite is not null)
            {
                votes.Add(new Vote(window.Start, favourite.Key, favourite.Count()));
            }
        }

        return [.. votes.OrderByDescending(vote => vote.Count)];
    }

    /// <summary>The clearest vote, so that the dive advances, and other clear ones; each spin system once.</summary>
    private IEnumerable<Vote> SelectWinners(List<Vote> votes, int mappingCount)
    {
        bool IsClear(Vote vote, int rank) =>
            rank < Tuning.FixedShare * votes.Count && vote.Count > Tuning.LeastAgreement * mappingCount;

        return votes
            .Where((vote, rank) => rank == 0 || IsClear(vote, rank))
            .GroupBy(vote => model.Origin[vote.System])
            .Select(same => same.First());
    }

    /// <summary>How many relaxed mappings put a spin system at a position.</summary>
    private readonly record struct Vote(int Position, int System, int Count);
}
