using NmrAssign.Proteins;
using NmrAssign.Statistics.Networks;

namespace NmrAssign.Statistics;

/// <summary>
/// The probabilities of helix, strand and coil, from the types around a residue and any of their shifts.
/// </summary>
internal static class StateNetwork
{
    // How many neighbours on each side count with their type, and with their shifts.
    private const int TypeReach = 7;
    private const int ShiftReach = 4;

    /// <summary>In units of <see cref="UsualShifts.Deviations"/>. Further out, a shift is probably wrong.</summary>
    private const double LargestDeviation = 4;

    private static readonly Lazy<Network[]> Fitted = new(() => Network.Embedded("state-networks.txt"));

    /// <summary>For each position, in the order of <see cref="StructureCode.Ordered"/>.</summary>
    /// <param name="secondaryShifts">For each position, by <see cref="BackboneVector"/>; NaN where unknown.</param>
    public static double[][] Predict(ProteinSequence sequence, double[][] secondaryShifts) =>
        Collections.Make(sequence.Length, position =>
        {
            var inputs = InputsAt(sequence, secondaryShifts, position);
            var votes = Array.ConvertAll(Fitted.Value, network => Softmax(network.Run(inputs)));
            return Collections.Make(StructureCode.Ordered.Length, state => votes.Average(vote => vote[state]));
        });

    /// <summary>The same from the types alone.</summary>
    public static double[][] Predict(ProteinSequence sequence) =>
        Predict(sequence, Collections.Make(sequence.Length, _ => BackboneVector.Unknown()));

    public static float[] InputsAt(ProteinSequence sequence, double[][] secondaryShifts, int position)
    {
        var inputs = new Inputs();
        for (var other = position - TypeReach; other <= position + TypeReach; other++)
        {
            inputs.AddType(sequence, other);
        }

        for (var other = position - ShiftReach; other <= position + ShiftReach; other++)
        {
            for (var atom = 0; atom < BackboneVector.Size; atom++)
            {
                var shift = other >= 0 && other < sequence.Length ? secondaryShifts[other][atom] : double.NaN;
                inputs.AddFlag(!double.IsNaN(shift));
                inputs.Add(Numbers.Clamp(shift / UsualShifts.Deviations[atom], -LargestDeviation, LargestDeviation));
            }
        }

        return inputs.ToArray();
    }

    public static double[] Softmax(float[] logits)
    {
        var highest = logits.Max();
        var weights = Array.ConvertAll(logits, logit => Math.Exp(logit - highest));
        var total = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / total);
    }
}
