namespace NmrAssign.Statistics;

/// <summary>What one source says of one residue's shifts in the sample.</summary>
/// <param name="Priors">By <see cref="BackboneVector"/>; null for an atom of which it says nothing.</param>
/// <param name="Trust">The probability that it applies.</param>
internal sealed record KnownResidue(ShiftPrior?[] Priors, double Trust)
{
    public int Mask { get; } = Priors.Select((prior, atom) => prior is null ? 0 : 1 << atom).Sum();

    /// <summary>Of the atoms in the mask that it knows. Each has a heavy tail, so it can be wrong alone.</summary>
    public double Density(double[] values, int mask)
    {
        double density = 1;
        for (var atom = 0; atom < Priors.Length; atom++)
        {
            if (Priors[atom] is { } prior && (mask & (1 << atom)) != 0)
            {
                density *= Numbers.Student(values[atom] - prior.Centre, prior.Scale);
            }
        }

        return density;
    }
}
