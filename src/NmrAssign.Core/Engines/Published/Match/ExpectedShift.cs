using NmrAssign.Engines.Published.Match.Extensions;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// μ and σ of Equation 14 of Volk et al. (2008), in ppm: the socket of one atom in the template graph.
/// </summary>
internal readonly record struct ExpectedShift(double Mean, double Sigma)
{
    private static readonly ExpectedShift OfUnknownType = new(0, double.NaN);
    private static readonly ExpectedShift OfAbsentAtom = new(double.NaN, double.NaN);

    /// <param name="position">May lie just outside the sequence, where the type is unknown.</param>
    /// <param name="atom">An index in <see cref="GenericSpinSystem.Atoms"/>.</param>
    public static ExpectedShift Of(
        ProteinSequence sequence,
        int position,
        int atom,
        Sample sample,
        bool withNeighbours = true
    )
    {
        var type = sequence.LetterAt(position);
        if (!AminoAcids.IsStandard(type))
        {
            return OfUnknownType;
        }

        var name = GenericSpinSystem.Atoms[atom];
        var wanted = new RelativeAtom(name, 0);
        var deposited = ShiftStatistics.Atoms[type].Where(statistic => wanted.Covers(statistic.Atom)).ToList();
        var isProlineAmide = type == AminoAcids.Proline && name is ("H" or "N");
        if (deposited.Count == 0 || isProlineAmide)
        {
            return OfAbsentAtom;
        }

        var mean = deposited.Average(statistic => statistic.Centre);
        var scale = deposited.Average(statistic => statistic.Scale);
        var correctedMean = ShiftCorrections.Apply(mean, sequence, position, atom, sample, withNeighbours);
        return new ExpectedShift(correctedMean, MatchTuning.Scoring.SigmaPerScale * scale);
    }

    /// <summary>What a shift adds to Z.</summary>
    /// <param name="sweepWidth">Of an aliased axis, in ppm; 0 for any other.</param>
    public double SquaredDeviation(double shift, double sweepWidth)
    {
        if (double.IsNaN(Mean))
        {
            return double.PositiveInfinity;
        }

        // An unknown type speaks neither for a shift nor against it, so the term has its expectation.
        if (double.IsNaN(Sigma))
        {
            return 1;
        }

        var deviation = Numbers.Wrap(shift - Mean, sweepWidth);
        return Numbers.Square(deviation / Sigma);
    }
}
