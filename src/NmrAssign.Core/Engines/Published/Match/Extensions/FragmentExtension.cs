namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// The second move of <see cref="GuidedOptimisation"/>: connecting systems are swapped in beyond the edges of a
/// fragment, as far as that raises the score. Each attempt is a self-avoiding random walk along the connectivities.
/// Deviations: partners come from the connectivity lists, not from random positions, and the draw favours high scores.
/// </summary>
internal sealed class FragmentExtension(TemplateGraph template, Random random)
{
    private readonly int[] walk = new int[template.Length];
    private readonly bool[] isInWalk = new bool[template.SystemCount];

    /// <summary>The best beginning of any walk from the present edge.</summary>
    private readonly int[] bestWalk = new int[template.Length];
    private int bestLength;
    private double bestScore;

    /// <summary>Whether any step of the last walk had several partners to choose from.</summary>
    private bool hadChoice;

    public void ExtendBothEdges(Individual individual, int first, int last)
    {
        Extend(individual, first, step: -1);
        Extend(individual, last, step: 1);
    }

    /// <param name="step">−1 towards the N terminus, 1 towards the C terminus.</param>
    private void Extend(Individual individual, int edge, int step)
    {
        if (!individual.IsOpen(edge + step))
        {
            return;
        }

        bestLength = 0;
        bestScore = 0;
        for (var attempt = 0; attempt < MatchTuning.Optimisation.ExtensionAttempts; attempt++)
        {
            Walk(individual, edge, step);
            if (!hadChoice)
            {
                break;
            }
        }

        for (var k = 0; k < bestLength; k++)
        {
            individual.Assign(edge + ((k + 1) * step), bestWalk[k]);
        }
    }

    private void Walk(Individual individual, int edge, int step)
    {
        hadChoice = false;
        var length = 0;
        double score = 0;
        double highest = 0;
        var previous = individual[edge];
        var position = edge + step;
        while (individual.IsOpen(position) && score > highest - MatchTuning.Optimisation.LargestDrop)
        {
            var (partner, gain) = DrawPartner(individual, previous, position, step);
            if (partner < 0)
            {
                break;
            }

            walk[length] = partner;
            isInWalk[partner] = true;
            length++;
            score += gain;
            highest = Math.Max(highest, score);
            KeepIfBest(length, score);
            previous = partner;
            position += step;
        }

        for (var k = 0; k < length; k++)
        {
            isInWalk[walk[k]] = false;
        }
    }

    private void KeepIfBest(int length, double score)
    {
        if (score > bestScore)
        {
            bestLength = length;
            bestScore = score;
            Array.Copy(walk, bestWalk, length);
        }
    }

    /// <summary>A system to continue the walk, and what it adds to the score; −1 when there is none.</summary>
    private (int Partner, double Gain) DrawPartner(Individual individual, int previous, int position, int step)
    {
        var beyond = individual.AssignedAt(position + step);
        var left = step > 0 ? previous : beyond;
        var right = step > 0 ? beyond : previous;
        var partners = step > 0 ? template.Links.Successors[previous] : template.Links.Predecessors[previous];
        var choice = new NoisyChoice(random);
        var chosen = -1;
        double chosenGain = 0;
        foreach (var partner in partners)
        {
            if (isInWalk[partner] || individual.IsAssigned(partner))
            {
                continue;
            }

            var ownScore = template.ScoreAt(partner, position);
            var mayFit = ownScore > -MatchTuning.Optimisation.LargestDrop;
            if (!mayFit)
            {
                continue;
            }

            hadChoice |= chosen >= 0;
            var linkScore = template.Links[left, partner] + template.Links[partner, right];
            var gain = ownScore + linkScore;
            if (choice.Offer(gain))
            {
                chosen = partner;
                chosenGain = gain;
            }
        }

        return (chosen, chosenGain);
    }
}
