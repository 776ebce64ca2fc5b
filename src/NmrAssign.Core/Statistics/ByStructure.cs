using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>A density split by the residue's secondary structure.</summary>
/// <param name="Known">The part in which shifts known from elsewhere apply, which no neighbour changes.</param>
internal readonly record struct ByStructure(
    double Helix,
    double Strand,
    double Coil,
    double Disordered,
    double Known = 0
)
{
    /// <summary>The correlation between two neighbours being disordered.</summary>
    private const double Persistence = 0.85;

    /// <summary>The share of the coupling that is used: secondary structure labels a conformation coarsely.</summary>
    private const double Coupling = 0.95;

    /// <summary>Avoids a division by zero in a sample that is wholly ordered or wholly disordered.</summary>
    private const double SmallestShare = 1e-9;

    // How much likelier than by chance each structure is, by the structure of the residue before it.
    private static readonly ByStructure ToHelix = Transitions(StructureCode.Helix);
    private static readonly ByStructure ToStrand = Transitions(StructureCode.Strand);
    private static readonly ByStructure ToCoil = Transitions(StructureCode.Coil);

    public double Sum => Helix + Strand + Coil + Disordered + Known;

    public ByStructure Plus(in ByStructure other) =>
        new(
            Helix + other.Helix,
            Strand + other.Strand,
            Coil + other.Coil,
            Disordered + other.Disordered,
            Known + other.Known
        );

    public ByStructure Times(double factor) =>
        new(Helix * factor, Strand * factor, Coil * factor, Disordered * factor, Known * factor);

    public double Dot(in ByStructure other) =>
        (Helix * other.Helix)
        + (Strand * other.Strand)
        + (Coil * other.Coil)
        + (Disordered * other.Disordered)
        + (Known * other.Known);

    /// <summary>
    /// One step of a Markov chain over the structures, which come in runs. The result's <see cref="Dot"/> with the next
    /// residue's density is the joint density of the two residues.
    /// </summary>
    /// <param name="disorder">The sample's share of random coil.</param>
    public ByStructure Continued(double disorder)
    {
        // Each is how much likelier than by chance the next residue does so.
        var staysOrdered = 1 + (Persistence * disorder / Math.Max(SmallestShare, 1 - disorder));
        var staysDisordered = 1 + (Persistence * (1 - disorder) / Math.Max(SmallestShare, disorder));
        var switches = 1 - Persistence;

        var becomesOrdered = switches * Disordered;
        var helix = (staysOrdered * Dot(ToHelix)) + becomesOrdered;
        var strand = (staysOrdered * Dot(ToStrand)) + becomesOrdered;
        var coil = (staysOrdered * Dot(ToCoil)) + becomesOrdered;
        var disordered = (switches * (Helix + Strand + Coil)) + (staysDisordered * Disordered);

        var uncoupled = Known + ((1 - Coupling) * (Sum - Known));
        return new ByStructure(
            uncoupled + (Coupling * helix),
            uncoupled + (Coupling * strand),
            uncoupled + (Coupling * coil),
            uncoupled + (Coupling * disordered),
            Known: Sum
        );
    }

    private static ByStructure Transitions(char to)
    {
        var after = ShiftStatistics.Follows(to);
        return new ByStructure(Helix: after[0], Strand: after[1], Coil: after[2], Disordered: 0);
    }
}
