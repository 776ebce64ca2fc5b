namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 6 of Volk et al. (2008): local optimisation with inherent mutation. Each candidate fragment moves to a random
/// position that passes Equation 17, takes in connecting systems at its edges, and then stays for the rest of the step.
/// Deviations: partners come from the connectivity lists, not from trying random positions, and both draws favour high scores.
/// </summary>
internal sealed class AssignmentOptimisation(TemplateGraph template, double threshold, Random random)
{
    private const int Attempts = 2;

    /// <summary>The range of the random term in each choice: options that score within it of the best can win.</summary>
    private const double Randomness = 4;

    /// <summary>How far an extension's score may fall below its best before the attempt ends.</summary>
    private const double Patience = 8;

    private readonly double deviate = SequenceScore.Deviate(threshold);
    private readonly int[] order = new int[template.Active.Length];
    private readonly int[] open = new int[template.Length];
    private readonly int[] fragment = new int[template.Length];
    private readonly int[] walk = new int[template.Length];
    private readonly bool[] walked = new bool[template.Z.Length];
    private int openCount;

    public void Optimise(Individual individual)
    {
        var (assigned, left) = (individual.Assigned, 0);
        openCount = 0;
        for (var position = 0; position < assigned.Length; position++)
        {
            open[openCount] = position;
            openCount += assigned[position] ? 0 : 1;
        }

        foreach (var system in template.Active)
        {
            var position = individual.PositionOf(system);
            var isInside =
                position > 0
                && position + 1 < assigned.Length
                && assigned[position - 1]
                && assigned[position]
                && assigned[position + 1];
            order[left] = system;
            left += isInside ? 0 : 1;
        }

        while (left > 0)
        {
            var pick = (int)(random.NextDouble() * left);
            var system = order[pick];
            order[pick] = order[--left];
            var (first, last) = individual.IsAssigned(system)
                ? (individual.PositionOf(system), individual.PositionOf(system))
                : Relocate(individual, system);
            if (first >= 0)
            {
                Extend(individual, first, -1);
                Extend(individual, last, 1);
            }
        }
    }

    private bool IsOpen(Individual individual, int position) =>
        (uint)position < (uint)template.Length && !individual.Assigned[position];

    /// <summary>The system at a position, if it is there to stay.</summary>
    private int Settled(Individual individual, int position) =>
        IsOpen(individual, position) ? -1 : individual[position];

    /// <summary>Takes the candidate fragment around a system out of the individual, and returns its length and where it started.</summary>
    private (int Length, int Home) Lift(Individual individual, int system)
    {
        var (home, length) = (individual.PositionOf(system), 1);
        while (
            home >= 0 && IsOpen(individual, home - 1) && template.Links.Connect(individual[home - 1], individual[home])
        )
        {
            home--;
        }

        fragment[0] = home < 0 ? system : individual[home];
        for (
            ;
            home >= 0
                && IsOpen(individual, home + length)
                && template.Links.Connect(fragment[length - 1], individual[home + length]);
            length++
        )
        {
            fragment[length] = individual[home + length];
        }

        for (var k = 0; k < length; k++)
        {
            individual.Remove(fragment[k]);
        }

        return (length, home);
    }

    private (int First, int Last) Relocate(Individual individual, int system)
    {
        var (length, home) = Lift(individual, system);
        double freedom = 0,
            worth = 0;
        for (var k = 0; k < length; k++)
        {
            freedom += template.Freedom[fragment[k]];
            worth += template.Worth[fragment[k]] + (k > 0 ? template.Links[fragment[k - 1], fragment[k]] : 0);
        }

        var limit = SequenceScore.LargestZ(freedom, deviate);
        var (best, highest) = (-1, 0.0);
        var head = template.Z[fragment[0]];
        for (var slot = 0; slot < openCount; slot++)
        {
            // A fragment may keep its tentative place even if that fails the test.
            var start = open[slot];
            var (z, end) = ((double)head[start], start + 1);
            if ((z > limit && start != home) || individual.Assigned[start])
            {
                continue;
            }

            for (; end < start + length && IsOpen(individual, end) && (z <= limit || start == home); end++)
            {
                z += template.Z[fragment[end - start]][end];
            }

            if (end == start + length && (z <= limit || start == home))
            {
                var score =
                    worth
                    - (z / 2)
                    + template.Links[Settled(individual, start - 1), fragment[0]]
                    + template.Links[fragment[length - 1], Settled(individual, end)];
                if (
                    score > 0
                    && score + Randomness > highest
                    && score + (Randomness * random.NextDouble()) is var drawn
                    && drawn > highest
                )
                {
                    (best, highest) = (start, drawn);
                }
            }
        }

        Settle(individual, fragment, best < 0 ? 0 : length, best, 1);
        return (best, best + length - 1);
    }

    /// <summary>Swaps connecting systems in beyond an edge, as far as that raises the score.</summary>
    private void Extend(Individual individual, int edge, int step)
    {
        var partners = step < 0 ? template.Links.Predecessors : template.Links.Successors;
        var (kept, highest) = (0, 0.0);
        for (var attempt = 0; attempt < Attempts && IsOpen(individual, edge + step); attempt++)
        {
            var (length, score, peak, hadChoice) = (0, 0.0, 0.0, false);
            for (
                int position = edge + step, last = individual[edge];
                IsOpen(individual, position) && score > peak - Patience;
                position += step
            )
            {
                var (next, gain, top) = (-1, 0.0, double.NegativeInfinity);
                var beyond = Settled(individual, position + step);
                foreach (var partner in partners[last])
                {
                    if (
                        !walked[partner]
                        && !individual.IsAssigned(partner)
                        && template.Gain(partner, position) is > -Patience and var own
                    )
                    {
                        own +=
                            step < 0
                                ? template.Links[partner, last] + template.Links[beyond, partner]
                                : template.Links[last, partner] + template.Links[partner, beyond];
                        hadChoice |= next >= 0;
                        if (
                            own + Randomness > top
                            && own + (Randomness * random.NextDouble()) is var drawn
                            && drawn > top
                        )
                        {
                            (next, gain, top) = (partner, own, drawn);
                        }
                    }
                }

                if (next < 0)
                {
                    break;
                }

                walked[walk[length++] = last = next] = true;
                peak = Math.Max(peak, score += gain);
                if (score > highest)
                {
                    (kept, highest) = (length, score);
                    Array.Copy(walk, fragment, length);
                }
            }

            for (var k = 0; k < length; k++)
            {
                walked[walk[k]] = false;
            }

            if (!hadChoice)
            {
                break;
            }
        }

        Settle(individual, fragment, kept, edge + step, step);
    }

    private static void Settle(Individual individual, int[] systems, int count, int start, int step)
    {
        for (var k = 0; k < count; k++)
        {
            individual.Put(start + (k * step), systems[k]);
            individual.Assigned[start + (k * step)] = true;
        }
    }
}
