namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// Runs on the same data share their errors. So a fragment that the gaps between the other fragments would, taken
/// together, suit about as well as its own place counts as oscillating, even when the elite agree on it.
/// </summary>
internal static class AmbiguousFragments
{
    /// <summary>Takes them out of an evaluated individual, worst first, and evaluates it again.</summary>
    public static void Remove(Individual accepted, TemplateGraph template)
    {
        foreach (var fragment in accepted.Fragments.OrderBy(fragment => fragment.Score))
        {
            if (IsAmbiguous(accepted, fragment, template))
            {
                Array.ForEach(accepted.SystemsOf(fragment), accepted.Remove);
            }
        }

        accepted.Evaluate();
    }

    private static bool IsAmbiguous(Individual accepted, PlacedFragment fragment, TemplateGraph template)
    {
        var systems = accepted.SystemsOf(fragment);
        if (systems.Any(template.Pins.Contains))
        {
            return false;
        }

        var others = new Individual(template);
        others.CopyFrom(accepted);
        Array.ForEach(systems, others.Remove);

        var scoreHere = ScoreAt(fragment.Start, systems, others, template);
        var starts = Enumerable.Range(0, template.Length - systems.Length + 1);
        var allPlacesOverThis = starts.Sum(start => Math.Exp(ScoreAt(start, systems, others, template) - scoreHere));
        return allPlacesOverThis * MatchTuning.Review.LeastPlaceProbability > 1;
    }

    /// <summary>The part of a fragment's score that depends on its place; −∞ where other systems stand.</summary>
    private static double ScoreAt(int start, int[] systems, Individual others, TemplateGraph template)
    {
        if (!Enumerable.Range(start, systems.Length).All(others.IsEmpty))
        {
            return double.NegativeInfinity;
        }

        var leftLink = template.Links[others[start - 1], systems[0]];
        var rightLink = template.Links[systems[systems.Length - 1], others[start + systems.Length]];
        return leftLink + rightLink - (template.FragmentZ(systems, start) / 2);
    }
}
