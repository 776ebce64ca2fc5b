namespace NmrAssign.Proteins;

/// <summary>
/// Aligns another protein to the sequence, whatever its numbering. This is Gotoh's algorithm for affine gap costs, made
/// semi-global: overhanging ends cost nothing.
/// </summary>
internal sealed class SequenceAlignment
{
    private const int Match = 5;
    private const int Similar = 1;
    private const int Mismatch = -2;
    private const int GapOpening = -8;
    private const int GapExtension = -1;

    /// <summary>Lower than any score, with room to add a cost without overflow.</summary>
    private const int Impossible = int.MinValue / 2;

    // Aligning unrelated proteins makes fewer residues identical than this share of those aligned, plus this margin.
    private const double ChanceIdentity = 0.22;
    private const int ChanceMargin = 6;

    /// <summary>A peptide too short to clear that margin is homologous if this share of it is identical.</summary>
    private const double ShortPeptideIdentity = 0.9;

    private static readonly string[] SimilarTypes = ["ILMV", "FWY", "KR", "DE", "ST", "NQ", "DN", "EQ"];

    // At [i, j], the best score of aligning i letters of the target and j of the other, by how the alignment ends.
    private readonly int[,] paired;
    private readonly int[,] targetAlone;
    private readonly int[,] otherAlone;
    private readonly string target;
    private readonly string other;

    private SequenceAlignment(string target, string other)
    {
        this.target = target;
        this.other = other;
        paired = new int[target.Length + 1, other.Length + 1];
        targetAlone = new int[target.Length + 1, other.Length + 1];
        otherAlone = new int[target.Length + 1, other.Length + 1];
        for (var i = 0; i <= target.Length; i++)
        {
            for (var j = 0; j <= other.Length; j++)
            {
                FillCell(i, j);
            }
        }
    }

    private enum Ending
    {
        Paired,
        TargetAlone,
        OtherAlone,
    }

    /// <summary>For each letter of the target, the index of its counterpart in the other sequence, or -1.</summary>
    /// <remarks>An unknown residue in either matches anything, at no gain.</remarks>
    public static int[] Align(string target, string other) => new SequenceAlignment(target, other).TraceBack();

    /// <summary>How many aligned pairs of residues are identical.</summary>
    public static int Identities(string target, string other, int[] counterparts) =>
        counterparts.Where((index, position) => index >= 0 && other[index] == target[position]).Count();

    /// <summary>Whether more residues are identical than aligning unrelated proteins gives.</summary>
    public static bool IsHomologous(string target, string other, int[] counterparts)
    {
        var aligned = counterparts.Count(index => index >= 0 && other[index] != AminoAcids.Unknown);
        if (aligned == 0)
        {
            return false;
        }

        var beyondChance = (ChanceIdentity * aligned) + ChanceMargin;
        var nearlyAll = ShortPeptideIdentity * Math.Min(target.Length, other.Count(AminoAcids.IsStandard));
        return Identities(target, other, counterparts) >= Math.Min(beyondChance, nearlyAll);
    }

    private static int SubstitutionScore(char first, char second)
    {
        if (first == AminoAcids.Unknown || second == AminoAcids.Unknown)
        {
            return 0;
        }

        if (first == second)
        {
            return Match;
        }

        return SimilarTypes.Any(types => types.Contains(first) && types.Contains(second)) ? Similar : Mismatch;
    }

    private void FillCell(int i, int j)
    {
        if (i == 0 || j == 0)
        {
            paired[i, j] = 0;
            targetAlone[i, j] = Impossible;
            otherAlone[i, j] = Impossible;
            return;
        }

        paired[i, j] = BestScore(i - 1, j - 1) + SubstitutionScore(target[i - 1], other[j - 1]);
        targetAlone[i, j] = Math.Max(paired[i - 1, j] + GapOpening, targetAlone[i - 1, j] + GapExtension);
        otherAlone[i, j] = Math.Max(paired[i, j - 1] + GapOpening, otherAlone[i, j - 1] + GapExtension);
    }

    private int BestScore(int i, int j) => Math.Max(paired[i, j], Math.Max(targetAlone[i, j], otherAlone[i, j]));

    private Ending BestEnding(int i, int j)
    {
        var best = BestScore(i, j);
        if (paired[i, j] == best)
        {
            return Ending.Paired;
        }

        return targetAlone[i, j] == best ? Ending.TargetAlone : Ending.OtherAlone;
    }

    /// <summary>The best cell at which either sequence is used up. The rest of the other one overhangs.</summary>
    private (int Row, int Column) BestLastPair()
    {
        var best = (Row: target.Length, Column: 0);
        for (var i = 0; i <= target.Length; i++)
        {
            var firstColumn = i == target.Length ? 0 : other.Length;
            for (var j = firstColumn; j <= other.Length; j++)
            {
                if (paired[i, j] > paired[best.Row, best.Column])
                {
                    best = (i, j);
                }
            }
        }

        return best;
    }

    private int[] TraceBack()
    {
        var counterparts = Collections.Make(target.Length, _ => -1);
        var (i, j) = BestLastPair();
        var ending = Ending.Paired;
        while (i > 0 && j > 0)
        {
            if (ending == Ending.Paired)
            {
                i--;
                j--;
                counterparts[i] = j;
                ending = BestEnding(i, j);
            }
            else if (ending == Ending.TargetAlone)
            {
                var gapOpensHere = targetAlone[i, j] == paired[i - 1, j] + GapOpening;
                ending = gapOpensHere ? Ending.Paired : Ending.TargetAlone;
                i--;
            }
            else
            {
                var gapOpensHere = otherAlone[i, j] == paired[i, j - 1] + GapOpening;
                ending = gapOpensHere ? Ending.Paired : Ending.OtherAlone;
                j--;
            }
        }

        return counterparts;
    }
}
