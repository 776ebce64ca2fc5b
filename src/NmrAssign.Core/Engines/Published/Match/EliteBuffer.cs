namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// Module 10 of Volk et al. (2008): an assignment is accepted when more than half of the elite individuals make it. Runs on
/// the same data share their errors, so two tests are ours: a fragment that fits other open places about as well counts as
/// oscillating even when the elite agree, and a reliable call must pass <see cref="Doubt"/>.
/// </summary>
internal sealed class EliteBuffer
{
    /// <summary>The share that an accepted place must have of its fragment's weight, exp(score), over all open places.</summary>
    private const double LeastWeight = 0.6;
    private const double ReliableShare = 0.9;
    private const int ShortestReliable = 4;

    /// <summary>The lead in score that a reliable call needs over any other place for its fragment, and over any rival.</summary>
    private const double ReliableLead = 3;

    private readonly TemplateGraph template;
    private readonly IReadOnlyList<int[]> elites;

    public EliteBuffer(TemplateGraph template, IReadOnlyList<int[]> elites)
    {
        (this.template, this.elites) = (template, elites);
        Accepted = new Individual(template);
        for (var position = 0; position < template.Length; position++)
        {
            foreach (var (system, _) in Votes(position).Where(vote => vote.Share > 0.5))
            {
                Accepted.Put(position, system);
            }
        }

        Accepted.Evaluate();
        foreach (var fragment in Accepted.Fragments.OrderBy(fragment => fragment.Score).Where(IsAdrift))
        {
            for (var k = 0; k < fragment.Length; k++)
            {
                Accepted.Remove(Accepted[fragment.Start + k]);
            }
        }

        Accepted.Evaluate();
    }

    public Individual Accepted { get; }

    /// <summary>The systems that the elite individuals put at a position, commonest first.</summary>
    public IEnumerable<(int System, double Share)> Votes(int position) =>
        Tally(elites.Select(elite => elite[position]));

    /// <summary>The positions that they give a system, commonest first.</summary>
    public IEnumerable<(int Position, double Share)> Places(int system) =>
        Tally(elites.Select(elite => Array.IndexOf(elite, system)));

    /// <summary>Why an accepted assignment in this fragment is in doubt, or null.</summary>
    public string? Doubt(PlacedFragment fragment, int position)
    {
        var system = Accepted[position];
        return Votes(position).First().Share < ReliableShare ? "the elite individuals disagree"
            : fragment.Length < ShortestReliable ? "its fragment is short"
            : template.Links[Accepted[position - 1], system] < 0 || template.Links[system, Accepted[position + 1]] < 0
                ? "it does not connect to a neighbour"
            : Hold(system, position) < ReliableLead ? "little holds it here"
            : FitsElsewhere(fragment) ? "its fragment fits another place too"
            : template.Active.Any(rival => rival != system && IsRival(rival, position))
                ? "another spin system fits here too"
            : null;
    }

    private IEnumerable<(int, double)> Tally(IEnumerable<int> choices) =>
        choices
            .Where(choice => choice >= 0)
            .GroupBy(choice => choice)
            .OrderByDescending(same => same.Count())
            .Select(same => (same.Key, same.Count() / (double)elites.Count));

    /// <summary>What a system would add to the total score at a position.</summary>
    private double Hold(int system, int position) =>
        template.Gain(system, position)
        + template.Links[Accepted[position - 1], system]
        + template.Links[system, Accepted[position + 1]];

    /// <summary>Whether it could take the position at little loss, leaving its own empty or to the system that it displaces.</summary>
    private bool IsRival(int rival, int position)
    {
        var (system, home) = (Accepted[position], Accepted.PositionOf(rival));
        var elsewhere = home < 0 ? 0 : Math.Max(0, Hold(system, home)) - Hold(rival, home);
        return Hold(rival, position) - Hold(system, position) + elsewhere > -ReliableLead;
    }

    /// <summary>Whether the gaps that the other fragments leave would, taken together, suit this one about as well as its place.</summary>
    private bool IsAdrift(PlacedFragment fragment)
    {
        var members = Collections.Make(fragment.Length, k => Accepted[fragment.Start + k]);
        int Other(int position) =>
            position >= fragment.Start && position < fragment.Start + fragment.Length ? -1 : Accepted[position];
        double Score(int start) =>
            Enumerable.Range(start, members.Length).Any(position => Other(position) >= 0)
                ? double.NegativeInfinity
                : template.Links[Other(start - 1), members[0]]
                    + template.Links[members[members.Length - 1], Other(start + members.Length)]
                    - (members.Select((system, k) => template.Z[system][start + k]).Sum() / 2);

        var here = Score(fragment.Start);
        return !template.Pins.Intersect(members).Any()
            && Enumerable.Range(0, template.Length - members.Length + 1).Sum(start => Math.Exp(Score(start) - here))
                * LeastWeight
                > 1;
    }

    private bool FitsElsewhere(PlacedFragment fragment) =>
        Enumerable
            .Range(0, template.Length - fragment.Length + 1)
            .Any(start =>
                start != fragment.Start
                && Enumerable.Range(0, fragment.Length).Sum(k => template.Z[Accepted[fragment.Start + k]][start + k])
                    < fragment.Z + (2 * ReliableLead)
            );
}
