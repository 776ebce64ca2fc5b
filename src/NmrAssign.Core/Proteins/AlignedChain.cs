namespace NmrAssign.Proteins;

/// <summary>The chain of a model that is most like a sequence, whatever its numbering.</summary>
/// <param name="Counterparts">For each position of the sequence, a residue of the chain, or -1.</param>
internal sealed record AlignedChain(string Letters, StructureChain Chain, int[] Counterparts)
{
    public const string Unrelated = "no chain of this structure resembles the sequence.";

    public int Identities { get; } = SequenceAlignment.Identities(Letters, Chain.Letters, Counterparts);

    /// <summary>The share of the aligned residues that are of the same type.</summary>
    public double Identity => (double)Identities / Counterparts.Count(counterpart => counterpart >= 0);

    public bool IsHomologous => SequenceAlignment.IsHomologous(Letters, Chain.Letters, Counterparts);

    /// <summary>For the user: how well the structure matches the sequence.</summary>
    public string Summary =>
        Text.Invariant($"{Identities} of {Letters.Length} residues are identical in the structure");

    /// <summary>In the first model. Refuses a structure of another protein.</summary>
    public static AlignedChain Of(ProteinSequence sequence, Structure structure)
    {
        var closest = Closest(sequence, structure.Chains);
        return closest.IsHomologous ? closest : throw new NmrDataException(Unrelated, structure.Path);
    }

    public static AlignedChain Closest(ProteinSequence sequence, IEnumerable<StructureChain> chains)
    {
        var letters = sequence.Letters;
        var aligned = chains
            .GroupBy(chain => chain.Letters)
            .Select(copies => new AlignedChain(letters, copies.First(), SequenceAlignment.Align(letters, copies.Key)));
        return aligned.Best(chain => chain.Identities)!;
    }

    /// <summary>-1 also beyond the ends of the sequence.</summary>
    public int CounterpartOf(int position) => position >= 0 && position < Letters.Length ? Counterparts[position] : -1;

    public bool IsSubstituted(int position) => Chain.Letters[Counterparts[position]] != Letters[position];
}
