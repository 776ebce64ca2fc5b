using NmrAssign.Proteins;
using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Steps.Mapping;

/// <summary>Slides fragments along the sequence, and lets them compete for residues.</summary>
internal static class FragmentMapper
{
    private const double LeastProbability = 1e-3;

    /// <summary>
    /// The <paramref name="top"/> likeliest places of each fragment, or one entry saying that it fits nowhere.
    /// </summary>
    public static List<FragmentPosition> Map(
        IReadOnlyList<Fragment> fragments,
        ProteinSequence sequence,
        bool deuterated,
        int top,
        RunContext run,
        Structure? structure = null
    )
    {
        var predicted = structure is null ? null : ShiftPredictor.From(sequence, structure, run);
        var threader = new FragmentThreader(fragments, sequence, deuterated, predicted);
        var fits = run.InParallel(fragments.Count, threader.Fits);
        var probabilities = FragmentCompetition.Resolve(fragments, fits, sequence, run);
        var positions = new List<FragmentPosition>();
        for (var f = 0; f < fragments.Count; f++)
        {
            var starts = LikeliestStarts(probabilities[f], top);
            if (starts.Count == 0)
            {
                positions.Add(new FragmentPosition(fragments[f], sequence, threader.Sample));
            }

            for (var k = 0; k < starts.Count; k++)
            {
                var start = starts[k];
                var position = new FragmentPosition(fragments[f], sequence, threader.Sample)
                {
                    Rank = k + 1,
                    Start = start,
                    Score = fits[f][start],
                    Probability = probabilities[f][start],
                    Members = threader.Members(f, start),
                };
                positions.Add(position);
            }
        }

        return positions;
    }

    private static List<int> LikeliestStarts(double[] probabilities, int top)
    {
        var likely = Enumerable.Range(0, probabilities.Length).Where(start => probabilities[start] >= LeastProbability);
        return [.. likely.OrderByDescending(start => probabilities[start]).Take(top)];
    }
}
