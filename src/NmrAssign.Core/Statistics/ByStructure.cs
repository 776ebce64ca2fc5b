namespace NmrAssign.Statistics;

/// <summary>A density split by the residue's secondary structure.</summary>
internal readonly record struct ByStructure(double Helix, double Strand, double Coil, double Disordered)
{
    /// <summary>The correlation between two neighbours being disordered.</summary>
    private const double Persistence = 0.85;

    /// <summary>The share of the coupling that is used. Secondary structure is only a coarse label for a conformation.</summary>
    private const double Coupling = 0.95;

    private static readonly ByStructure[] Followers =
    [
        .. "HEC".Select(ShiftStatistics.Follows).Select(row => new ByStructure(row[0], row[1], row[2], 0)),
    ];

    public double Sum => Helix + Strand + Coil + Disordered;

    public ByStructure Times(double factor) => new(Helix * factor, Strand * factor, Coil * factor, Disordered * factor);

    public double Dot(in ByStructure other) =>
        (Helix * other.Helix) + (Strand * other.Strand) + (Coil * other.Coil) + (Disordered * other.Disordered);

    /// <summary>What to <see cref="Dot"/> the next residue's density with for the joint density of the two, since structures come in runs.</summary>
    /// <param name="disorder">The sample's share of random coil.</param>
    public ByStructure Continued(double disorder)
    {
        var (ordered, mixed) = (1 + (Persistence * disorder / Math.Max(1e-9, 1 - disorder)), 1 - Persistence);
        var (stays, fromDisorder) = (1 + (Persistence * (1 - disorder) / Math.Max(1e-9, disorder)), mixed * Disordered);
        var (self, free) = (this, (1 - Coupling) * Sum);
        double Next(int structure) => free + (Coupling * ((ordered * self.Dot(Followers[structure])) + fromDisorder));
        return new(
            Next(0),
            Next(1),
            Next(2),
            free + (Coupling * ((mixed * (Helix + Strand + Coil)) + (stays * Disordered)))
        );
    }
}
