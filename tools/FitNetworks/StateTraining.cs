using FitStatistics;
using MathNet.Numerics.Distributions;
using NmrAssign;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Networks;

namespace FitNetworks;

/// <summary>
/// Fits <see cref="StateNetwork"/>. Each time a protein is shown, it loses some kinds of atom or all of them, and is a
/// little misreferenced, so that one network serves any set of lists and the bare sequence.
/// </summary>
internal static class StateTraining
{
    private const int NetworkCount = 2;
    private const double BareShare = 0.4;
    private const double ThinnedShare = 0.5;

    /// <summary>In a thinned protein, the chance that a kind of atom is lost.</summary>
    private const double KindLossRate = 0.35;

    /// <summary>The standard deviation of a referencing error, as a share of an atom's usual deviation.</summary>
    private const double ReferencingError = 0.08;

    private static readonly Recipe Recipe = new(Widths: [64, 32, 3], Epochs: 30, Dropout: 0.15f, WeightDecay: 0.1f);

    public static Network[] Fit(string bmrbFolder)
    {
        var proteins = TrainingSet
            .WeightedEntries(bmrbFolder)
            .Where(item => item.Entry.Structure.Length > 0)
            .Select(item => Labelled.From(item.Entry, item.Weight))
            .ToList();
        Example[] DrawEpoch(Random random) =>
            [.. proteins.Where(item => random.NextDouble() < item.Weight).SelectMany(item => Examples(item, random))];
        var seeds = Enumerable.Range(1, NetworkCount).AsParallel().AsOrdered();
        return [.. seeds.Select(seed => Trainer.Fit(DrawEpoch, Recipe, seed))];
    }

    private static IEnumerable<Example> Examples(Labelled protein, Random random)
    {
        var errors = DrawErrors(random);
        var shifts = Array.ConvertAll(protein.SecondaryShifts, residue =>
            Collections.Make(errors.Length, atom => residue[atom] + errors[atom])
        );
        for (var position = 0; position < protein.Sequence.Length; position++)
        {
            var state = StructureCode.Ordered.IndexOf(Codes.LetterAt(protein.States, position));
            if (state >= 0)
            {
                var inputs = StateNetwork.InputsAt(protein.Sequence, shifts, position);
                yield return new Example(inputs, outputs => CrossEntropyGradient(outputs, state));
            }
        }
    }

    /// <summary>What is added to each kind of atom; NaN loses it.</summary>
    private static double[] DrawErrors(Random random)
    {
        if (random.NextDouble() < BareShare)
        {
            return BackboneVector.Unknown();
        }

        var lossRate = random.NextDouble() < ThinnedShare ? KindLossRate : 0;
        double Draw(double usual) =>
            random.NextDouble() < lossRate ? double.NaN : Normal.Sample(random, 0, ReferencingError * usual);
        return [.. UsualShifts.Deviations.Select(Draw)];
    }

    private static float[] CrossEntropyGradient(float[] outputs, int state) =>
        [.. StateNetwork.Softmax(outputs).Select((probability, k) => (float)probability - (k == state ? 1 : 0))];

    /// <param name="States">A letter for each residue's secondary structure.</param>
    private sealed record Labelled(ProteinSequence Sequence, double[][] SecondaryShifts, string States, double Weight)
    {
        public static Labelled From(BmrbEntry entry, double weight)
        {
            var protein = new Protein(entry);
            var shifts = Collections.Make(protein.Sequence.Length, position =>
                UsualShifts.LessCoil(protein.Sequence, position, protein.ShiftsAt(position))
            );
            return new Labelled(protein.Sequence, shifts, entry.Structure, weight);
        }
    }
}
