using NmrAssign.Proteins;
using NmrAssign.Statistics;
using LineWidth = NmrAssign.SpinSystems.Strips.GroupingTuning.LineWidth;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>A peak near an amide.</summary>
/// <param name="Ratios">
/// For each channel of the peak's list, the likelihood ratio of the peak's position and height as this amide's signal,
/// against any other origin.
/// </param>
internal sealed record StripEntry(StripPeak Peak, double[] Ratios)
{
    public double RatioFor(Channel channel) => Ratios[Array.IndexOf(Peak.List.Channels, channel)];
}

/// <summary>The place of a candidate amide and the peaks around it, as grouping refines them.</summary>
internal sealed class Strip(Amide amide, StripPeak? anchor, Anchoring anchoring)
{
    public Amide Amide { get; set; } = amide;

    /// <summary>Its peak in the 2D list.</summary>
    public StripPeak? Anchor { get; private set; } = anchor;

    public Anchoring Anchoring { get; private set; } = anchoring;

    /// <summary>The log of its peaks' heights over those of a typical amide; NaN where no list has heights.</summary>
    public double Strength { get; set; } = double.NaN;

    /// <summary>The probability that it is a signal at all, and so competes for peaks.</summary>
    public double Existence { get; set; } = 1;

    public List<StripEntry> Entries { get; set; } = [];

    public double StrengthOrTypical => double.IsNaN(Strength) ? 0 : Strength;

    /// <summary>Whether two amides are too close for a 2D spectrum to show them apart.</summary>
    public static bool Overlap(in Amide first, in Amide second, double widths = 1) =>
        Separation(first, second) < widths * widths;

    /// <summary>The squared distance between two amides, in line widths.</summary>
    public static double Separation(in Amide first, in Amide second)
    {
        var gapH = first.H - second.H;
        var gapN = Numbers.Wrap(first.N - second.N, first.SweepN);
        return Numbers.Square(gapH / LineWidth.H) + Numbers.Square(gapN / LineWidth.N);
    }

    /// <summary>Takes over the 2D peak of a strip that is the same amide.</summary>
    public void Absorb(Strip copy)
    {
        if (Anchor is not null)
        {
            Anchor.Sources.AddRange(copy.Anchor?.Sources ?? []);
        }
        else if (copy.Anchor is not null)
        {
            Anchor = copy.Anchor;
            Anchoring = copy.Anchoring;
        }
    }

    public IEnumerable<StripEntry> EntriesOf(StripList list) => Entries.Where(entry => entry.Peak.List == list);

    /// <summary>Sets the strength from the tallest peak of each list.</summary>
    public void GuessStrength(IEnumerable<StripPeak> peaks)
    {
        var byList = peaks.Where(peak => peak.HasHeight).GroupBy(peak => peak.List);
        var strengths = byList.Select(list => list.Max(peak => peak.LogHeight) - list.Key.TypicalTop);
        Strength = strengths.DefaultIfEmpty(double.NaN).Average();
    }
}
