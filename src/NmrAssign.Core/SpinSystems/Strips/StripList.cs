using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>What is known, and is being learnt, about one axis of a list.</summary>
internal sealed class StripAxis(SpectrumAxis axis, double usualScatter, double leastScatter)
{
    private double scatter = usualScatter;

    public int Column => axis.Number - 1;

    public double Sweep { get; } = axis.SweepWidth ?? 0;

    public double Offset { get; set; }

    public double UsualScatter { get; } = usualScatter;

    /// <summary>Has a floor, because hand-curated lists often copy one position onto all peaks of a strip.</summary>
    public double Scatter
    {
        get => scatter;
        set => scatter = Math.Max(leastScatter, value);
    }
}

/// <summary>A 2D H-N list, or a 3D list of strips at those amides, with its measured properties.</summary>
internal sealed class StripList
{
    private StripList(PeakList source, SpectrumAxis? third)
    {
        Source = source;
        H = new StripAxis(source.Axes[source.Spectrum.ProtonColumn], 0.006, 0.003);
        N = new StripAxis(source.Axes[source.Spectrum.NitrogenColumn], 0.06, 0.03);
        if (third is not null)
        {
            var atoms = source
                .Experiment.Pathways.Select(pathway =>
                    (Atom: pathway.RelativeAtoms[third.ExperimentAxis], Pathway: pathway)
                )
                .ToList();
            static bool Links(RelativeAtom atom) => LinkAtom.IndexOf(atom.Name) >= 0 && atom.Offset <= 0;
            Channels =
            [
                .. atoms
                    .Where(item => Links(item.Atom))
                    .GroupBy(item => item.Atom)
                    .Select(same => new Channel(this, same.Key, same.First().Pathway)),
            ];
            Bystanders =
            [
                .. atoms
                    .Where(item => !Links(item.Atom))
                    .Select(item => (AtomDensity.Of(item.Atom.Name), item.Pathway.Probability)),
            ];
            var scale = Channels.Select(channel => AtomScales.Scatter(channel.Atom)).DefaultIfEmpty(0.1).Max();
            X = new StripAxis(third, scale, scale / 3);
        }

        Peaks = WithoutDuplicates(source.Peaks.Select(peak => new StripPeak(this, peak)));
        Span = X is null ? 1 : Math.Max(20 * X.UsualScatter, Peaks.Max(peak => peak.X) - Peaks.Min(peak => peak.X));
    }

    public PeakList Source { get; }

    public StripAxis H { get; }

    public StripAxis N { get; }

    public StripAxis? X { get; }

    public List<StripPeak> Peaks { get; }

    /// <summary>The pathways that show a linking atom.</summary>
    public Channel[] Channels { get; } = [];

    /// <summary>The other pathways, such as HB, whose peaks count as expected clutter.</summary>
    public (AtomDensity Density, double Probability)[] Bystanders { get; } = [];

    /// <summary>The width of the range that the peaks cover along a strip.</summary>
    public double Span { get; }

    /// <summary>The log height of the tallest peak in a typical strip.</summary>
    public double TypicalTop { get; set; }

    /// <summary>Whether registration found no offset at which it matches the other lists.</summary>
    public bool IsStranger { get; set; }

    public double NoisePerStrip { get; set; } = 0.3;

    /// <summary>How many false peaks lie in no strip.</summary>
    public double StrayNoise { get; set; } = 5;

    public HeightDensity NoiseHeight { get; set; } = new(0, 1, 0.5);

    /// <summary>Null for a list whose peaks are not rooted in the residue's own amide, or that shows no linking atom.</summary>
    public static StripList? From(PeakList list)
    {
        var spectrum = list.Spectrum;
        if (spectrum.ProtonColumn < 0 || spectrum.NitrogenColumn < 0 || list.Axes.Count > 3 || list.Peaks.Count == 0)
        {
            return null;
        }

        var strips = new StripList(
            list,
            list.Axes.Where((_, column) => column != spectrum.ProtonColumn && column != spectrum.NitrogenColumn)
                .FirstOrDefault()
        );
        return strips.X is null || strips.Channels.Length > 0 ? strips : null;
    }

    /// <summary>Also sorts the peaks, so that nothing later depends on the order of the rows.</summary>
    private List<StripPeak> WithoutDuplicates(IEnumerable<StripPeak> peaks)
    {
        const double Closeness = 0.5;
        var kept = new List<StripPeak>();
        foreach (
            var peak in peaks.OrderBy(p => p.H).ThenBy(p => p.N).ThenBy(p => p.X).ThenByDescending(p => p.LogHeight)
        )
        {
            var twin = Enumerable
                .Range(1, kept.Count)
                .Select(back => kept[kept.Count - back])
                .TakeWhile(other => peak.H - other.H <= Closeness * H.UsualScatter)
                .FirstOrDefault(other =>
                    Math.Abs(peak.N - other.N) <= Closeness * N.UsualScatter
                    && Math.Abs(peak.X - other.X) <= Closeness * (X?.UsualScatter ?? 0)
                    && peak.Sign * other.Sign >= 0
                );
            if (twin is null)
            {
                kept.Add(peak);
            }
            else
            {
                twin.Sources.AddRange(peak.Sources);
            }
        }

        return kept;
    }
}
