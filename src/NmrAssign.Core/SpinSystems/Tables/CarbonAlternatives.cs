using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Tables;

/// <summary>Makes a spin system of an amide with alternative pairs of CA and CB for its own residue and for the one before.</summary>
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
        static IEnumerable<(double CA, double CB)> AtLeastOne(IEnumerable<(double, double)> pairs) =>
            pairs.Distinct().DefaultIfEmpty((double.NaN, double.NaN));

        var pairings = AtLeastOne(own)
            .SelectMany(_ => AtLeastOne(previous), (intra, inter) => (Own: intra, Previous: inter))
            .ToList();
        return new SpinSystem(
            id,
            pairings.Select(pairing => new SpinSystemReading(
                [
                    (RelativeAtom.AmideProton, amide.H),
                    (RelativeAtom.AmideNitrogen, amide.N),
                    (new("CA", 0), pairing.Own.CA),
                    (new("CB", 0), pairing.Own.CB),
                    (new("CA", -1), pairing.Previous.CA),
                    (new("CB", -1), pairing.Previous.CB),
                ],
                1.0 / pairings.Count
            ))
        );
    }
}
