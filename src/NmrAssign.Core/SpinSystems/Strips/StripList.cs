using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Lists;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A 2D H-N list, or a 3D list of strips at those amides, with its measured properties.</summary>
internal sealed class StripList
{
    private const int MostDimensions = 3;

    private StripList(PeakList source, SpectrumAxis? stripAxis)
    {
        Source = source;
        H = new StripAxis(source.Axes[source.Spectrum.ProtonColumn], Tuning.UsualScatterH, Tuning.LeastScatterH);
        N = new StripAxis(source.Axes[source.Spectrum.NitrogenColumn], Tuning.UsualScatterN, Tuning.LeastScatterN);
        if (stripAxis is not null)
        {
            Channels = FindChannels(stripAxis);
            OtherPathways = FindOtherPathways(stripAxis);
            var scatters = Channels.Select(channel => AtomScales.Scatter(channel.Atom));
            var usualScatter = scatters.DefaultIfEmpty(Tuning.UsualScatterX).Max();
            X = new StripAxis(stripAxis, usualScatter, usualScatter / Tuning.UsualToLeastScatterX);
        }

        Peaks = WithoutDuplicates(source.Peaks.Select(peak => new StripPeak(this, peak)));
        if (X is not null)
        {
            var covered = Peaks.Max(peak => peak.X) - Peaks.Min(peak => peak.X);
            Span = Math.Max(Tuning.LeastSpanInScatters * X.UsualScatter, covered);
        }
    }

    public PeakList Source { get; }

    public StripAxis H { get; }

    public StripAxis N { get; }

    /// <summary>The axis along the strips; null for a 2D list.</summary>
    public StripAxis? X { get; }

    /// <summary>In the order of rising H, without duplicates.</summary>
    public List<StripPeak> Peaks { get; }

    /// <summary>The pathways that show a linking atom.</summary>
    public Channel[] Channels { get; } = [];

    /// <summary>The other pathways, such as HB, whose peaks count as expected clutter.</summary>
    public (AtomDensity Density, double Probability)[] OtherPathways { get; } = [];

    /// <summary>The width of the range that the peaks cover along a strip; 1 for a 2D list.</summary>
    public double Span { get; } = 1;

    /// <summary>The log height of the tallest peak in a typical strip.</summary>
    public double TypicalTop { get; set; }

    /// <summary>Whether registration found no offset at which it matches the other lists.</summary>
    public bool IsUnregistered { get; set; }

    /// <summary>How many false peaks lie in a typical strip.</summary>
    public double NoisePerStrip { get; set; } = Tuning.NoisePerStrip;

    /// <summary>How many false peaks lie in no strip.</summary>
    public double StrayNoise { get; set; } = Tuning.StrayNoise;

    public NoiseHeights Noise { get; set; } = NoiseHeights.Unknown;

    /// <summary>How many peaks <see cref="RemoveSideLobes"/> has taken out.</summary>
    public int SideLobeCount { get; private set; }

    /// <summary>
    /// Null for a list whose peaks are not rooted in the residue's own amide, or that shows no linking atom.
    /// </summary>
    public static StripList? From(PeakList list)
    {
        var protonColumn = list.Spectrum.ProtonColumn;
        var nitrogenColumn = list.Spectrum.NitrogenColumn;
        if (protonColumn < 0 || nitrogenColumn < 0 || list.Axes.Count > MostDimensions || list.Peaks.Count == 0)
        {
            return null;
        }

        var otherAxes = list.Axes.Where((_, column) => column != protonColumn && column != nitrogenColumn);
        var strips = new StripList(list, otherAxes.FirstOrDefault());
        return strips.X is null || strips.Channels.Length > 0 ? strips : null;
    }

    public void RemoveSideLobes()
    {
        var lobes = SideLobes.In(this);
        SideLobeCount += lobes.Sum(lobe => lobe.Sources.Count);
        Peaks.RemoveAll(lobes.Contains);
    }

    private static bool IsLinking(RelativeAtom atom) => LinkAtom.IndexOf(atom.Name) >= 0 && atom.Offset <= 0;

    /// <summary>One channel for each linking atom, from the first pathway that shows it.</summary>
    private Channel[] FindChannels(SpectrumAxis stripAxis)
    {
        var byAtom = Source.Experiment.Pathways.GroupBy(pathway => pathway.RelativeAtoms[stripAxis.ExperimentAxis]);
        var linking = byAtom.Where(pathways => IsLinking(pathways.Key));
        return [.. linking.Select(pathways => new Channel(this, pathways.Key, pathways.First()))];
    }

    private (AtomDensity Density, double Probability)[] FindOtherPathways(SpectrumAxis stripAxis)
    {
        var bystanders = new List<(AtomDensity, double)>();
        foreach (var pathway in Source.Experiment.Pathways)
        {
            var atom = pathway.RelativeAtoms[stripAxis.ExperimentAxis];
            if (!IsLinking(atom))
            {
                bystanders.Add((AtomDensity.Of(atom.Name), pathway.Probability));
            }
        }

        return [.. bystanders];
    }

    /// <summary>Also sorts the peaks, so that nothing later depends on the order of the rows.</summary>
    private List<StripPeak> WithoutDuplicates(IEnumerable<StripPeak> peaks)
    {
        var sorted = peaks
            .OrderBy(peak => peak.H)
            .ThenBy(peak => peak.N)
            .ThenBy(peak => peak.X)
            .ThenByDescending(peak => peak.LogHeight);
        var kept = new List<StripPeak>();
        foreach (var peak in sorted)
        {
            if (FindOriginal(peak, kept) is { } original)
            {
                original.Sources.AddRange(peak.Sources);
            }
            else
            {
                kept.Add(peak);
            }
        }

        return kept;
    }

    /// <summary>The last of the earlier peaks that this one duplicates, or null.</summary>
    private StripPeak? FindOriginal(StripPeak peak, List<StripPeak> earlier)
    {
        var reachH = Tuning.DuplicateInScatters * H.UsualScatter;
        var reachN = Tuning.DuplicateInScatters * N.UsualScatter;
        var reachX = Tuning.DuplicateInScatters * (X?.UsualScatter ?? 0);
        for (var k = earlier.Count - 1; k >= 0 && peak.H - earlier[k].H <= reachH; k--)
        {
            var other = earlier[k];
            var signsAgree = peak.Sign * other.Sign >= 0;
            if (signsAgree && Math.Abs(peak.N - other.N) <= reachN && Math.Abs(peak.X - other.X) <= reachX)
            {
                return other;
            }
        }

        return null;
    }
}
