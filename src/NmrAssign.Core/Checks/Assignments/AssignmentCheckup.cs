using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign.Checks.Assignments;

/// <summary>Checks an assignment against its sequence, the statistics and the peaks.</summary>
internal static class AssignmentCheckup
{
    /// <summary>The share of random coil that is allowed for, since a table does not state it.</summary>
    private const double Disorder = 0.1;

    /// <summary>Only what is suspect: the referencing first, and then in the order of the sequence.</summary>
    public static List<AssignmentFinding> Run(
        Assignment assignment,
        IReadOnlyList<PeakList> lists,
        RunContext run,
        Action<string> warn
    )
    {
        var sequence = assignment.Sequence;
        var claims = new Claims(assignment, lists, run, warn);
        var model = new SequenceModel(sequence, assignment.Sample with { Disorder = Disorder });
        var sample = Referencing.FromAnswer(
            model,
            claims.ByPosition.Select((claim, position) => (position, claim.Shifts))
        );

        var fit = new ClaimFit(sequence, sample);
        var moves = new Rearrangements(sequence, claims, fit).Find(run);

        // A better arrangement accounts for all else that is odd about its residues, and about the links to them.
        var explained = moves.SelectMany(finding => finding.Residues).ToHashSet();
        bool IsExplained(int position) => position >= 0 && explained.Contains(sequence.Residues[position]);
        var rest = Enumerable
            .Range(0, sequence.Length)
            .Where(position => !IsExplained(position) && !IsExplained(position - 1));
        var broken = rest.SelectMany(new BrokenLinks(sequence, claims, fit).At);
        var odd = new OddShifts(sequence, sample)
            .In(assignment)
            .Where(finding => !explained.Overlaps(finding.Residues));
        var ofResidues = moves.Concat(broken).Concat(odd).OrderBy(finding => finding.Number);
        return [.. ReferencingErrors(sample.Offset, claims.ByPosition), .. ofResidues];
    }

    private static IEnumerable<AssignmentFinding> ReferencingErrors(CarbonOffset offset, Claim[] claims)
    {
        (string Axis, int Atom)[] axes =
        [
            (AssignmentBuilder.AliphaticAxis, LinkAtom.CA),
            (AssignmentBuilder.CarbonylAxis, LinkAtom.C),
        ];
        foreach (var (axis, atom) in axes)
        {
            var error = offset.Of(atom);
            if (Math.Abs(error) >= Referencing.LeastReportedOffset && claims.Any(claim => claim.Shifts.Has(atom)))
            {
                var reason = $"The {new Correction(Correction.Referencing, null, axis, error)}.";
                var suggestion = Text.Invariant($"Add {-error:+0.00;-0.00} ppm, or use -Deuterated if the sample is.");
                yield return new AssignmentFinding(Correction.Referencing, [], reason, suggestion);
            }
        }
    }
}
