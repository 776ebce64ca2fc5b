using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Results.Comparison;

/// <summary>
/// One assignment from several, by vote on each shift. Methods that read the same peaks make the same mistakes, so
/// agreement creates no confidence: a call is reliable only if some result says so and none says otherwise, and it has
/// no probability.
/// </summary>
internal sealed class Consensus
{
    public const string Name = "Consensus";

    /// <summary>Two results' spin systems are the same if their amides are this close, in line widths.</summary>
    private const double SameAmideWidths = 0.5;

    private readonly IReadOnlyList<Assignment> results;
    private readonly ProteinSequence sequence;
    private readonly int leastVotes;
    private readonly ShiftAlignment alignment;
    private readonly AmideVote amides;

    private Consensus(IReadOnlyList<Assignment> results, int leastVotes)
    {
        this.results = results;
        this.leastVotes = leastVotes;
        sequence = results[0].Sequence;
        alignment = new ShiftAlignment(results);
        amides = new AmideVote(results, alignment, leastVotes);
    }

    private IEnumerable<int> AllResults => Enumerable.Range(0, results.Count);

    /// <param name="leastVotes">How many results must make a call.</param>
    public static Assignment Merge(IReadOnlyList<Assignment> results, int leastVotes) =>
        new Consensus(results, leastVotes).Build();

    private static bool AreSame(SpinSystem first, SpinSystem second) =>
        first == second || Strip.Overlap(first.Amide, second.Amide, SameAmideWidths);

    private static string CutShortWarning(string method) =>
        $"The result of {method} was cut short by its time limit. It votes, but makes nothing reliable.";

    private Assignment Build()
    {
        var residues = Collections.Make(sequence.Length, MergeResidue);
        (string, object)[] parameters =
        [
            (AssignmentBuilder.DeuteratedParameter, results[0].Sample.Deuterated),
            ("MinimumVotes", leastVotes),
            ("Methods", Methods(AllResults)),
        ];
        var cutShort = results.Where(result => !result.IsComplete).Select(result => result.Method).Distinct();
        return new Assignment(sequence, Name)
        {
            Residues = residues.Freeze(),
            Shifts = residues.SelectMany(residue => residue.Shifts).Freeze(),
            Peaks = MergePeaks(residues).Freeze(),
            Unassigned = Unassigned(residues).Freeze(),
            Parameters = parameters.FreezeByName(),
            Corrections = results[0].Corrections,
            Warnings = cutShort.Select(CutShortWarning).Freeze(),
            IsComplete = results.All(result => result.IsComplete),
        };
    }

    private string Methods(IEnumerable<int> some) => string.Join(", ", some.Select(result => results[result].Method));

    private ResidueAssignment MergeResidue(int position)
    {
        var isUndisputed = amides.IsUndisputed(position);
        var shifts = alignment
            .Residues[position]
            .Select(atom => MergeShift(position, atom, isUndisputed))
            .OfType<ChemicalShift>()
            .ToList();

        var ballot = amides.At(position);
        if (!ballot.HasVoters)
        {
            var system = shifts.Count > 0 ? CallsAt(position, AllResults).SpinSystems().FirstOrDefault() : null;
            return new ResidueAssignment(sequence.Residues[position], system, shifts, null, [])
            {
                Reliable = !sequence.HasAmide(position) && shifts.Any(shift => shift.Reliable),
            };
        }

        var winners = CallsAt(position, amides.KeptWinners(position));
        return new ResidueAssignment(
            sequence.Residues[position],
            winners.SpinSystems().FirstOrDefault(),
            shifts,
            null,
            []
        )
        {
            Reliable = isUndisputed && winners.Any(call => call.Reliable),
            Reason = Describe(ballot, isUndisputed),
        };
    }

    private List<ResidueAssignment> CallsAt(int position, IEnumerable<int> some) =>
        [.. some.Select(result => results[result].Residues[position])];

