namespace NmrAssign;

/// <summary>The shift of one atom, assigned here or read from a table.</summary>
public sealed class ChemicalShift
{
    /// <summary>The probability from which a call counts as reliable.</summary>
    internal const double ReliableProbability = 0.95;

    /// <param name="reliable">Null to decide by the probability.</param>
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
        Reliable = reliable ?? (probability >= ReliableProbability);
        IsJudged = reliable is not null || probability is not null;
    }

    /// <summary>The residue's number, in the numbering of its sequence or table.</summary>
    public int Residue { get; }

    /// <summary>The residue's three-letter code in capitals, or null if its table gives none.</summary>
    public string? ResidueType { get; }

    /// <summary>The atom's name as NEF writes it.</summary>
    public string Atom { get; }

    /// <summary>The chemical shift in ppm.</summary>
    public double Shift { get; }

    /// <summary>The chance, from 0 to 1, that the shift is this atom's; null if its source gives none.</summary>
    public double? Probability { get; }

    /// <summary>
    /// Whether the call can be trusted: as its method or table says, or else when its probability reaches 0.95.
    /// </summary>
    public bool Reliable { get; }

    /// <summary>The standard deviation of the shift in ppm, or null if its source gives none.</summary>
    public double? Uncertainty { get; internal init; }

    /// <summary>Whether its source says how far it can be trusted, which a BMRB entry does not.</summary>
    internal bool IsJudged { get; }

    /// <summary>That of the result which it is part of, so that filtered shifts can be written.</summary>
    internal ProteinSequence? Sequence { get; set; }

    /// <inheritdoc/>
    public override string ToString() => Text.Invariant($"{ResidueType}{Residue}.{Atom} {Shift:F3}");

    /// <summary>The same shift in another numbering. One that is not judged is taken at its word.</summary>
    internal ChemicalShift At(Residue residue) =>
        new(residue.Number, residue.Type, Atom, Shift, Probability, Reliable || !IsJudged)
        {
            Uncertainty = Uncertainty,
        };
}
