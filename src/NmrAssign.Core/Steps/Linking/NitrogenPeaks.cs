using NmrAssign.SpinSystems;

namespace NmrAssign.Steps.Linking;

/// <summary>Lets spin systems carry the peaks that show their neighbours' 15N from one step to the next.</summary>
internal static class NitrogenPeaks
{
    /// <summary>Groups the other lists, and gives each spin system the peaks at its amide.</summary>
    public static List<SpinSystem> Group(
        IReadOnlyList<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var systems = SpinSystemInput.Group(ListsToGroup(lists), deuterated, run, warn);
        var uses = NitrogenScreen.Passing(systems, lists, deuterated, run, warn).SelectMany(Uses);
        var byAmide = uses.ToLookup(item => item.Amide, item => item.Use);
        return [.. systems.Select((system, k) => byAmide.Contains(k) ? WithPeaks(system, byAmide[k]) : system)];
    }

    /// <summary>The lists from which the amides come.</summary>
    public static List<PeakList> ListsToGroup(IReadOnlyList<PeakList> lists)
    {
        var others = lists.Where(list => !NitrogenStrips.AreShownBy(list)).ToList();
        if (others.Count == 0 && lists.Count > 0)
        {
            throw new NmrDataException(
                $"{lists[0].Name} ({lists[0].Experiment}) links the amides of other lists. "
                    + "Add a 15N-HSQC and a list that shows carbons, such as an HNCACB."
            );
        }

        return others;
    }

    public static List<PeakList> ListsOf(IEnumerable<SpinSystem> systems) =>
        PeakList
            .Gather(systems.SelectMany(system => system.Peaks).Select(use => use.Peak))
            .FindAll(NitrogenStrips.AreShownBy);

    /// <summary>The peaks that fit amides which are in the order of the sequence.</summary>
    public static IEnumerable<(int Position, SpinSystemPeak Use)> AlongChain(NitrogenStrips strips)
    {
        bool Shows(NitrogenPeak peak, int position) =>
            position >= 0 && position < strips.Amides.Count && strips.MayShow(peak, position);

        var pathways = strips.List.Experiment.Pathways;
        foreach (var peak in strips.Peaks)
        {
            foreach (var position in peak.Sightings.Select(sighting => sighting.Amide))
            {
                foreach (var pathway in pathways.Where(pathway => Shows(peak, position + strips.StepOf(pathway))))
                {
                    yield return (position, new SpinSystemPeak(peak.Peak, strips.AtomsOf(pathway)));
                }
            }
        }
    }

    /// <summary>A strip does not say which neighbour a peak shows, so it comes once for each that it may.</summary>
    private static IEnumerable<(int Amide, SpinSystemPeak Use)> Uses(NitrogenStrips strips)
    {
        var pathways = strips.List.Experiment.Pathways;
        var hasDiagonal = pathways.Any(pathway => strips.StepOf(pathway) == 0);
        foreach (var peak in strips.Peaks)
        {
            foreach (var amide in peak.Sightings.Select(sighting => sighting.Amide))
            {
                var isDiagonal = hasDiagonal && strips.MayShow(peak, amide);
                foreach (var pathway in pathways.Where(pathway => (strips.StepOf(pathway) == 0) == isDiagonal))
                {
                    yield return (amide, new SpinSystemPeak(peak.Peak, strips.AtomsOf(pathway)));
                }
            }
        }
    }

    private static SpinSystem WithPeaks(SpinSystem system, IEnumerable<SpinSystemPeak> peaks) =>
        new(system.Id, system.Readings)
        {
            Peaks = system.Peaks.Concat(peaks).Freeze(),
            IsSideChain = system.IsSideChain,
            BackboneProbability = system.BackboneProbability,
            NitrogenSweepWidth = system.NitrogenSweepWidth,
        };
}
