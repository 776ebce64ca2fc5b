using MathNet.Numerics.Distributions;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign.Simulation;

/// <summary>
/// Makes GANA's spin-system groups from known shifts, with the errors of "Simulated datasets" in Lin et al. (2005).
/// The paper does not say where an artificial shift comes from: here it is the same atom's shift in a random residue.
/// </summary>
internal sealed class GroupSimulator
{
    // The shares of the groups that have each error in CA. The same shares have it in CB.
    private const double FalseIntraShare = 0.25;
    private const double FalseInterShare = 0.125;
    private const double LostSequentialShare = 0.25;

    // Linking errors are normal with these standard deviations in ppm, and cut off at 0.2 and 0.4 ppm.
    private const double AlphaSigma = 0.08;
    private const double BetaSigma = 0.16;
    private const double LargestErrorInSigma = 2.5;

    private readonly ProteinSequence sequence;
    private readonly ILookup<(int Residue, string Atom), double> byResidueAndAtom;
    private readonly ILookup<string, double> byAtom;
    private readonly GroupErrors errors;
    private readonly Random random;

    private GroupSimulator(ProteinSequence sequence, IReadOnlyList<ChemicalShift> shifts, GroupErrors errors, int seed)
    {
        this.sequence = sequence;
        this.errors = errors;
        byResidueAndAtom = shifts.ToLookup(shift => (shift.Residue, shift.Atom), shift => shift.Shift);
        byAtom = shifts.ToLookup(shift => shift.Atom, shift => shift.Shift);
        random = new RunContext { Seed = seed }.RandomStream(0);
    }

    /// <summary>A group for each residue whose H and N are known, in random order.</summary>
    public static List<SpinSystem> Simulate(
        ProteinSequence sequence,
        IReadOnlyList<ChemicalShift> shifts,
        GroupErrors errors,
        int seed
    )
    {
        var simulator = new GroupSimulator(sequence, shifts, errors, seed);
        var positions = simulator.Shuffled(Enumerable.Range(0, sequence.Length).Where(simulator.HasKnownAmide));
        return [.. positions.Select((position, index) => simulator.GroupAt(position, number: index + 1))];
    }

    private bool HasKnownAmide(int position) =>
        sequence.HasAmide(position) && !double.IsNaN(Shift(position, "H")) && !double.IsNaN(Shift(position, "N"));

    private SpinSystem GroupAt(int position, int number)
    {
        var own = (CA: Shift(position, "CA"), CB: Shift(position, "CB"));
        var previous = (CA: Shift(position - 1, "CA"), CB: Shift(position - 1, "CB"));
        if (errors.HasFlag(GroupErrors.LinkingErrors))
        {
            previous.CA += LinkingError(AlphaSigma);
            previous.CB += LinkingError(BetaSigma);
        }

        List<(double CA, double CB)> intra = [own];
        List<(double CA, double CB)> inter = [previous];
        if (errors.HasFlag(GroupErrors.FalseNegatives))
        {
            AddFalseNegative(intra, inter);
        }

        if (errors.HasFlag(GroupErrors.FalsePositives))
        {
            AddFalsePositives(intra, FalseIntraShare);
            AddFalsePositives(inter, FalseInterShare);
        }

        // Shuffled, so that the order does not give the true alternative away.
        var amide = new Amide(Shift(position, "H"), Shift(position, "N"));
        return CarbonAlternatives.Combine(Text.Invariant($"SSGroup{number}"), amide, Shuffled(intra), Shuffled(inter));
    }

    /// <summary>Without its CBCA(CO)NH peak, either of an atom's two CBCANH peaks may be the sequential one.</summary>
    private void AddFalseNegative(List<(double CA, double CB)> intra, List<(double CA, double CB)> inter)
    {
        var own = intra[0];
        var previous = inter[0];
        var draw = random.NextDouble();
        if (draw < LostSequentialShare)
        {
            intra.Add(own with { CA = previous.CA });
            inter.Add(previous with { CA = own.CA });
        }
        else if (draw < 2 * LostSequentialShare)
        {
            intra.Add(own with { CB = previous.CB });
            inter.Add(previous with { CB = own.CB });
        }
    }

    /// <summary>The paper's α and β spin systems: the true one, with an artificial CA or CB.</summary>
    private void AddFalsePositives(List<(double CA, double CB)> alternatives, double share)
    {
        var truth = alternatives[0];
        if (random.NextDouble() < share)
        {
            alternatives.Add(truth with { CA = ArtificialShift("CA") });
        }

        if (random.NextDouble() < share)
        {
            alternatives.Add(truth with { CB = ArtificialShift("CB") });
        }
    }

    /// <summary>NaN if it is not known.</summary>
    private double Shift(int position, string atom) =>
        byResidueAndAtom[(sequence.Residues[position].Number, atom)].DefaultIfEmpty(double.NaN).First();

    private double ArtificialShift(string atom)
    {
        var pool = byAtom[atom].ToList();
        return pool.Count > 0 ? pool[random.Next(pool.Count)] : double.NaN;
    }

    private double LinkingError(double sigma) =>
        sigma * Numbers.Clamp(Normal.Sample(random, 0, 1), -LargestErrorInSigma, LargestErrorInSigma);

    private List<T> Shuffled<T>(IEnumerable<T> items)
    {
        // The keys are drawn first, because some runtimes' OrderBy asks for none when there is only one item.
        var keyed = items.Select(item => (Item: item, Key: random.NextDouble())).ToList();
        return [.. keyed.OrderBy(entry => entry.Key).Select(entry => entry.Item)];
    }
}
