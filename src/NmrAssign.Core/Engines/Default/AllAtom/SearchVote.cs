using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The shift that most solutions give an atom, and their share; NaN and 0 where none has one.</summary>
internal readonly record struct AgreedShift(double Shift, double Share);

/// <summary>The shift that solutions agree on for each atom, and how far they do.</summary>
internal static class SearchVote
{
    /// <summary>
    /// Each solution orders prochiral partners arbitrarily. They are put in the order of the best one for a first vote,
    /// and in the order of its outcome for the second.
    /// </summary>
    /// <param name="solutions">Best first, since it wins a tie.</param>
    public static AgreedShift[] Of(List<double[]> solutions, Molecule molecule)
    {
        var firstVote = VoteInOrderOf(solutions[0], solutions, molecule);
        return VoteInOrderOf([.. firstVote.Select(agreed => agreed.Shift)], solutions, molecule);
    }

    public static bool Agree(Atom atom, double first, double second) =>
        Math.Abs(first - second) <= Voting.ToleranceShare * AtomScales.Tolerance(atom.Element);

    /// <summary>
    /// For each atom, the one that plays its part in a solution: itself, or its partner if that suits the guide.
    /// A methyl's carbon goes with its protons.
    /// </summary>
    public static int[] Order(double[] solution, double[] guide, Molecule molecule)
    {
        var order = Collections.Make(solution.Length, atom => atom);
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

            if (pairs.Sum(pair => AgreementGainedBySwap(pair.First, pair.Second, solution, guide)) > 0)
            {
                foreach (var (first, second) in pairs)
                {
                    order[first.Index] = second.Index;
                    order[second.Index] = first.Index;
                }
            }
        }

        return order;
    }

    public static double[] InOrderOf(double[] guide, double[] solution, Molecule molecule) =>
        Array.ConvertAll(Order(solution, guide, molecule), atom => solution[atom]);

    private static AgreedShift[] VoteInOrderOf(double[] guide, List<double[]> solutions, Molecule molecule)
    {
        var aligned = solutions.ConvertAll(solution => InOrderOf(guide, solution, molecule));
        return [.. molecule.Atoms.Select(atom => Vote(aligned, atom))];
    }

    private static AgreedShift Vote(List<double[]> solutions, Atom atom)
    {
        var votes = solutions.Select(solution => solution[atom.Index]).Where(shift => !double.IsNaN(shift)).ToList();
        var clusters = votes.Select(vote => votes.FindAll(other => Agree(atom, vote, other)));
        return clusters.Best(cluster => cluster.Count) is { } winners
            ? new AgreedShift(Numbers.Median(winners, winners[0]), winners.Count / (double)solutions.Count)
            : new AgreedShift(double.NaN, Share: 0);
    }

    /// <summary>How many more of the two shifts would agree with the guide if they were swapped.</summary>
    private static int AgreementGainedBySwap(Atom first, Atom second, double[] shifts, double[] guide)
    {
        int Agreement(Atom atom, Atom inGuide) => Agree(atom, shifts[atom.Index], guide[inGuide.Index]) ? 1 : 0;

        var swapped = Agreement(first, second) + Agreement(second, first);
        var asTheyAre = Agreement(first, first) + Agreement(second, second);
        return swapped - asTheyAre;
    }
}
