using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Gana;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Engines.Published.Match;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results.Scoring;

namespace NmrAssign.Engines;

/// <summary>Each method's score, for any assignment.</summary>
internal static class Scores
{
    // A score goes by its method's name, except GARANT's.
    public const string Model = MethodNames.Bayesian;
    public const string MutualInformation = "MutualInformation";

    private static readonly string[] Names =
    [
        Model,
        MutualInformation,
        MethodNames.Match,
        MethodNames.AutoAssign,
        MethodNames.Gana,
        MethodNames.Mba,
    ];

    /// <param name="method">The score's name, in upper or lower case.</param>
    /// <param name="reference">Shifts to judge the assignment against, or null.</param>
    public static AssignmentScore Measure(
        Assignment assignment,
        string method,
        IReadOnlyList<ChemicalShift>? reference,
        Action<string> warn
    )
    {
        var name = Names.FirstOrDefault(known => known.Is(method)) ?? Model;
        var atoms = name == MutualInformation ? GarantScore.PerAtom(assignment) : [];
        var terms = name switch
        {
            MutualInformation => SumByResidue(assignment, atoms),
            MethodNames.Match => MatchScore.PerResidue(assignment),
            MethodNames.AutoAssign => AutoAssignScore.PerResidue(assignment),
            MethodNames.Gana => GanaScore.PerResidue(assignment),
            MethodNames.Mba => MbaScore.PerResidue(assignment),
            _ => ModelScore.PerResidue(assignment),
        };
        var comparison = reference is null ? null : new ReferenceComparison(assignment, reference, warn);
        var residues = assignment.Residues.Zip(terms, (residue, term) =>
            new ResidueScore(residue, term.Typing, term.Link, comparison?.Judge(residue))
        );
        return new AssignmentScore(residues, comparison?.Amides(), comparison?.Atoms())
        {
            Method = name,
            AtomScores = atoms.Freeze(),
        };
    }

    private static (double Typing, double Link)[] SumByResidue(Assignment assignment, IEnumerable<AtomScore> atoms)
    {
        var byResidue = atoms.ToLookup(atom => atom.Shift.Residue);
        return assignment
            .Residues.Select(residue => byResidue[residue.Number])
            .Select(own => (own.Sum(atom => atom.Typing), own.Sum(atom => atom.Link)))
            .ToArray();
    }
}
