namespace NmrAssign.Engines.Published.Gana;

/// <summary>The values of a gene, the paper's ch[i]: the index of a residue's group, or one of two marks.</summary>
internal static class Gene
{
    /// <summary>The paper's −1: the residue has no group.</summary>
    public const int Empty = -1;

    /// <summary>The residue is still to be decided. Only a <see cref="ChromosomeDraft"/> has such genes.</summary>
    public const int Undefined = -2;

    public static bool IsGroup(int gene) => gene >= 0;

    /// <summary><see cref="Empty"/> outside the sequence.</summary>
    public static int At(int[] genes, int position) =>
        position >= 0 && position < genes.Length ? genes[position] : Empty;
}
