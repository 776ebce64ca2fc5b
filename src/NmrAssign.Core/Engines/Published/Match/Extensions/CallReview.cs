namespace NmrAssign.Engines.Published.Match.Extensions;

/// <summary>
/// Decides which accepted assignments are reliable. Runs on the same data share their errors, so the agreement of the
/// elite is not enough.
/// </summary>
internal sealed class CallReview(TemplateGraph template, EliteBuffer elite, Individual accepted)
{
    /// <summary>Why the call at a position of this fragment is not reliable; null if it is.</summary>
    public string? Doubt(PlacedFragment fragment, int position)
    {
        if (template.Pins[position] >= 0)
        {
            return null;
        }

        if (elite.SystemsAt(position)[0].Share < MatchTuning.Review.ReliableShare)
        {
            return "the elite individuals disagree";
        }

        if (fragment.Length < MatchTuning.Review.ShortestReliableFragment)
        {
            return "its fragment is short";
        }

        var system = accepted[position];
        if (LeftLink(system, position) < 0 || RightLink(system, position) < 0)
        {
            return "it does not connect to a neighbour";
        }

        if (Contribution(system, position) < MatchTuning.Review.ReliableLead)
        {
            return "little holds it here";
        }

        if (FitsElsewhere(fragment))
        {
            return "its fragment fits another place too";
        }

        if (template.ActiveSystems.Any(other => other != system && IsRival(other, position)))
        {
            return "another spin system fits here too";
        }

        return null;
    }

    private float LeftLink(int system, int position) => template.Links[accepted[position - 1], system];

    private float RightLink(int system, int position) => template.Links[system, accepted[position + 1]];

    /// <summary>What a system would add to the total score at a position, between the accepted neighbours.</summary>
    private double Contribution(int system, int position) =>
        template.ScoreAt(system, position) + LeftLink(system, position) + RightLink(system, position);

    private bool FitsElsewhere(PlacedFragment fragment)
    {
        var systems = accepted.SystemsOf(fragment);

        // Z counts half in the score.
        var rivalZ = fragment.Z + (2 * MatchTuning.Review.ReliableLead);
        var starts = Enumerable.Range(0, template.Length - fragment.Length + 1);
        return starts.Any(start => start != fragment.Start && template.FragmentZ(systems, start) < rivalZ);
    }

    /// <summary>
    /// Whether another system could take a position at little loss, leaving its own position empty or to the system
    /// that it displaces.
    /// </summary>
    private bool IsRival(int other, int position)
    {
        var displaced = accepted[position];
        var change = Contribution(other, position) - Contribution(displaced, position);
        if (accepted.IsPlaced(other))
        {
            var vacated = accepted.PositionOf(other);
            change += Math.Max(0, Contribution(displaced, vacated)) - Contribution(other, vacated);
        }

        return change > -MatchTuning.Review.ReliableLead;
    }
}
