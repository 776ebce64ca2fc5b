namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// The best mapping so far, a*. Deviation: the paper takes it only from leaves. Here the optimistic mappings of bound 4
/// are repaired into candidates too, so that the bound bites early and a search that is cut short has a good answer.
/// </summary>
internal sealed class Incumbent(LocalBounds bounds)
{
    private const int FirstSteps = 150;
    private const int DiveSteps = 40;

    /// <summary>The steps that are taken even when time has run out, so that there is something to return.</summary>
    private const int LeastSteps = 20;

    /// <summary>The share of the open positions that a dive fixes at a time.</summary>
    private const double DiveShare = 0.25;

    private readonly int wildCard = bounds.Model.Missing;
    private readonly int[] origin = bounds.Model.Origin;
    private int visits;

    public CandidateMapping Best { get; private set; } = bounds.Empty();

    public void Offer(CandidateMapping mapping) => Best = mapping.Gain > Best.Gain ? mapping : Best;

    /// <summary>Leaves a spin system that is used twice in its longest run, and offers what passes the bounds.</summary>
    public void Repair(int[] optimistic)
    {
        var mapping = (int[])optimistic.Clone();
        var runs = new List<(int Start, int Length)>();
        for (int start = 0, position = 0; position < mapping.Length; position++)
        {
            if (mapping[position] == wildCard)
            {
                runs.Add((start, position - start));
                start = position + 1;
            }
        }

        var used = new bool[wildCard + 1];
        foreach (
            var position in runs.OrderByDescending(run => run.Length)
                .SelectMany(run => Enumerable.Range(run.Start, run.Length))
        )
        {
            mapping[position] = used[origin[mapping[position]]] ? wildCard : mapping[position];
            used[origin[mapping[position]]] = true;
        }

        // Without its neighbour's reading, a borderline residue may no longer align.
        for (var position = 0; position < bounds.Length; position++)
        {
            if (double.IsInfinity(bounds.Gain(position, mapping[position], mapping[position + 1])))
            {
                mapping[position] = mapping[position + 1] = wildCard;
                position = Math.Max(-1, position - 2);
            }
        }

        Offer(bounds.Evaluate(mapping));
    }

    /// <summary>Sets the prices of a fresh space, then follows one line of mapping branches: those that the optimistic mappings agree on.</summary>
    public void Dive(Window[] space, double[] prices, RunContext run)
    {
        for (var round = 0; ; round++)
        {
            var seen = new List<int[]>();
            var bound = new PosteriorBound(space, prices, origin);
            var highest = bound.Tighten(
                round == 0 ? FirstSteps : DiveSteps,
                () => Best.Gain,
                mapping =>
                {
                    Repair(mapping);
                    seen.Add(mapping);
                    return ++visits < LeastSteps || !run.OutOfTime();
                }
            );
            if (highest <= Best.Gain + CompleteSearch.Rounding || run.OutOfTime())
            {
                return;
            }

            (space, prices) = (bound.Prune(Best.Gain), [.. prices]);
            var late = seen.Skip(seen.Count / 2).ToList();
            var votes = space
                .Where(window => window.Strands.Length > 1)
                .SelectMany(window =>
                    late.GroupBy(mapping => mapping[window.Start])
                        .Where(same => same.Key != wildCard && window.Strands.Any(strand => strand.First == same.Key))
                        .Select(same => (Position: window.Start, System: same.Key, Count: same.Count()))
                        .OrderByDescending(vote => vote.Count)
                        .Take(1)
                )
                .OrderByDescending(vote => vote.Count)
                .ToList();
            if (votes.Count == 0)
            {
                return;
            }

            foreach (
                var vote in votes
                    .Where((vote, k) => k == 0 || (k < DiveShare * votes.Count && vote.Count > 0.7 * late.Count))
                    .GroupBy(vote => origin[vote.System])
                    .Select(same => same.First())
            )
            {
                space[vote.Position] = space[vote.Position].Where(strand => strand.First == vote.System);
            }

            space = bounds.UniqueMap(space);
        }
    }
}
