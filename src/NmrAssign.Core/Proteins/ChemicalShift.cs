namespace NmrAssign;

/// <summary>The shift of one atom, assigned here or read from a table.</summary>
public sealed class ChemicalShift
{
    /// <summary>The probability from which a call counts as reliable.</summary>
    internal const double ReliableProbability = 0.95;

    internal ChemicalShift(
        int residue,
        string? residueType,
        string atom,
        double shift,
        double? probability = null,
        bool? reliable = null
    )
    {
        Residue = residue;
        ResidueType = residueType;
        Atom = atom;
        Shift = shift;
        Probability = probability;
        Reliable = reliable ?? probability >= ReliableProbability;
    }

    public int Residue { get; }

    public string? ResidueType { get; }

    /// <summary>The atom's name as NEF writes it.</summary>
    public string Atom { get; }

    /// <summary>In ppm.</summary>
    public double Shift { get; }

    public double? Probability { get; }

    public bool Reliable { get; }

    /// <summary>The standard deviation of the shift in ppm, where the method gives one.</summary>
    public double? Uncertainty { get; internal init; }

    public override string ToString() => Text.Invariant($"{ResidueType}{Residue}.{Atom} {Shift:F3}");
}
