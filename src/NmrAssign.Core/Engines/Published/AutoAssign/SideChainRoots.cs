using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Tells side-chain NH groups from backbone GSs: they have too few peaks, or the carbons of Asn, Gln or Arg.
/// Deviation: a folded Arg NE is known by its carbons, not from a second, wider HSQC.
/// </summary>
internal sealed class SideChainRoots
{
    /// <summary>The paper's: a GS with fewer peaks is a side chain.</summary>
    private const int LeastPeaks = 3;

    // Where the NH2 of Asn and Gln lies, in ppm.
    private const double HighestNH2Proton = 8.3;
    private const double NH2Nitrogen = 112;
    private const double NH2NitrogenReach = 5.5;

    /// <summary>CA, CB and CG.</summary>
    private static readonly ShiftRange[] AsparagineCarbons = [new(49, 58), new(35, 43), new(173, 180)];

    /// <summary>CB or CG, and CD.</summary>
    private static readonly ShiftRange[] GlutamineCarbons = [new(25, 38), new(177, 183)];

    private static readonly ShiftRange ArginineCG = new(24, 31);
    private static readonly ShiftRange ArginineCD = new(41, 45);
    private static readonly ShiftRange ArginineCZ = new(156, 163);
    private static readonly ShiftRange[] ArginineCarbons = [ArginineCG, ArginineCD, ArginineCZ];

    /// <summary>The carbon shifts of each GS's peaks, on the standard scale.</summary>
    private readonly Dictionary<GenericSpinSystem, List<double>> carbons;

    private SideChainRoots(IReadOnlyList<GenericSpinSystem> systems, CarbonOffset offset) =>
        carbons = systems.ToDictionary(system => system, system => CarbonsOf(system, offset));

    /// <summary>Sets <see cref="GenericSpinSystem.IsSideChain"/>.</summary>
    /// <param name="expectedPeaks">Of a backbone amide. With few spectra, it may itself have fewer than three.</param>
    public static void Identify(IReadOnlyList<GenericSpinSystem> systems, int expectedPeaks, CarbonOffset offset)
    {
        var roots = new SideChainRoots(systems, offset);
        var possibleNH2 = systems.Where(roots.MayBeNH2).ToList();
        var leastPeaks = Math.Min(LeastPeaks, (expectedPeaks + 1) / 2);
        foreach (var system in systems)
        {
            var isNH2 = roots.MayBeNH2(system) && possibleNH2.Any(other => roots.AreOneNH2(system, other));
            system.IsSideChain = isNH2 || system.Peaks.Count < leastPeaks || roots.IsArginineNE(system);
        }
    }

    private static List<double> CarbonsOf(GenericSpinSystem system, CarbonOffset offset) =>
        system
            .Peaks.Where(item => item.Claim > 0 && item.FirstAtomOfList != LinkAtom.HA)
            .Select(item => item.Peak.X - offset.Of(item.FirstAtomOfList))
            .ToList();

    private static double NitrogenGap(Amide root, double nitrogen) =>
        Math.Abs(Numbers.Wrap(nitrogen - root.N, root.SweepN));

    private bool Fits(GenericSpinSystem system, ShiftRange[] profile) =>
        carbons[system].All(shift => profile.Any(range => range.Contains(shift)));

    private bool MayBeNH2(GenericSpinSystem system) =>
        system.Root.H < HighestNH2Proton
        && NitrogenGap(system.Root, NH2Nitrogen) < NH2NitrogenReach
        && (Fits(system, AsparagineCarbons) || Fits(system, GlutamineCarbons));

    /// <summary>
    /// The two protons of an NH2 share their nitrogen and their carbons. Half of the carbons will do.
    /// </summary>
    private bool AreOneNH2(GenericSpinSystem system, GenericSpinSystem other)
    {
        bool IsShared(double shift) =>
            carbons[other].Any(theirs => Math.Abs(theirs - shift) < AutoAssignTuning.Roots.SameCarbon);

        return Math.Abs(other.Root.H - system.Root.H) > AutoAssignTuning.Roots.DistinctProtons
            && NitrogenGap(system.Root, other.Root.N) < AutoAssignTuning.Roots.SameNitrogen
            && 2 * carbons[system].Count(IsShared) >= carbons[system].Count;
    }

    /// <summary>A CD alone is not enough, since it could be the CA of a Gly.</summary>
    private bool IsArginineNE(GenericSpinSystem system) =>
        Fits(system, ArginineCarbons)
        && carbons[system].Any(shift => ArginineCG.Contains(shift) || ArginineCZ.Contains(shift));
}
