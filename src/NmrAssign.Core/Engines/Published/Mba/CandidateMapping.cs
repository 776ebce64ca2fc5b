namespace NmrAssign.Engines.Published.Mba;

/// <summary>A mapping of the whole protein.</summary>
/// <param name="Systems">A spin system or the wild card for each position, then the wild card past the end.</param>
/// <param name="Gain">Its log posterior, less <see cref="ScoringFunction.Baseline"/>.</param>
/// <param name="Missing">How many amides it leaves to the wild card.</param>
internal sealed record CandidateMapping(int[] Systems, double Gain, int Missing)
{
    /// <summary>The stretch of spin systems before each wild card of a mapping. It may be empty.</summary>
    public static List<(int Start, int Length)> Runs(int[] systems, int wildCard)
    {
        var runs = new List<(int Start, int Length)>();
        var start = 0;
        for (var position = 0; position < systems.Length; position++)
        {
            if (systems[position] == wildCard)
            {
                runs.Add((start, position - start));
                start = position + 1;
            }
        }

        return runs;
    }
}
