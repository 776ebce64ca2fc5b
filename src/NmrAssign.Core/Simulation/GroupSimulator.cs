using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Simulation;

/// <summary>The data sets of Table 4 in Lin et al., Nucleic Acids Res. 33, 4593 (2005).</summary>
[Flags]
internal enum GroupErrors
{
    None = 0,
    FalsePositives = 1,
    FalseNegatives = 2,
    LinkingErrors = 4,
    Combined = FalsePositives | FalseNegatives | LinkingErrors,
}

/// <summary>
/// Makes GANA's spin-system groups from known shifts, with the paper's errors. The paper does not say where an artificial
/// shift comes from: here it is the same atom's shift in a random residue.
/// </summary>
internal static class GroupSimulator
{
    private const double FalseIntraShare = 0.25;
    private const double FalseInterShare = 0.125;

    /// <summary>For CA, and the same again for CB.</summary>
    private const double LostSequentialShare = 0.25;
    private const double AlphaError = 0.08;
    private const double BetaError = 0.16;
    private const double LargestErrorInSigma = 2.5;

    public static List<SpinSystem> Simulate(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift> shifts,
        GroupErrors errors,
        int seed
    )
    {
        var random = new RunContext { Seed = seed }.RandomStream(0);
        var known = shifts.ToLookup(shift => (shift.Residue, shift.Atom), shift => shift.Shift);
        var pool = shifts.ToLookup(shift => shift.Atom, shift => shift.Shift);
        double Shift(int position, string atom) =>
            known[(sequence.Residues[position].Number, atom)].DefaultIfEmpty(double.NaN).First();
        double Artificial(string atom) =>
            pool[atom].Any() ? pool[atom].ElementAt(random.Next(pool[atom].Count())) : double.NaN;
        double Error(double sigma) =>
            errors.HasFlag(GroupErrors.LinkingErrors)
                ? sigma * Numbers.Clamp(Normal.Sample(random, 0, 1), -LargestErrorInSigma, LargestErrorInSigma)
                : 0;

        SpinSystem Group(int position, int index)
        {
            var own = (CA: Shift(position, "CA"), CB: Shift(position, "CB"));
            var previous = (
                CA: Shift(position - 1, "CA") + Error(AlphaError),
                CB: Shift(position - 1, "CB") + Error(BetaError)
            );
            List<(double CA, double CB)> intra = [own],
                inter = [previous];
            if (
                errors.HasFlag(GroupErrors.FalseNegatives)
                && random.NextDouble() is var draw and < 2 * LostSequentialShare
            )
            {
                // Without its CBCA(CO)NH peak, either of an atom's two CBCANH peaks may be the sequential one.
                intra.Add(draw < LostSequentialShare ? (previous.CA, own.CB) : (own.CA, previous.CB));
                inter.Add(draw < LostSequentialShare ? (own.CA, previous.CB) : (previous.CA, own.CB));
            }

            foreach (
                var (alternatives, share) in new[] { (intra, FalseIntraShare), (inter, FalseInterShare) }.Where(_ =>
                    errors.HasFlag(GroupErrors.FalsePositives)
                )
            )
            {
                alternatives.AddRange(random.NextDouble() < share ? [(Artificial("CA"), alternatives[0].CB)] : []);
                alternatives.AddRange(random.NextDouble() < share ? [(alternatives[0].CA, Artificial("CB"))] : []);
            }

            // Shuffled, so that the order does not give the true alternative away.
            return CarbonAlternatives.Combine(
                Text.Invariant($"SSGroup{index + 1}"),
                new Amide(Shift(position, "H"), Shift(position, "N")),
                [.. intra.OrderBy(_ => random.NextDouble())],
                [.. inter.OrderBy(_ => random.NextDouble())]
            );
        }

        return
        [
            .. Enumerable
                .Range(0, sequence.Length)
                .Where(position =>
                    sequence.HasAmide(position) && !double.IsNaN(Shift(position, "H") + Shift(position, "N"))
                )
                .OrderBy(_ => random.NextDouble())
                .Select(Group),
        ];
    }
}
