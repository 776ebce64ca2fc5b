namespace NmrAssign.Results.Comparison;

/// <summary>The vote of several results on one call. Results go by their index.</summary>
/// <param name="Voters">The results that make the call in some way.</param>
/// <param name="Winners">The majority that agree; empty without one.</param>
internal sealed record Ballot(List<int> Voters, List<int> Winners)
{
    public bool HasVoters => Voters.Count > 0;

    public bool HasMajority => Winners.Count > 0;

    public bool IsUnanimous => Winners.Count == Voters.Count;

    /// <summary>The largest group that agrees with one of its members wins, if it has over half of the votes.</summary>
    public static Ballot Hold(List<int> voters, Func<int, int, bool> agree, int leastVotes)
    {
        var groups = voters.Select(voter => voters.FindAll(other => agree(voter, other)));
        var largest = groups.Best(group => group.Count) ?? [];
        var wins = 2 * largest.Count > voters.Count && largest.Count >= leastVotes;
        return new Ballot(voters, wins ? largest : []);
    }
}
