using MathNet.Numerics.Statistics;
using NmrAssign;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Networks;
using NmrAssign.Statistics.Prediction;

namespace FitNetworks;

/// <summary>
/// Fits the networks of <see cref="ShiftPredictor"/>. Each leaves out its own share of the proteins. Its residuals on
/// those give the entries' referencing offsets, and teach a last network how large the errors are.
/// </summary>
internal static class ShiftTraining
{
    private const int Folds = 6;
    private const int FoldsForOffsets = 2;
    private const int Atoms = BackboneVector.Size;

    /// <summary>In usual deviations. Beyond it a residual pulls no harder (Huber's loss).</summary>
    private const double HuberLimit = 0.8;

    /// <summary>In stated errors. A larger residual counts as this large when errors are fitted.</summary>
    private const double LargestScore = 4;

    /// <summary>How many residues' worth of evidence no offset counts for.</summary>
    private const double OffsetPseudocount = 5;

    private static readonly Recipe ForOffsets = new([64, 32, Atoms], Epochs: 12, Dropout: 0.1f, WeightDecay: 0.2f);
    private static readonly Recipe ForShifts = new([112, 56, Atoms], Epochs: 40, Dropout: 0.15f, WeightDecay: 0.2f);
    private static readonly Recipe ForErrors = new([24, Atoms], Epochs: 8, Dropout: 0.1f, WeightDecay: 0.5f);

    /// <summary>The networks for the shifts, and last the one for their errors.</summary>
    public static Network[] Fit(string structuresFolder)
    {
        var proteins = StructureSet.Read(structuresFolder);
        proteins = WithoutOffsets(proteins, residuals: proteins);
        proteins = WithoutOffsets(proteins, Residuals(proteins, FitFolds(proteins, FoldsForOffsets, ForOffsets)));

        var networks = FitFolds(proteins, Folds, ForShifts);
        var residuals = Residuals(proteins, networks);
        var residues = WithoutOffsets(residuals, residuals).SelectMany(protein => protein.Residues).ToList();
        Report(residues);

        var examples = residues.Select(residue => ToExample(residue, ErrorGradient)).ToArray();
        return [.. networks, Trainer.Fit(_ => examples, ForErrors, seed: 0)];
    }

    private static Network[] FitFolds(MeasuredProtein[] proteins, int folds, Recipe recipe)
    {
        Network FitWithout(int fold)
        {
            var residues = proteins.Where((_, k) => k % folds != fold).SelectMany(protein => protein.Residues);
            var examples = residues
                .Where(residue => residue.IsModelled)
                .Select(residue => ToExample(residue, ShiftGradient))
                .ToArray();
            return Trainer.Fit(_ => examples, recipe, seed: fold);
        }

        return [.. Enumerable.Range(0, folds).AsParallel().AsOrdered().Select(FitWithout)];
    }

    /// <param name="gradient">Of the loss, for one atom's output and its target.</param>
    private static Example ToExample(MeasuredResidue residue, Func<double, double, double> gradient)
    {
        var targets = residue.Targets;
        return new Example(residue.Inputs, outputs =>
            Collections.Make(Atoms, atom =>
                double.IsNaN(targets[atom]) ? 0 : (float)gradient(outputs[atom], targets[atom])
            )
        );
    }

    private static double ShiftGradient(double output, double target) =>
        Math.Clamp(output - target, -HuberLimit, HuberLimit);

    /// <summary>Of a normal density's negative log.</summary>
    private static double ErrorGradient(double logError, double residual) =>
        1 - Numbers.Square(Math.Min(LargestScore, Math.Abs(residual) / Math.Exp(logError)));

    /// <summary>The proteins, with what is left of their targets by the network that never saw them.</summary>
    private static MeasuredProtein[] Residuals(MeasuredProtein[] proteins, Network[] networks)
    {
        double[] Predict(Network network, MeasuredResidue residue) =>
            residue.IsModelled ? [.. network.Run(residue.Inputs).Select(output => (double)output)] : new double[Atoms];
        return
        [
            .. proteins.Select(
                (protein, k) => Less(protein, residue => Predict(networks[k % networks.Length], residue))
            ),
        ];
    }

    /// <summary>Moves every entry to the referencing that RefDB's have on average.</summary>
    private static MeasuredProtein[] WithoutOffsets(MeasuredProtein[] proteins, MeasuredProtein[] residuals)
    {
        var offsets = Array.ConvertAll(residuals, protein => Collections.Make(Atoms, atom => Offset(protein, atom)));
        var referenced = offsets.Where((_, k) => proteins[k].IsReferenced).ToList();
        var usual = Collections.Make(Atoms, atom =>
            referenced.Select(offset => offset[atom]).Where(offset => offset != 0).Median()
        );
        return
        [
            .. proteins.Select((protein, k) => Less(protein, _ => [.. offsets[k].Zip(usual, (own, all) => own - all)])),
        ];
    }

    private static double Offset(MeasuredProtein protein, int atom)
    {
        var residuals = protein.Residues.Select(residue => residue.Targets[atom]).Where(double.IsFinite).ToList();
        return residuals.DefaultIfEmpty().Median() * residuals.Count / (residuals.Count + OffsetPseudocount);
    }

    private static MeasuredProtein Less(MeasuredProtein protein, Func<MeasuredResidue, double[]> amounts)
    {
        MeasuredResidue Reduced(MeasuredResidue residue) =>
            residue with
            {
                Targets = [.. residue.Targets.Zip(amounts(residue), (target, amount) => target - amount)],
            };
        return protein with { Residues = Array.ConvertAll(protein.Residues, Reduced) };
    }

    private static void Report(List<MeasuredResidue> residuals)
    {
        var modelled = residuals.FindAll(residue => residue.IsModelled);
        Console.WriteLine($"Cross-validated RMS errors of single networks, over {modelled.Count} residues:");
        foreach (var (atom, name) in BackboneVector.Names.Index())
        {
            var error = modelled.Select(residue => residue.Targets[atom]).Where(double.IsFinite).RootMeanSquare();
            Console.WriteLine($"{name}\t{error * UsualShifts.Deviations[atom]:F3}");
        }
    }
}
