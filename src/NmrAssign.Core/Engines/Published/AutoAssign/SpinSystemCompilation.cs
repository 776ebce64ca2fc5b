using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Makes GSs of peaks: roots from the HSQC and the HNCO, and for each root its peaks and its strength.
/// Deviations: without an HNCO, another list with one peak per amide takes its place; without either list, the roots
/// are the distinct amides of the simplest list.
/// </summary>
internal sealed class SpinSystemCompilation(IReadOnlyList<StripList> lists, AutoAssignSettings settings)
{
    public List<GenericSpinSystem> Compile(CancellationToken cancellation)
    {
        var source = RegisteredLists.Reference(lists);
        var hnco = ListWithOnePeakPerAmide(LinkAtom.C) ?? ListWithOnePeakPerAmide(LinkAtom.CA);
        var systems = RootsIn(source, hasOnePeakPerAmide: source.X is null || source == hnco);
        if (hnco is not null && hnco != source)
        {
            AddHnco(systems, hnco);
        }

        foreach (var peak in lists.Where(list => list.X is not null).SelectMany(list => list.Peaks))
        {
            cancellation.ThrowIfCancellationRequested();
            Allocate(peak, systems);
        }

        var typicalLogHeights = lists.ToDictionary(list => list, TypicalLogHeight);
        foreach (var system in systems)
        {
            system.Strength = Strength(system, typicalLogHeights);
        }

        return systems;
    }

    /// <summary>Where there are more backbone GSs than assignable sites, only the strongest start.</summary>
    public static void SetWeakAside(IEnumerable<GenericSpinSystem> systems, int siteCount, double strongFraction)
    {
        var backbone = systems.Where(system => !system.IsSideChain).ToList();
        if (backbone.Count <= siteCount)
        {
            return;
        }

        var strongCount = (int)Math.Round(strongFraction * siteCount);
        foreach (var system in backbone.OrderByDescending(system => system.Strength).Skip(strongCount))
        {
            system.IsWeak = true;
        }
    }

    private static GenericSpinSystem RootedAt(StripPeak peak) => new(peak.AsAmide()) { RootPeaks = { peak } };

    private static double TypicalLogHeight(StripList list) =>
        Numbers.Median(list.Peaks.Where(peak => peak.Sign != 0).Select(peak => peak.LogHeight), fallback: 0);

    /// <summary>A peak without a height counts as a typical one.</summary>
    private static double Strength(GenericSpinSystem system, Dictionary<StripList, double> typicalLogHeights)
    {
        var claimed = system.Peaks.Where(item => item.Claim > 0).Select(item => item.Peak);
        return claimed
            .Union(system.RootPeaks)
            .Sum(peak => peak.Sign == 0 ? 1 : Math.Exp(peak.LogHeight - typicalLogHeights[peak.List]));
    }

    /// <summary>The GSs that a peak roots, or else the nearest and all that lie within the safe boundary.</summary>
    private static List<GenericSpinSystem> Owners(StripPeak peak, List<GenericSpinSystem> near)
    {
        var rooted = near.FindAll(system => system.RootPeaks.Contains(peak));
        if (rooted.Count > 0)
        {
            return rooted;
        }

        double Gap(GenericSpinSystem system) => Math.Sqrt(peak.Distance(system.Root));
        return near.FindAll(system => near.All(other => Gap(system) < Gap(other) + AutoAssignTuning.Roots.SafeLead));
    }

    /// <summary>The HNCO for C, and the HN(CO)CA for CA.</summary>
    private StripList? ListWithOnePeakPerAmide(int atom) =>
        lists.FirstOrDefault(list => list.Channels is [{ IsPrevious: true } only] && only.Atom == atom);

    private List<GenericSpinSystem> RootsIn(StripList source, bool hasOnePeakPerAmide)
    {
        var systems = new List<GenericSpinSystem>();
        bool IsNewAmide(StripPeak peak) =>
            systems.All(system => Distance(peak, system) > AutoAssignTuning.Roots.LeastSeparation);

        foreach (var peak in source.Peaks)
        {
            if (hasOnePeakPerAmide || IsNewAmide(peak))
            {
                systems.Add(RootedAt(peak));
            }
        }

        return systems;
    }

    /// <summary>From the root in H and N, in tolerances; infinite outside them.</summary>
    private double Distance(StripPeak peak, GenericSpinSystem system)
    {
        var h = peak.GapH(system.Root) / settings.HTolerance;
        var n = peak.GapN(system.Root) / settings.NTolerance;
        return Math.Abs(h) <= 1 && Math.Abs(n) <= 1 ? Math.Sqrt((h * h) + (n * n)) : double.PositiveInfinity;
    }

    private bool IsNear(StripPeak peak, GenericSpinSystem system) => !double.IsInfinity(Distance(peak, system));

    /// <summary>Each HSQC root takes its closest HNCO peak, and each peak left over becomes a root.</summary>
    private void AddHnco(List<GenericSpinSystem> systems, StripList hnco)
    {
        var closestFirst =
            from system in systems
            from peak in hnco.Peaks
            where IsNear(peak, system)
            orderby Distance(peak, system)
            select (system, peak);
        var taken = new HashSet<StripPeak>();
        foreach (var (system, peak) in closestFirst)
        {
            var hasOnlyHsqcPeak = system.RootPeaks.Count == 1;
            if (hasOnlyHsqcPeak && taken.Add(peak))
            {
                system.RootPeaks.Add(peak);
            }
        }

        var leftOver = hnco.Peaks.FindAll(peak => !taken.Contains(peak));
        foreach (var system in systems)
        {
            // The HSQC peak of overlapped amides lies between them; their HNCO peaks do not.
            if (system.RootPeaks is [_, var hncoPeak] && leftOver.Any(peak => IsNear(peak, system)))
            {
                system.Root = RootFinder.Centre(system.Root, [(hncoPeak, 1)]);
            }
        }

        systems.AddRange(leftOver.Select(RootedAt));
    }

    /// <summary>The paper's nearest-neighbour separation of overlapped GSs.</summary>
    private void Allocate(StripPeak peak, List<GenericSpinSystem> systems)
    {
        var near = systems.FindAll(system => IsNear(peak, system));
        var owners = Owners(peak, near);
        var ownersClaim = owners.Count > 1 ? AutoAssignTuning.Peaks.SharedClaim : 1;
        foreach (var system in near)
        {
            system.Peaks.Add(new ClaimedPeak(peak, owners.Contains(system) ? ownersClaim : 0));
        }
    }
}
