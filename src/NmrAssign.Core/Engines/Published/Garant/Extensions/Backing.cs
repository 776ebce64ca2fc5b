using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>Foretells the local score of a mapping, as a share of the most that it could be, without making it.</summary>
internal sealed class Backing(GarantProblem garant, PeakMapping mapping)
{
    /// <summary>A new amide with less than this is not taken.</summary>
    public const double Least = 0.45;

    /// <summary>What a peak loses for each squared deviation of its position, and of a new shift from its statistics.</summary>
    private const double PositionLoss = 0.03;
    private const double ShiftLoss = 0.12;

    /// <summary>Less likely peaks say too little about a residue's type to be worth the look.</summary>
    private const double LeastTellingProbability = 0.6;

    private readonly double[] position = new double[8];
    private readonly int[] found = new int[garant.Matching.MostPoints];
    private readonly double[] distances = new double[garant.Matching.MostPoints];

    /// <summary>Counts the peaks that the mapping would leave no freedom. For a new amide, its strip must also suit the residue.</summary>
    public double Of(int peak, int point)
    {
        var (list, atoms, _, _) = garant.Matching.Expected[peak];
        var (shifts, unknowns, fresh, atom) = (mapping.Shifts, mapping.Unknowns[peak], 0, 0);
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            if (double.IsNaN(shifts[atoms[axis]]))
            {
                (fresh, atom) = (fresh | (1 << axis), atoms[axis]);
                shifts[atom] = list.At(point, axis);
            }
        }

        var backing = FoundShare(atom, unknowns, 0);
        if (unknowns > 1 && backing >= Least)
        {
            var strip = FoundShare(atom, unknowns + 1, 1);
            backing = strip < Least ? 0 : (backing + strip) / 2;
        }

        for (var axis = 0; axis < atoms.Length; axis++)
        {
            shifts[atoms[axis]] = ((fresh >> axis) & 1) != 0 ? double.NaN : shifts[atoms[axis]];
        }

        return backing;
    }

    /// <summary>Over the atom's peaks that have so many axes without a shift.</summary>
    private double FoundShare(int atom, int mostUnknowns, int openAxes)
    {
        double wanted = 0,
            got = 0;
        foreach (var peak in garant.BackbonePeaksOf[atom])
        {
            if (mapping.Unknowns[peak] > mostUnknowns)
            {
                continue;
            }

            var (list, atoms, probability, _) = garant.Matching.Expected[peak];
            var known = mapping.Known(atoms, position);
            var (open, count) = (-1, 0);
            for (var axis = 0; axis < atoms.Length; axis++)
            {
                (open, count) = ((known >> axis) & 1) == 0 ? (axis, count + 1) : (open, count);
            }

            if (count == openAxes && (open < 0 || probability >= LeastTellingProbability))
            {
                var best = 0.0;
                for (int k = 0, near = list.Find(known, position, found, distances); k < near; k++)
                {
                    var deviation = open < 0 ? 0 : garant.Information.Deviation(atoms[open], list.At(found[k], open));
                    var share =
                        (1 - (PositionLoss * distances[k]) - (ShiftLoss * Numbers.Square(deviation)))
                        / (1 + mapping.Claims[list.PeakOf[found[k]]]);
                    best = share > best ? share : best;
                }

                (wanted, got) = (wanted + garant.HighestTerms[peak], got + (best * garant.HighestTerms[peak]));
            }
        }

        return wanted > 0 ? got / wanted : 1;
    }
}
