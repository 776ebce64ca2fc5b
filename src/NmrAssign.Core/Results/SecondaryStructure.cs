using NmrAssign.Results;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>One residue's secondary structure, as its shifts and those of its neighbours show it.</summary>
public sealed class SecondaryStructure
{
    private const int Decimals = 3;

    private readonly Residue residue;
    private readonly double[] probabilities;
    private readonly double[] secondaryShifts;

    private SecondaryStructure(Residue residue, double[] probabilities, double[] secondaryShifts)
    {
        this.residue = residue;
        this.probabilities = probabilities;
        this.secondaryShifts = secondaryShifts;
    }

    /// <summary>The residue's number.</summary>
    public int Number => residue.Number;

    /// <summary>The residue's three-letter code in capitals.</summary>
    public string Type => residue.Type;

    /// <summary>The likeliest state.</summary>
    public SecondaryState State => (SecondaryState)Array.IndexOf(probabilities, probabilities.Max());

    /// <summary>The probability of a helix.</summary>
    public double Helix => probabilities[(int)SecondaryState.Helix];

    /// <summary>The probability of a strand.</summary>
    public double Strand => probabilities[(int)SecondaryState.Strand];

    /// <summary>The probability of neither.</summary>
    public double Coil => probabilities[(int)SecondaryState.Coil];

    /// <summary>How many of its six backbone shifts are known. With none, its neighbours decide.</summary>
    public int ShiftCount => secondaryShifts.Count(shift => !double.IsNaN(shift));

    /// <summary>The shift of H less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaH => SecondaryShift(BackboneVector.H);

    /// <summary>The shift of N less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaN => SecondaryShift(BackboneVector.N);

    /// <summary>The shift of CA less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaCA => SecondaryShift(BackboneVector.CA);

    /// <summary>The shift of CB less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaCB => SecondaryShift(BackboneVector.CB);

    /// <summary>The shift of C less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaC => SecondaryShift(BackboneVector.C);

    /// <summary>The shift of HA less that of a random coil, in ppm; null if it has none.</summary>
    public double? DeltaHA => SecondaryShift(BackboneVector.HA);

    /// <inheritdoc/>
    public override string ToString() => $"{residue} {State}";

    internal static SecondaryStructure[] Of(Assignment assignment)
    {
        var sequence = assignment.Sequence;
        var shifts = SecondaryShifts.Of(assignment);
        var states = StateNetwork.Predict(sequence, shifts);
        return Collections.Make(sequence.Length, position => new SecondaryStructure(
            sequence.Residues[position],
            states[position],
            shifts[position]
        ));
    }

    private double? SecondaryShift(int atom) => Math.Round(secondaryShifts[atom], Decimals).OrNull();
}
