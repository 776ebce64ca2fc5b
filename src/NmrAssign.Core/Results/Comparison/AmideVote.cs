namespace NmrAssign.Results.Comparison;

/// <summary>
/// The vote of several results on each residue's amide. H and N are voted on together, so that a merged amide is one
/// that some result has. Results go by their index.
/// </summary>
internal sealed class AmideVote
{
    private readonly IReadOnlyList<Assignment> results;
    private readonly ShiftAlignment alignment;
    private readonly Ballot[] ballots;

    /// <summary>For each position, whether an amide won there, with more votes than it won anywhere else.</summary>
    private readonly bool[] isKept;

    public AmideVote(IReadOnlyList<Assignment> results, ShiftAlignment alignment, int leastVotes)
    {
        this.results = results;
        this.alignment = alignment;
        ballots = Collections.Make(results[0].Sequence.Length, position => Hold(position, leastVotes));
        isKept = Collections.Make(ballots.Length, position => ballots[position].HasMajority && !LosesToRival(position));
    }

    public Ballot At(int position) => ballots[position];

    /// <summary>The results whose amide the merged residue gets.</summary>
    public List<int> KeptWinners(int position) => isKept[position] ? ballots[position].Winners : [];

    /// <summary>
    /// Whether a result may vote on a residue's shifts. One that lost an amide read the shifts around it from the wrong
    /// spin system: the residue's own or, where it has none there, the next.
    /// </summary>
    public bool MayVoteOnShifts(int position, int result)
    {
        var hasOwnAmide = ballots[position].Voters.Contains(result);
        return !Lost(hasOwnAmide ? position : position + 1, result);
    }

    /// <summary>Whether no result disputes the amide from which a residue's shifts were read.</summary>
    public bool IsUndisputed(int position)
    {
        var readFrom = ballots[position].HasVoters ? position : position + 1;
        if (readFrom == ballots.Length || !ballots[readFrom].HasVoters)
        {
            return true;
        }

        return isKept[readFrom]
            && ballots[readFrom].IsUnanimous
            && !OtherPlaces(readFrom, ballot => ballot.Voters).Any();
    }

    private static bool HasAmide(ResidueAssignment call) => call.H is not null && call.N is not null;

    private Ballot Hold(int position, int leastVotes)
    {
        var calls = results.Select(result => result.Residues[position]).ToList();
        var voters = Enumerable.Range(0, calls.Count).Where(result => HasAmide(calls[result]));
        return Ballot.Hold([.. voters], (first, second) => SameAmide(calls[first], calls[second]), leastVotes);
    }

    private bool SameAmide(ResidueAssignment first, ResidueAssignment second)
    {
        bool SecondAgrees(ChemicalShift shift) =>
            second.Shifts.Any(other => other.Atom == shift.Atom && alignment.Agree(shift, other));

        return HasAmide(first) && first.Shifts.Where(shift => shift.Atom is "H" or "N").All(SecondAgrees);
    }

    private bool Lost(int position, int result) =>
        position < ballots.Length
        && ballots[position].Voters.Contains(result)
        && !KeptWinners(position).Contains(result);

    private bool LosesToRival(int position) =>
        OtherPlaces(position, ballot => ballot.Winners)
            .Any(rival => rival.Winners.Count >= ballots[position].Winners.Count);

    /// <summary>The ballots of the positions where some result puts the amide that won here, instead of here.</summary>
    /// <param name="heard">The results of a ballot that are asked.</param>
    private IEnumerable<Ballot> OtherPlaces(int position, Func<Ballot, List<int>> heard)
    {
        var winners = ballots[position].Winners;
        var amide = results[winners[0]].Residues[position];
        for (var other = 0; other < ballots.Length; other++)
        {
            bool PutsItThere(int result) => SameAmide(amide, results[result].Residues[other]);

            // If a winner has the amide there too, two amides overlap, and they are no rivals.
            if (other != position && heard(ballots[other]).Any(PutsItThere) && !winners.Any(PutsItThere))
            {
                yield return ballots[other];
            }
        }
    }
}
