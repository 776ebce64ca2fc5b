using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The correlation of an atom's shift with that of another atom of its residue.</summary>
internal readonly record struct Coupling(int Other, double Correlation);

/// <summary>
/// Chooses the correlations that the prior allows for: every pair of prochiral protons, and then the strongest of each
/// residue that form no loop (a Chow-Liu tree, built by Kruskal's algorithm).
/// </summary>
internal static class ShiftCouplings
{
    /// <summary>For each atom, its couplings.</summary>
    public static Coupling[][] Of(MatchingProblem problem)
    {
        var molecule = problem.Molecule;
        var couplings = Collections.Make(molecule.Atoms.Count, _ => new List<Coupling>());
        var parents = Collections.Make(molecule.Atoms.Count, atom => atom);
        int RootOf(int atom) => parents[atom] == atom ? atom : RootOf(parents[atom]);

        for (var position = 0; position < molecule.Sequence.Length; position++)
        {
            var shown = molecule.Residue(position).Where(atom => problem.Shows(atom.Index)).ToList();
            var edges = ProchiralProtons(molecule, shown).Concat(CorrelatedAtoms(molecule, position, shown));
            foreach (var (first, second, correlation) in edges)
            {
                if (RootOf(first) == RootOf(second))
                {
                    continue;
                }

                parents[RootOf(first)] = RootOf(second);
                var limited = Numbers.Clamp(correlation, -Priors.StrongestCorrelation, Priors.StrongestCorrelation);
                couplings[first].Add(new Coupling(second, limited));
                couplings[second].Add(new Coupling(first, limited));
            }
        }

        return [.. couplings.Select(ofAtom => ofAtom.ToArray())];
    }

    /// <summary>The log density of a Gaussian copula, at two deviations in scales of their priors.</summary>
    public static double LogCopula(double firstDeviation, double secondDeviation, double correlation)
    {
        var x = NormalScore(firstDeviation);
        var y = NormalScore(secondDeviation);
        var squared = correlation * correlation;

        // The first two terms of the series for -ln(1 - r²) / 2, which spare the inner loop a logarithm.
        var normalisation = (squared / 2) + (squared * squared / 4);
        var exponent = ((squared * ((x * x) + (y * y))) - (2 * correlation * x * y)) / (2 * (1 - squared));
        return Math.Max(Priors.LowestCopulaTerm, normalisation - exponent);
    }

    private static double NormalScore(double deviation) =>
        Numbers.Clamp(Priors.NormalScorePerScale * deviation, -Priors.LargestNormalScore, Priors.LargestNormalScore);

    private static IEnumerable<Edge> ProchiralProtons(Molecule molecule, List<Atom> shown)
    {
        foreach (var proton in shown.Where(atom => atom.Element == 'H'))
        {
            if (molecule.PartnerOf(proton) is { } partner && partner.Index > proton.Index)
            {
                var correlation = proton.Carrier.Element == 'C' ? Priors.PartnerCorrelation : 0;
                yield return new Edge(proton.Index, partner.Index, correlation);
            }
        }
    }

    /// <summary>The correlations among deposited shifts, strongest first.</summary>
    private static IEnumerable<Edge> CorrelatedAtoms(Molecule molecule, int position, List<Atom> shown)
    {
        var pairs = ShiftStatistics.Pairs(molecule.Sequence.Letters[position]);
        foreach (var pair in pairs.OrderByDescending(pair => Math.Abs(pair.Correlation)))
        {
            var first = shown.Find(atom => atom.Template.Includes(pair.First));
            var second = shown.Find(atom => atom.Template.Includes(pair.Second));
            if (first is null || second is null)
            {
                continue;
            }

            // The order of two methyl carbons is arbitrary here, but not in the deposits.
            var areProchiralCarbons = first.Element != 'H' && molecule.PartnerOf(first) == second;
            if (!areProchiralCarbons)
            {
                yield return new Edge(first.Index, second.Index, pair.Correlation);
            }
        }
    }

    private readonly record struct Edge(int First, int Second, double Correlation);
}
