using System.Runtime.CompilerServices;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>A shift that an atom may have.</summary>
internal readonly record struct ShiftCandidate(double Shift, double Score);

/// <summary>
/// Adds up the votes of expected peaks for an atom's shift, as the accumulator of a Hough transform does. A
/// <i>place</i> is a shift in units of bins, counted from the first bin.
/// </summary>
internal sealed class ShiftHistogram
{
    /// <summary>The place of the centre of the atom's prior.</summary>
    public const int Middle = Proposals.Bins / 2;

    /// <summary>Leaves room for a vote's spread, and for the neighbours that a maximum is compared with.</summary>
    private const int Border = 3 * Proposals.Spread;

    private const int NoVoter = 0;

    private readonly Bin[] bins = new Bin[Proposals.Bins];

    /// <summary>The bins with votes. They are few, so only they are read and emptied.</summary>
    private readonly int[] touched = new int[Proposals.Bins];
    private int touchedCount;

    public static bool IsOutside(double place) => place < Border || place >= Proposals.Bins - Border;

    /// <summary>Adds a vote that falls off as a log Gaussian. An expected peak votes only once in each bin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int peak, double place, double shift, double weight)
    {
        var voter = peak + 1;
        var nearest = (int)(place + 0.5);
        for (var index = nearest - Proposals.Spread; index <= nearest + Proposals.Spread; index++)
        {
            ref var bin = ref bins[index];
            var vote = weight - ((index - place) * (index - place) * 0.5);
            if (vote > 0 && bin.LastVoter != voter)
            {
                // Always written, but counted only if the bin was empty: a branch would be hard to predict.
                touched[touchedCount] = index;
                touchedCount += bin.LastVoter == NoVoter ? 1 : 0;
                bin.Votes += vote;
                bin.WeightedShifts += vote * shift;
                bin.LastVoter = voter;
            }
        }
    }

    /// <summary>Empties the bins, and leaves their local maxima in <paramref name="maxima"/>.</summary>
    /// <returns>The most votes that one has.</returns>
    public double TakeMaxima(List<ShiftCandidate> maxima)
    {
        double mostVotes = 0;
        maxima.Clear();
        for (var k = 0; k < touchedCount; k++)
        {
            var index = touched[k];
            var votes = bins[index].Votes;

            // Not &&, which would be a second branch that is hard to predict.
            if ((votes >= bins[index - 1].Votes) & (votes >= bins[index + 1].Votes))
            {
                maxima.Add(new ShiftCandidate(bins[index].WeightedShifts / votes, votes));
                mostVotes = votes > mostVotes ? votes : mostVotes;
            }
        }

        for (var k = 0; k < touchedCount; k++)
        {
            bins[touched[k]] = default;
        }

        touchedCount = 0;
        return mostVotes;
    }

    private struct Bin
    {
        public double Votes;
        public double WeightedShifts;

        /// <summary>One more than the expected peak that voted here last, so that an empty bin is all zeros.</summary>
        public int LastVoter;
    }
}