    /// <summary>The mean of the majority's shifts; null without a majority.</summary>
    private ChemicalShift? MergeShift(int position, AlignedAtom atom, bool amideIsUndisputed)
    {
        bool Agree(int first, int second) => alignment.Agree(atom.Calls[first]!, atom.Calls[second]!);

        var voters = AllResults.Where(result =>
            atom.Calls[result] is not null && amides.MayVoteOnShifts(position, result)
        );
        var ballot = Ballot.Hold([.. voters], Agree, leastVotes);
        if (!ballot.HasMajority)
        {
            return null;
        }

        // Averaged as gaps from the first call, since an aliased N may differ by whole sweep widths.
        var calls = ballot.Winners.ConvertAll(result => atom.Calls[result]!);
        var mean = calls[0].Shift + calls.Average(call => alignment.Gap(calls[0], call));
        var reliable = amideIsUndisputed && ballot.IsUnanimous && calls.Any(call => call.Reliable);
        var residue = sequence.Residues[position];
        return new ChemicalShift(residue.Number, residue.Type, atom.Atom, mean, null, reliable);
    }

    private string Describe(Ballot ballot, bool isUndisputed)
    {
        if (!ballot.HasMajority)
        {
            return $"no consensus among {Methods(ballot.Voters)}";
        }

        var winners = Methods(ballot.Winners);
        if (!ballot.IsUnanimous)
        {
            return $"{winners} against {Methods(ballot.Voters.Except(ballot.Winners))}";
        }

        return isUndisputed ? winners : $"{winners}, but another result puts this amide elsewhere";
    }

    /// <summary>The spin systems that are not placed, each from the first result that has it.</summary>
    private List<SpinSystem> Unassigned(ResidueAssignment[] residues)
    {
        var unassigned = new List<SpinSystem>();
        foreach (var result in results)
        {
            List<SpinSystem> known = [.. residues.SpinSystems(), .. unassigned];
            unassigned.AddRange(result.AllSpinSystems().Where(system => !known.Any(other => AreSame(other, system))));
        }

        return unassigned;
    }

    /// <summary>A peak keeps each explanation whose atoms all kept their shifts.</summary>
    private IEnumerable<PeakAssignment> MergePeaks(ResidueAssignment[] residues)
    {
        var mergedShiftOf = MergedShifts(residues);
        var peaks = results
            .SelectMany(result => result.Peaks)
            .GroupBy(item => (item.Peak.Spectrum.Name, item.Peak.Spectrum.Path, item.Peak.Id));
        foreach (var samePeak in peaks)
        {
            var explanations = samePeak
                .SelectMany(item => item.Explanations)
                .Where(explanation => explanation.Atoms.All(mergedShiftOf.ContainsKey))
                .Select(explanation => new PeakExplanation(explanation.Atoms.Select(atom => mergedShiftOf[atom])))
                .GroupBy(explanation => explanation.ToString())
                .Select(sameLabel => sameLabel.First());
            yield return new PeakAssignment(samePeak.First().Peak, explanations);
        }
    }

    /// <summary>Maps each of the results' shifts to the merged shift of its atom, if the two agree.</summary>
    private Dictionary<ChemicalShift, ChemicalShift> MergedShifts(ResidueAssignment[] residues)
    {
        var mergedShiftOf = new Dictionary<ChemicalShift, ChemicalShift>();
        for (var position = 0; position < residues.Length; position++)
        {
            foreach (var atom in alignment.Residues[position])
            {
                var merged = residues[position].Shifts.Where(shift => shift.Atom == atom.Atom).ToList();
                foreach (var call in atom.Calls.OfType<ChemicalShift>())
                {
                    if (merged.FindLast(shift => alignment.Agree(shift, call)) is { } agreeing)
                    {
                        mergedShiftOf[call] = agreeing;
                    }
                }
            }
        }

        return mergedShiftOf;
    }
}
