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
    public const string Model = "Bayesian";
    public const string MutualInformation = "MutualInformation";
    public const string MatchName = "Match";
    public const string AutoAssignName = "AutoAssign";
    public const string GanaName = "Gana";
    public const string MbaName = "Mba";

    public static AssignmentScore Measure(
        Assignment assignment,
        string method,
        IReadOnlyList<ChemicalShift>? reference,
        Action<string> warn
    )
    {
        var atoms = method.Is(MutualInformation) ? GarantScore.PerAtom(assignment) : [];
        var byResidue = atoms.ToLookup(atom => atom.Shift.Residue);
        var (name, terms) = method switch
        {
            _ when method.Is(MutualInformation) => (
                MutualInformation,
                assignment
                    .Residues.Select(residue =>
                        (
                            byResidue[residue.Number].Sum(atom => atom.Typing),
                            byResidue[residue.Number].Sum(atom => atom.Link)
                        )
                    )
                    .ToArray()
            ),
            _ when method.Is(MatchName) => (MatchName, MatchScore.PerResidue(assignment)),
            _ when method.Is(AutoAssignName) => (AutoAssignName, AutoAssignScore.PerResidue(assignment)),
            _ when method.Is(GanaName) => (GanaName, GanaScore.PerResidue(assignment)),
            _ when method.Is(MbaName) => (MbaName, MbaScore.PerResidue(assignment)),
            _ => (Model, ModelScore.PerResidue(assignment)),
        };
        var comparison = reference is null ? null : new ReferenceComparison(assignment, reference, warn);
        var residues = assignment.Residues.Zip(terms, (residue, term) =>
            new ResidueScore(residue, term.Item1, term.Item2, comparison?.Judge(residue))
        );
        return new AssignmentScore(residues, comparison?.Amides(), comparison?.Atoms())
        {
            Method = name,
            AtomScores = atoms.Freeze(),
        };
    }
}
