using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>The log heights of a kind of peak, relative to the strength of its amide, and how often it is positive.</summary>
internal sealed record HeightDensity(double Centre, double Scale, double PositiveShare)
{
    public double Density(StripPeak peak, double strength) =>
        peak.Sign == 0
            ? 1
            : (peak.Sign > 0 ? PositiveShare : 1 - PositiveShare)
                * Numbers.Student(peak.LogHeight - Centre - strength, Scale);
}

/// <summary>One pathway of one list, with how often and how it shows.</summary>
internal sealed class Channel(StripList list, RelativeAtom atom, Pathway pathway)
{
    private const double HighestGlycineCA = 48.5;

    public StripList List { get; } = list;

    public Pathway Pathway { get; } = pathway;

    public int Atom { get; } = LinkAtom.IndexOf(atom.Name);

    public bool IsPrevious { get; } = atom.Offset < 0;

    public AtomDensity Prior { get; } = AtomDensity.Of(atom.Name);

    public double Detection { get; set; } = pathway.Probability;

    public HeightDensity Height { get; set; } = new(0, 0.6, 0.5);

    /// <summary>Gly CA has no CB to couple to, and some pulse sequences give it the sign of a CB.</summary>
    public HeightDensity GlycineHeight { get; set; } = new(0, 0.6, 0.5);

    public static bool IsGlycine(in LinkShifts shifts, CarbonOffset offset) =>
        !shifts.Has(LinkAtom.CB) && shifts.CA - offset.Aliphatic < HighestGlycineCA;

    public bool LooksLikeGlycine(double shift, CarbonOffset offset) =>
        Atom == LinkAtom.CA && shift - offset.Aliphatic < HighestGlycineCA;

    public HeightDensity HeightAt(double shift, CarbonOffset offset) =>
        LooksLikeGlycine(shift, offset) ? GlycineHeight : Height;

    /// <summary>The shifts of this atom that a peak may stand for: one at most, unless the axis is aliased.</summary>
    public IEnumerable<double> Shifts(StripPeak peak, CarbonOffset offset) =>
        Prior
            .Images(peak.X - offset.Of(Atom), List.X!.Sweep)
            .Select(shift => List.X.Sweep > 0 ? shift + offset.Of(Atom) : peak.X);

    public double PriorAt(StripPeak peak, CarbonOffset offset) =>
        List.X!.Sweep > 0
            ? Prior.Images(peak.X - offset.Of(Atom), List.X.Sweep).Sum(Prior.At)
            : Prior.At(peak.X - offset.Of(Atom));
}
