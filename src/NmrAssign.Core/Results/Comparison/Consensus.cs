using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Results.Comparison;

/// <summary>
/// One assignment from several, by vote on each shift. Methods that read the same peaks make the same mistakes, so agreement
/// creates no confidence: a call is reliable only if some result says so and none says otherwise, and it has no probability.
/// </summary>
internal sealed class Consensus
{
    public const string Name = "Consensus";

    private readonly IReadOnlyList<Assignment> results;
    private readonly int leastVotes;
    private readonly ShiftAlignment alignment;

    private Consensus(IReadOnlyList<Assignment> results, int leastVotes) =>
        (this.results, this.leastVotes, alignment) = (results, leastVotes, new(results));

    /// <param name="leastVotes">How many results must make a call.</param>
    public static Assignment Merge(IReadOnlyList<Assignment> results, int leastVotes) =>
        new Consensus(results, leastVotes).Build();

    private static bool SamePlace(SpinSystem first, SpinSystem second) =>
        first == second || Strip.Overlap(first.Amide, second.Amide, 0.5);

    private Assignment Build()
    {
        var (first, length) = (results[0], results[0].Sequence.Length);
        var amides = Collections.Make(length, AmideBallot);
        var kept = Collections.Make(length, position =>
            amides[position].Winners.Count > 0
            && !Rivals(amides, position).Any(other => amides[other].Winners.Count >= amides[position].Winners.Count)
        );
        var residues = Collections.Make(length, position => Residue(position, amides, kept));
        var (placed, unassigned) = (
            residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>().ToList(),
            new List<SpinSystem>()
        );
        foreach (var result in results)
        {
            unassigned.AddRange([
                .. result
                    .Residues.Select(residue => residue.SpinSystem)
                    .OfType<SpinSystem>()
                    .Concat(result.Unassigned)
                    .Where(system => !placed.Concat(unassigned).Any(known => SamePlace(known, system))),
            ]);
        }

        var incomplete = results.Where(result => !result.IsComplete).Select(result => result.Method).Distinct();
        return new Assignment(first.Sequence, Name)
        {
            Residues = residues.Freeze(),
            Shifts = residues.SelectMany(residue => residue.Shifts).Freeze(),
            Peaks = Peaks(residues).Freeze(),
            Unassigned = unassigned.Freeze(),
            Parameters = new (string, object)[]
            {
                (AssignmentBuilder.DeuteratedParameter, first.Sample.Deuterated),
                ("MinimumVotes", leastVotes),
                ("Methods", string.Join(", ", results.Select(result => result.Method))),
            }.FreezeByName(),
            Corrections = first.Corrections,
            Warnings = incomplete
                .Select(method =>
                    $"The result of {method} was cut short by its time limit. It votes, but makes nothing reliable."
                )
                .Freeze(),
            IsComplete = results.All(result => result.IsComplete),
        };
    }

    /// <summary>The largest group of voters that agree with one of them, if it holds more than half of the votes cast.</summary>
    private Ballot Vote(List<int> voters, Func<int, int, bool> agree)
    {
        var largest = voters.Select(voter => voters.FindAll(other => agree(voter, other))).Best(group => group.Count)
            ?? [];
        return new Ballot(voters, 2 * largest.Count > voters.Count && largest.Count >= leastVotes ? largest : []);
    }

    /// <summary>H and N are voted on together, so that a merged amide is one that some result has.</summary>
    private Ballot AmideBallot(int position) =>
        Vote(
            [
                .. Enumerable
                    .Range(0, results.Count)
                    .Where(source => results[source].Residues[position] is { H: not null, N: not null }),
            ],
            (first, second) => SameAmide(results[first].Residues[position], results[second].Residues[position])
        );

    private bool SameAmide(ResidueAssignment first, ResidueAssignment second) =>
        first.H is not null
        && first.N is not null
        && first
            .Shifts.Where(shift => shift.Atom is "H" or "N")
            .All(shift => second.Shifts.Any(other => other.Atom == shift.Atom && alignment.Agree(shift, other)));

    /// <summary>The other positions where some result puts the amide that won here, in place of here. Overlapped amides are no rivals.</summary>
    private IEnumerable<int> Elsewhere(Ballot[] amides, int position, Func<int, IEnumerable<int>> sources)
    {
        var (winners, mine) = (amides[position].Winners, results[amides[position].Winners[0]].Residues[position]);
        return Enumerable
            .Range(0, amides.Length)
            .Where(other =>
                other != position
                && sources(other)
                    .Any(source =>
                        !winners.Contains(source)
                        && SameAmide(mine, results[source].Residues[other])
                        && !winners.Any(winner => SameAmide(mine, results[winner].Residues[other]))
                    )
            );
    }

