using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Roots from the HSQC and the HNCO, their peaks, the separation of overlapped GSs, and the weak ones.
/// Deviations: without an HNCO, another list with one peak per amide takes its place; without either list, the roots are
/// the distinct amides of the simplest list.
/// </summary>
internal sealed class SpinSystemCompilation(IReadOnlyList<StripList> lists, AutoAssignSettings settings)
{
    /// <summary>The claim on a shared peak that an assigned GS needs: it may still hide a second signal.</summary>
    public const double TakenClaim = 0.01;

    /// <summary>The safe boundary: a peak is another root's if that is nearer by so many of the list's picking errors.</summary>
    private const double SafeLead = 2;

    private const double SharedClaim = 0.5;

    public List<GenericSpinSystem> Compile(CancellationToken cancellation)
    {
        var hnco = lists
            .Where(list => list.Channels is [{ IsPrevious: true, Atom: LinkAtom.C or LinkAtom.CA }])
            .OrderBy(list => list.Channels[0].Atom != LinkAtom.C)
            .FirstOrDefault();
        var source = StripRegistration.Reference(lists);
        var systems = new List<GenericSpinSystem>();
        foreach (
            var peak in source.Peaks.Where(peak =>
                source.X is null || source == hnco || systems.All(other => Distance(peak, other.Root) > 0.5)
            )
        )
        {
            systems.Add(RootedAt(peak));
        }

        if (hnco is not null && hnco != source)
        {
            AddHnco(systems, hnco);
        }

        foreach (var peak in lists.Where(list => list.X is not null).SelectMany(list => list.Peaks))
        {
            cancellation.ThrowIfCancellationRequested();
            Allocate(peak, systems);
        }

        var typical = lists.ToDictionary(
            list => list,
            list => Numbers.Median(list.Peaks.Where(peak => peak.Sign != 0).Select(peak => peak.LogHeight), 0)
        );
        foreach (var system in systems)
        {
            var own = system
                .Peaks.Where(item => item.Claim > 0)
                .Select(item => item.Peak)
                .Union(system.RootPeaks)
                .ToList();
            system.Strength = own.Sum(peak => peak.Sign == 0 ? 1 : Math.Exp(peak.LogHeight - typical[peak.List]));
        }

        return systems;
    }

    /// <summary>Where there are more backbone GSs than sites, only the strongest start.</summary>
    public static void SetWeakAside(IEnumerable<GenericSpinSystem> systems, int sites, double strongFraction)
    {
        var backbone = systems
            .Where(system => !system.IsSideChain)
            .OrderByDescending(system => system.Strength)
            .ToList();
        foreach (var system in backbone.Skip(backbone.Count > sites ? (int)Math.Round(strongFraction * sites) : sites))
        {
            system.IsWeak = true;
        }
    }

    private static GenericSpinSystem RootedAt(StripPeak peak) => new(peak.AsAmide()) { RootPeaks = { peak } };

    /// <summary>In tolerances; infinite outside them.</summary>
    private double Distance(StripPeak peak, in Amide root)
    {
        var (h, n) = (peak.GapH(root) / settings.HTolerance, peak.GapN(root) / settings.NTolerance);
        return Math.Abs(h) <= 1 && Math.Abs(n) <= 1 ? Math.Sqrt((h * h) + (n * n)) : double.PositiveInfinity;
    }

    /// <summary>Each HSQC root takes its closest HNCO peak, and each peak left over becomes a root.</summary>
    private void AddHnco(List<GenericSpinSystem> systems, StripList hnco)
    {
        var taken = new HashSet<StripPeak>();
        foreach (
            var (system, peak, _) in systems
                .SelectMany(system =>
                    hnco.Peaks.Select(peak => (system, peak, Distance: Distance(peak, system.Root)))
                        .Where(pair => pair.Distance < 2)
                )
                .OrderBy(pair => pair.Distance)
        )
        {
            if (system.RootPeaks.Count == 1 && taken.Add(peak))
            {
                system.RootPeaks.Add(peak);
            }
        }

        var extra = hnco.Peaks.Where(peak => !taken.Contains(peak)).ToList();

        // The HSQC peak of overlapped amides lies between them; their HNCO peaks do not.
        foreach (
            var system in systems.Where(system =>
                system.RootPeaks.Count > 1 && extra.Any(peak => Distance(peak, system.Root) < 2)
            )
        )
        {
            system.Root = RootFinder.Centre(system.Root, [(system.RootPeaks[1], 1)]);
        }

        systems.AddRange(extra.Select(RootedAt));
    }

    private void Allocate(StripPeak peak, List<GenericSpinSystem> systems)
    {
        var near = systems
            .Where(system => Distance(peak, system.Root) < 2)
            .Select(system => (System: system, Gap: Math.Sqrt(peak.Distance(system.Root))))
            .ToList();
        var rooted = near.Where(item => item.System.RootPeaks.Contains(peak)).ToList();
        var owners =
            rooted.Count > 0 ? rooted : near.Where(item => near.All(other => item.Gap < other.Gap + SafeLead)).ToList();
        near.ForEach(item =>
            item.System.Peaks.Add(
                (
                    peak,
                    !owners.Contains(item) ? 0
                    : owners.Count > 1 ? SharedClaim
                    : 1
                )
            )
        );
    }
}
