using System.Numerics;
using System.Runtime.CompilerServices;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>A shift that an atom may have.</summary>
internal readonly record struct ShiftCandidate(double Shift, double Score);

/// <summary>
/// Adds up the votes of expected peaks for an atom's shift, as the accumulator of a Hough transform does. A
/// <i>place</i> is a shift in units of bins, counted from the first bin. Four bins make a block, which is one vector.
/// </summary>
internal sealed class ShiftHistogram
{
    /// <summary>The place of the centre of the atom's prior.</summary>
    public const int Middle = Proposals.Bins / 2;

    /// <summary>Leaves room for a vote's spread, and for the neighbours that a maximum is compared with.</summary>
    public const int Reach = Middle - (4 * Lanes.Count);

    /// <summary>More than any one vote.</summary>
    private const float FloorPerVoter = 32;

    private static readonly Vector4 Offsets = new(0, 1, 2, 3);

    private readonly Block[] blocks = new Block[Proposals.Bins / Lanes.Count];
    private int firstBlock = int.MaxValue;
    private int lastBlock;

    /// <summary>Rises with each voter, so that earlier voters' marks need no erasing.</summary>
    private float floor;

    /// <summary>Starts the votes of another expected peak. Only its highest counts in each bin.</summary>
    public void NextVoter() => floor += FloorPerVoter;

    /// <summary>Adds a vote that falls off as a parabola.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(float place, float weight)
    {
        var block = ((int)place - 1) / Lanes.Count;
        var gaps = Offsets + new Vector4((block * Lanes.Count) - place);
        AddTo(ref blocks[block], gaps, weight);
        AddTo(ref blocks[block + 1], gaps + new Vector4(Lanes.Count), weight);
        firstBlock = Math.Min(firstBlock, block);
        lastBlock = Math.Max(lastBlock, block + 1);
    }

    /// <summary>Empties the bins, and gives their local maxima as places.</summary>
    /// <param name="lag">Maxima with so many fewer votes than the highest are left out.</param>
    public void TakeMaxima(List<ShiftCandidate> maxima, double lag)
    {
        maxima.Clear();
        var highest = Vector4.Zero;
        for (var block = firstBlock; block <= lastBlock; block++)
        {
            highest = Vector4.Max(highest, blocks[block].Votes);
        }

        var least = (float)Math.Max(0, Highest(highest) - lag);
        var floors = new Vector4(least);
        for (var block = firstBlock; block <= lastBlock; block++)
        {
            if (Vector4.Max(blocks[block].Votes, floors) != floors)
            {
                AddMaxima(block, least, maxima);
            }
        }

        if (firstBlock <= lastBlock)
        {
            Array.Clear(blocks, firstBlock, lastBlock - firstBlock + 1);
        }

        firstBlock = int.MaxValue;
        lastBlock = 0;
        floor = 0;
    }

    private static float Highest(Vector4 lanes) => Math.Max(Math.Max(lanes.X, lanes.Y), Math.Max(lanes.Z, lanes.W));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTo(ref Block block, Vector4 gaps, float weight)
    {
        const float Curvature = (float)(1 / (Proposals.VoteReach * Proposals.VoteReach));
        var floors = new Vector4(floor);
        var before = Vector4.Max(block.Marks, floors);
        var after = Vector4.Max(before, floors + (weight * (Vector4.One - (Curvature * gaps * gaps))));
        block.Votes += after - before;
        block.WeightedGaps += (after - before) * gaps;
        block.Marks = after;
    }

    private void AddMaxima(int block, float least, List<ShiftCandidate> maxima)
    {
        var votes = blocks[block].Votes;
        var gaps = blocks[block].WeightedGaps;
        var first = block * Lanes.Count;
        Consider(first, blocks[block - 1].Votes.W, votes.X, votes.Y, gaps.X);
        Consider(first + 1, votes.X, votes.Y, votes.Z, gaps.Y);
        Consider(first + 2, votes.Y, votes.Z, votes.W, gaps.Z);
        Consider(first + 3, votes.Z, votes.W, blocks[block + 1].Votes.X, gaps.W);

        void Consider(int bin, float below, float own, float above, float weightedGap)
        {
            // Not &&, which would be more branches that are hard to predict.
            if ((own > least) & (own > below) & (own >= above))
            {
                maxima.Add(new ShiftCandidate(bin - (weightedGap / own), own));
            }
        }
    }

    private struct Block
    {
        public Vector4 Votes;

        /// <summary>Each vote times the bin's distance from the place that it was for.</summary>
        public Vector4 WeightedGaps;

        /// <summary>The last voter's floor, plus its vote.</summary>
        public Vector4 Marks;
    }
}