    private IEnumerable<int> Rivals(Ballot[] amides, int position) =>
        Elsewhere(amides, position, other => amides[other].Winners);

    private ResidueAssignment Residue(int position, Ballot[] amides, bool[] kept)
    {
        // A result that lost an amide read the shifts around it from the wrong spin system.
        bool Lost(int at, int source) =>
            at < amides.Length
            && amides[at].Voters.Contains(source)
            && !(kept[at] && amides[at].Winners.Contains(source));
        bool Undisputed(int at) =>
            at >= amides.Length
            || amides[at].Voters.Count == 0
            || (kept[at] && amides[at].IsUnanimous && !Elsewhere(amides, at, other => amides[other].Voters).Any());
        bool Counts(int source) =>
            !Lost(position, source) && (amides[position].Voters.Contains(source) || !Lost(position + 1, source));

        var (residue, amide) = (results[0].Sequence.Residues[position], amides[position]);
        var undisputed = Undisputed(position) && (amide.Voters.Count > 0 || Undisputed(position + 1));
        var shifts = alignment
            .Residues[position]
            .SelectMany(atom =>
            {
                var ballot = Vote(
                    [
                        .. Enumerable
                            .Range(0, results.Count)
                            .Where(source => atom.Calls[source] is not null && Counts(source)),
                    ],
                    (first, second) => alignment.Agree(atom.Calls[first]!, atom.Calls[second]!)
                );
                var calls = ballot.Winners.ConvertAll(source => atom.Calls[source]!);
                return calls
                    .Take(1)
                    .Select(call => new ChemicalShift(
                        residue.Number,
                        residue.Type,
                        atom.Atom,
                        call.Shift + calls.Average(other => alignment.Gap(call, other)),
                        null,
                        undisputed && ballot.IsUnanimous && calls.Any(other => other.Reliable)
                    ));
            })
            .ToList();

        var winners = kept[position] ? amide.Winners : [];
        var system = (
            amide.Voters.Count > 0 ? winners.Select(source => results[source])
            : shifts.Count > 0 ? results
            : []
        ).Select(result => result.Residues[position].SpinSystem).FirstOrDefault(found => found is not null);
        string Methods(IEnumerable<int> sources) => string.Join(", ", sources.Select(source => results[source].Method));
        return new ResidueAssignment(residue, system, shifts, null, [])
        {
            Reliable =
                amide.Voters.Count == 0
                    ? !results[0].Sequence.HasAmide(position) && shifts.Any(shift => shift.Reliable)
                    : undisputed && winners.Any(source => results[source].Residues[position].Reliable),
            Reason =
                amide.Voters.Count == 0 ? null
                : amide.Winners.Count == 0 ? $"no consensus among {Methods(amide.Voters)}"
                : !amide.IsUnanimous ? $"{Methods(amide.Winners)} against {Methods(amide.Voters.Except(amide.Winners))}"
                : Methods(amide.Winners) + (undisputed ? "" : ", but another result puts this amide elsewhere"),
        };
    }

    /// <summary>A peak keeps each explanation whose atoms all kept their shifts.</summary>
    private IEnumerable<PeakAssignment> Peaks(ResidueAssignment[] residues)
    {
        var merged = new Dictionary<ChemicalShift, ChemicalShift>();
        foreach (var (residue, atoms) in residues.Zip(alignment.Residues, (residue, atoms) => (residue, atoms)))
        {
            foreach (
                var (call, shift) in atoms.SelectMany(atom =>
                    atom.Calls.OfType<ChemicalShift>()
                        .SelectMany(call =>
                            residue
                                .Shifts.Where(shift => shift.Atom == atom.Atom && alignment.Agree(shift, call))
                                .Select(shift => (call, shift))
                        )
                )
            )
            {
                merged[call] = shift;
            }
        }

        return results
            .SelectMany(result => result.Peaks)
            .GroupBy(peak => (peak.Peak.Spectrum.Name, peak.Peak.Spectrum.Path, peak.Peak.Id))
            .Select(same => new PeakAssignment(
                same.First().Peak,
                same.SelectMany(peak => peak.Explanations)
                    .Where(explanation => explanation.Atoms.All(merged.ContainsKey))
                    .Select(explanation => new PeakExplanation(explanation.Atoms.Select(atom => merged[atom])))
                    .GroupBy(explanation => explanation.ToString())
                    .Select(twins => twins.First())
            ));
    }

    /// <param name="Winners">Empty without a majority.</param>
    private sealed record Ballot(List<int> Voters, List<int> Winners)
    {
        public bool IsUnanimous => Winners.Count == Voters.Count;
    }
}
