using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>What one search found.</summary>
/// <param name="Margins">For each atom, by how much its shift beats the next best.</param>
internal sealed record Solution(double Score, double[] Shifts, double[] Margins);

/// <summary>The answer for one atom; NaN and 0 where no search has a shift.</summary>
internal readonly record struct AgreedShift(double Shift, double Probability);

/// <summary>The shift that independent searches agree on for each atom, and how far they do.</summary>
internal static class SearchVote
{
    /// <summary>
    /// Each search orders prochiral partners arbitrarily. They are put in the order of the best search for a first
    /// vote, and in the order of its outcome for the second.
    /// </summary>
    public static AgreedShift[] Of(IReadOnlyList<Solution> solutions, Molecule molecule)
    {
        var ranked = solutions.OrderByDescending(solution => solution.Score).ToList();
        var firstVote = VoteInOrderOf(ranked[0].Shifts, ranked, molecule);
        return VoteInOrderOf([.. firstVote.Select(agreed => agreed.Shift)], ranked, molecule);
    }

    private static AgreedShift[] VoteInOrderOf(double[] guide, List<Solution> solutions, Molecule molecule)
    {
        var aligned = solutions.ConvertAll(solution => AlignPartners(solution, guide, molecule));
        return [.. molecule.Atoms.Select(atom => Vote(aligned, atom))];
    }

    private static bool Agree(Atom atom, double first, double second) =>
        Math.Abs(first - second) <= Voting.ToleranceShare * AtomScales.Tolerance(atom.Element);

    /// <summary>The logistic function, since a margin is a log odds.</summary>
    private static double WeightOf(double margin) => 1 / (1 + Math.Exp(-margin / Voting.MarginScale));

    private static AgreedShift Vote(List<Solution> solutions, Atom atom)
    {
        var votes = solutions
            .Where(solution => !double.IsNaN(solution.Shifts[atom.Index]))
            .Select(solution => (Shift: solution.Shifts[atom.Index], Weight: WeightOf(solution.Margins[atom.Index])))
            .ToList();
        var clusters = votes.Select(vote => votes.FindAll(other => Agree(atom, vote.Shift, other.Shift)));
        var winners = clusters.Best(cluster => cluster.Sum(vote => vote.Weight));
        if (winners is null)
        {
            return new AgreedShift(double.NaN, Probability: 0);
        }

        var shift = Numbers.Median(winners, winners[0].Shift);
        var probability = winners.Sum(vote => vote.Weight) / (solutions.Count + Voting.UnseenDissent);
        return new AgreedShift(shift, probability);
    }

    /// <summary>Orders each pair of partners as the guide does. A methyl's carbon goes with its protons.</summary>
    private static Solution AlignPartners(Solution solution, double[] guide, Molecule molecule)
    {
        var aligned = new Solution(solution.Score, [.. solution.Shifts], [.. solution.Margins]);
        foreach (var proton in molecule.Atoms.Where(atom => atom.Element == 'H'))
        {
            if (molecule.PartnerOf(proton) is not { } partner || partner.Index < proton.Index)
            {
                continue;
            }

            List<(Atom First, Atom Second)> pairs = [(proton, partner)];
            if (proton.Carrier != partner.Carrier)
            {
                pairs.Add((proton.Carrier, partner.Carrier));
            }

            if (pairs.Sum(pair => AgreementGainedBySwap(pair.First, pair.Second, aligned.Shifts, guide)) > 0)
            {
                pairs.ForEach(pair => Swap(aligned, pair.First.Index, pair.Second.Index));
            }
        }

        return aligned;
    }

    /// <summary>How many more of the two shifts would agree with the guide if they were swapped.</summary>
    private static int AgreementGainedBySwap(Atom first, Atom second, double[] shifts, double[] guide)
    {
        int Agreement(Atom atom, Atom inGuide) => Agree(atom, shifts[atom.Index], guide[inGuide.Index]) ? 1 : 0;

        var swapped = Agreement(first, second) + Agreement(second, first);
        var asTheyAre = Agreement(first, first) + Agreement(second, second);
        return swapped - asTheyAre;
    }

    private static void Swap(Solution solution, int first, int second)
    {
        var (_, shifts, margins) = solution;
        (shifts[first], shifts[second]) = (shifts[second], shifts[first]);
        (margins[first], margins[second]) = (margins[second], margins[first]);
    }
}
