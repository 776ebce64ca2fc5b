using NmrAssign.Proteins;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The searches' answer for each atom, and the probability that it is right.</summary>
internal sealed class CallEvidence
{
    private readonly ShiftModel model;
    private readonly Molecule molecule;
    private readonly ShiftState best;

    // For each atom, the share of the solutions that agree with its call.
    private readonly double[] independentShares;
    private readonly double[] revisedShares;

    /// <summary>For each atom, the mean of its log margins in the final solutions.</summary>
    private readonly double[] margins;

    public CallEvidence(Findings findings, RunContext run)
    {
        model = findings.Model;
        molecule = model.Problem.Molecule;
        best = findings.Final[0];
        var final = findings.Final.ConvertAll(state => state.Shifts);
        var latest = Enumerable.Reverse(findings.Revisions).Take(Voting.RevisionsVoting);
        Shifts =
        [
            .. SearchVote.Of([.. final, .. latest, .. findings.Independent], molecule).Select(agreed => agreed.Shift),
        ];
        independentShares = SharesAmong(findings.Independent);
        revisedShares = SharesAmong([.. findings.Revisions, .. final]);

        var count = Math.Min(Voting.MeasuredSolutions, final.Count);
        var measured = run.InParallel(count, k => MarginsIn(findings.Final[k], run.RandomStream(k)));
        margins = Collections.Make(Shifts.Length, atom => measured.Average(ofSolution => ofSolution[atom]));
    }

    /// <summary>For each atom, its shift, or NaN.</summary>
    public double[] Shifts { get; }

    /// <summary>By logistic regression. 0 for an atom without a shift.</summary>
    /// <param name="earlier">The backbone engine's call, if it has one.</param>
    public double Probability(Atom atom, ChemicalShift? earlier)
    {
        var shift = Shifts[atom.Index];
        if (double.IsNaN(shift))
        {
            return 0;
        }

        var peaks = model.Problem.PeaksOf[atom.Index];
        var logPeaksFound = Math.Log(1 + peaks.Count(best.IsMatched));
        var share = revisedShares[atom.Index];
        var margin = margins[atom.Index];
        var called = molecule
            .Residue(atom.Position)
            .Where(other => model.IsFree(other.Index) && !double.IsNaN(Shifts[other.Index]));
        var deviation = Math.Min(Confidence.LargestDeviation, Math.Abs(model.Deviation(atom.Index, shift)));
        double[] terms =
        [
            Confidence.Intercept,
            Confidence.IndependentShare * independentShares[atom.Index],
            share == 1 ? Confidence.Unanimity : 0,
            Confidence.AgreedMargin * share * margin,
            atom.Carrier.Name is "N" or "CA" or "C" ? Confidence.BackboneMargin * margin : 0,
            Confidence.ResidueMargin * called.Average(other => margins[other.Index]),
            Confidence.AgreedPeaks * share * logPeaksFound,
            Confidence.CompletePeaks * best.ShareOfPeaksFound(peaks) * logPeaksFound,
            Confidence.Deviation * deviation,
            atom.Element == 'H' ? Confidence.Proton : 0,
            Confidence.BackboneEngine * Backing(atom, earlier),
        ];
        return MathNet.Numerics.SpecialFunctions.Logistic(terms.Sum());
    }

    /// <summary>The probability of the earlier call; negative if that is another shift.</summary>
    private double Backing(Atom atom, ChemicalShift? earlier)
    {
        var probability = earlier?.Probability ?? 0;
        return earlier is not null && SearchVote.Agree(atom, Shifts[atom.Index], earlier.Shift)
            ? probability
            : -probability;
    }

    private double[] SharesAmong(List<double[]> solutions)
    {
        var aligned = solutions.ConvertAll(solution => SearchVote.InOrderOf(Shifts, solution, molecule));
        double ShareOf(Atom atom) =>
            aligned.Count(solution => SearchVote.Agree(atom, solution[atom.Index], Shifts[atom.Index]))
            / (double)aligned.Count;
        return [.. molecule.Atoms.Select(ShareOf)];
    }

    /// <summary>On a log scale, and 0 for an atom whose shift there is not its call.</summary>
    private double[] MarginsIn(ShiftState state, Random random)
    {
        var order = SearchVote.Order(state.Shifts, Shifts, molecule);
        var measure = new ShiftMargins(model, state, new ShiftProposer(model, state, random));
        double MarginOf(Atom atom) =>
            model.IsFree(atom.Index) && SearchVote.Agree(atom, state.Shifts[order[atom.Index]], Shifts[atom.Index])
                ? Math.Log(1 + Math.Max(0, measure.Of(order[atom.Index])))
                : 0;
        return [.. molecule.Atoms.Select(MarginOf)];
    }
}
