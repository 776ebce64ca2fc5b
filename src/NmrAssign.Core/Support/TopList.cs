namespace NmrAssign;

/// <summary>Keeps the highest-scoring of many indices, without sorting them all.</summary>
internal sealed class TopList(int capacity, double leastScore)
{
    // Twice the capacity, so that they are seldom full. Scores are negated to sort the highest first.
    private readonly int[] indices = new int[2 * capacity];
    private readonly double[] negatedScores = new double[2 * capacity];
    private int count;

    /// <summary>Only a higher score than this is worth adding.</summary>
    public double Threshold { get; private set; } = leastScore;

    public void Add(int index, double score)
    {
        indices[count] = index;
        negatedScores[count] = -score;
        count++;
        if (count == indices.Length)
        {
            KeepHighest();
            Threshold = -negatedScores[count - 1];
        }
    }

    public int[] HighestFirst()
    {
        KeepHighest();
        return [.. indices.Take(count)];
    }

    private void KeepHighest()
    {
        Array.Sort(negatedScores, indices, 0, count);
        count = Math.Min(count, capacity);
    }
}
