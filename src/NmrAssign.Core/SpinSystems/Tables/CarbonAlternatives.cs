using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Tables;

/// <summary>
/// Makes a spin system of an amide with alternative pairs of CA and CB for its own residue and for the one before.
/// </summary>
internal static class CarbonAlternatives
{
    /// <summary>Every pairing is a reading, and all are equally likely.</summary>
    public static SpinSystem Combine(
        string id,
        Amide amide,
        IEnumerable<(double CA, double CB)> own,
        IEnumerable<(double CA, double CB)> previous
    )
    {
        var ownPairs = DistinctOrUnseen(own);
        var previousPairs = DistinctOrUnseen(previous);
        var probability = 1.0 / (ownPairs.Count * previousPairs.Count);
        var readings = new List<SpinSystemReading>();
        foreach (var ownPair in ownPairs)
        {
            foreach (var previousPair in previousPairs)
            {
                (RelativeAtom Atom, double Shift)[] shifts =
                [
                    (RelativeAtom.AmideProton, amide.H),
                    (RelativeAtom.AmideNitrogen, amide.N),
                    (new("CA", 0), ownPair.CA),
                    (new("CB", 0), ownPair.CB),
                    (new("CA", -1), previousPair.CA),
                    (new("CB", -1), previousPair.CB),
                ];
                readings.Add(new SpinSystemReading(shifts, probability));
            }
        }

        return new SpinSystem(id, readings);
    }

    private static List<(double CA, double CB)> DistinctOrUnseen(IEnumerable<(double CA, double CB)> pairs) =>
        [.. pairs.Distinct().DefaultIfEmpty((double.NaN, double.NaN))];
}
