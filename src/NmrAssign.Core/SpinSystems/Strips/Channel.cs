using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Lists;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>One pathway of one list, with how often and how it shows.</summary>
internal sealed class Channel(StripList list, RelativeAtom atom, Pathway pathway)
{
    /// <summary>In ppm. The CA of every other residue type lies above it.</summary>
    private const double HighestGlycineCA = 48.5;

    public StripList List { get; } = list;

    public Pathway Pathway { get; } = pathway;

    /// <summary>The <see cref="LinkAtom"/> that it shows.</summary>
    public int Atom { get; } = LinkAtom.IndexOf(atom.Name);

    /// <summary>Whether the atom belongs to the residue before the amide's.</summary>
    public bool IsPrevious { get; } = atom.Offset < 0;

    public AtomDensity Prior { get; } = AtomDensity.Of(atom.Name);

    /// <summary>The probability that a normal amide shows this peak.</summary>
    public double Detection { get; set; } = pathway.Probability;

    /// <summary>How fast the log odds of that rise with the amide's strength.</summary>
    public double DetectionSlope { get; set; }

    public HeightDensity Height { get; set; } = new(0, Tuning.SignalHeightScale, HeightDensity.EitherSign);

    /// <summary>Gly CA has no CB to couple to, and some pulse sequences give it the sign of a CB.</summary>
    public HeightDensity GlycineHeight { get; set; } = new(0, Tuning.SignalHeightScale, HeightDensity.EitherSign);

    public static bool IsGlycine(in LinkShifts shifts, CarbonOffset offset) =>
        !shifts.Has(LinkAtom.CB) && shifts.CA - offset.Aliphatic < HighestGlycineCA;

    /// <summary>No peak is sure to be seen or to be missed.</summary>
    public static double BoundedRate(double logOdds) =>
        Numbers.Clamp(
            Numbers.Logistic(logOdds),
            GroupingTuning.Estimation.LeastDetection,
            GroupingTuning.Estimation.MostDetection
        );

    /// <summary>The probability that an amide of this strength shows this peak.</summary>
    public double DetectionAt(double strength) => BoundedRate(Numbers.Logit(Detection) + (DetectionSlope * strength));

    public bool LooksLikeGlycine(double shift, CarbonOffset offset) =>
        Atom == LinkAtom.CA && shift - offset.Aliphatic < HighestGlycineCA;

    public HeightDensity HeightAt(double shift, CarbonOffset offset) =>
        LooksLikeGlycine(shift, offset) ? GlycineHeight : Height;

    /// <summary>The shifts of this atom that a peak may stand for: one at most, unless the axis is aliased.</summary>
    public IEnumerable<double> Shifts(StripPeak peak, CarbonOffset offset)
    {
        var sweep = List.X!.Sweep;
        var images = Prior.Images(peak.X - offset.Of(Atom), sweep);
        return images.Select(image => sweep > 0 ? image + offset.Of(Atom) : peak.X);
    }

    /// <summary>The prior density of this atom at a peak, summed over the shifts that aliasing allows.</summary>
    public double PriorAt(StripPeak peak, CarbonOffset offset)
    {
        var sweep = List.X!.Sweep;
        var referenced = peak.X - offset.Of(Atom);
        return sweep > 0 ? Prior.Images(referenced, sweep).Sum(Prior.At) : Prior.At(referenced);
    }
}
