using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Takes side-chain NH groups out of the backbone GSs: those with too few peaks, and those with the carbons of Asn, Gln or Arg.
/// Deviation: a folded Arg NE is known by its carbons, not from a second, wider HSQC.
/// </summary>
internal static class SideChainRoots
{
    private const int LeastPeaks = 3;
    private const double SameNitrogen = 0.2;
    private const double SameCarbon = 0.3;

    private static readonly (double Low, double High)[] Asparagine = [(49, 58), (35, 43), (173, 180)];
    private static readonly (double Low, double High)[] Glutamine = [(25, 38), (177, 183)];
    private static readonly (double Low, double High)[] Arginine = [(41, 45), (24, 31), (156, 163)];

    /// <param name="expectedPeaks">Of a backbone amide. With few spectra, it may itself have fewer than three.</param>
    public static void Identify(IReadOnlyList<GenericSpinSystem> systems, int expectedPeaks, CarbonOffset offset)
    {
        var carbons = systems.ToDictionary(
            system => system,
            system =>
                system
                    .Peaks.Where(item => item.Claim > 0 && item.Peak.List.Channels[0].Atom != LinkAtom.HA)
                    .Select(item => item.Peak.X - offset.Of(item.Peak.List.Channels[0].Atom))
                    .ToList()
        );
        bool Fits(GenericSpinSystem system, (double Low, double High)[] profile) =>
            carbons[system].All(shift => profile.Any(range => shift > range.Low && shift < range.High));
        bool MayBeAmideGroup(GenericSpinSystem system) =>
            system.Root.H < 8.3
            && Math.Abs(Numbers.Wrap(system.Root.N - 112, system.Root.SweepN)) < 5.5
            && (Fits(system, Asparagine) || Fits(system, Glutamine));

        foreach (var system in systems)
        {
            // The two protons of an NH2 share their nitrogen and their carbons.
            var twinned =
                MayBeAmideGroup(system)
                && systems.Any(other =>
                    Math.Abs(other.Root.H - system.Root.H) > 0.1
                    && Math.Abs(Numbers.Wrap(other.Root.N - system.Root.N, system.Root.SweepN)) < SameNitrogen
                    && MayBeAmideGroup(other)
                    && 2
                        * carbons[system]
                            .Count(shift => carbons[other].Any(theirs => Math.Abs(theirs - shift) < SameCarbon))
                        >= carbons[system].Count
                );
            system.IsSideChain =
                twinned
                || system.Peaks.Count < Math.Min(LeastPeaks, (expectedPeaks + 1) / 2)
                || (Fits(system, Arginine) && carbons[system].Any(shift => shift is < 31 or > 156));
        }
    }
}
