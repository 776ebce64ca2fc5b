using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>What one search found.</summary>
/// <param name="Margins">For each atom, by how much its shift beats the next best.</param>
internal sealed record Solution(double Score, double[] Shifts, double[] Margins);

/// <summary>The shift that independent searches agree on for each atom, and how far they do.</summary>
internal static class SearchVote
{
    /// <summary>The score treats peaks as independent, which overstates margins by about this factor.</summary>
    private const double MarginScale = 1.5;

    /// <summary>A few searches that agree are not certainty.</summary>
    private const double UnseenDissent = 0.15;

    /// <summary>For each atom; NaN and 0 where no search has a shift.</summary>
    public static (double Shift, double Probability)[] Of(IReadOnlyList<Solution> solutions, Molecule molecule)
    {
        var ranked = solutions.OrderByDescending(solution => solution.Score).ToList();
        var guide = ranked[0].Shifts;
        var agreed = Array.Empty<(double Shift, double Probability)>();
        for (var round = 0; round < 2; round++)
        {
            var aligned = ranked.Select(solution => Align(solution, guide, molecule)).ToList();
            agreed = [.. molecule.Atoms.Select(atom => Vote(aligned, atom))];
            guide = [.. agreed.Select(call => call.Shift)];
        }

        return agreed;
    }

    private static bool Same(Atom atom, double first, double second) =>
        Math.Abs(first - second) <= 0.75 * AtomScales.Tolerance(atom.Element);

    private static (double, double) Vote(List<Solution> solutions, Atom atom)
    {
        var votes = solutions
            .Where(solution => !double.IsNaN(solution.Shifts[atom.Index]))
            .Select(solution =>
                (
                    Shift: solution.Shifts[atom.Index],
                    Weight: 1 / (1 + Math.Exp(-solution.Margins[atom.Index] / MarginScale))
                )
            )
            .ToList();
        var winners = votes
            .Select(vote => votes.Where(other => Same(atom, vote.Shift, other.Shift)).ToList())
            .Best(group => group.Sum(vote => vote.Weight));
        return winners is null
            ? (double.NaN, 0)
            : (
                Numbers.Median(winners, winners[0].Shift),
                winners.Sum(vote => vote.Weight) / (solutions.Count + UnseenDissent)
            );
    }

    /// <summary>Orders each pair of partners as the guide does. A methyl's carbon goes with its protons.</summary>
    private static Solution Align(Solution solution, double[] guide, Molecule molecule)
    {
        double[] shifts = [.. solution.Shifts],
            margins = [.. solution.Margins];
        foreach (
            var atom in molecule.Atoms.Where(atom =>
                atom.Element == 'H' && molecule.PartnerOf(atom)?.Index > atom.Index
            )
        )
        {
            var partner = molecule.PartnerOf(atom)!;
            (Atom First, Atom Second)[] pairs =
                atom.Carrier == partner.Carrier
                    ? [(atom, partner)]
                    : [(atom, partner), (atom.Carrier, partner.Carrier)];
            int Agreement(Atom mine, Atom theirs) => Same(mine, shifts[mine.Index], guide[theirs.Index]) ? 1 : 0;
            if (
                pairs.Sum(p =>
                    Agreement(p.First, p.Second)
                    + Agreement(p.Second, p.First)
                    - Agreement(p.First, p.First)
                    - Agreement(p.Second, p.Second)
                ) > 0
            )
            {
                foreach (var (first, second) in pairs.Select(pair => (pair.First.Index, pair.Second.Index)))
                {
                    (shifts[first], shifts[second], margins[first], margins[second]) = (
                        shifts[second],
                        shifts[first],
                        margins[second],
                        margins[first]
                    );
                }
            }
        }

        return solution with
        {
            Shifts = shifts,
            Margins = margins,
        };
    }
}
