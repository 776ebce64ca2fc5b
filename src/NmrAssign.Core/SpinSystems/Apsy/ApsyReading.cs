using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Peaks of one amide, each with the pathway that it is taken for, and the mean shifts that they give.</summary>
internal sealed class ApsyReading
{
    private const double HighestGlycineCA = 49;

    private readonly Dictionary<RelativeAtom, (double Mean, int Count)> shifts;

    private ApsyReading(
        IReadOnlyList<(ApsyPeak Peak, RelativeAtom[] Atoms)> uses,
        Dictionary<RelativeAtom, (double, int)> shifts
    ) => (Uses, this.shifts) = (uses, shifts);

    public static ApsyReading Empty { get; } = new([], []);

    public IReadOnlyList<(ApsyPeak Peak, RelativeAtom[] Atoms)> Uses { get; }

    public Amide Amide { get; private set; } = Amide.Unseen;

    public IEnumerable<(RelativeAtom Atom, double Shift)> Shifts =>
        shifts
            .OrderBy(item => Math.Abs(item.Key.Offset))
            .ThenBy(item => Rank(item.Key.Name))
            .Select(item => (item.Key, item.Value.Mean));

    /// <summary>How many atoms besides the amide the peak shares, and its squared distance in windows; null when it contradicts one.</summary>
    public (int Shared, double Distance)? Match(ApsyPeak peak, Pathway pathway)
    {
        var (shared, distance) = (0, 0.0);
        foreach (var (atom, shift) in Named(peak, pathway).Where(item => shifts.ContainsKey(item.Atom)))
        {
            var gap = Gap(atom, shift);
            if (gap > 1)
            {
                return null;
            }

            (shared, distance) = (shared + (atom is { Name: "H" or "N", Offset: 0 } ? 0 : 1), distance + (gap * gap));
        }

        return (shared, distance);
    }

    /// <summary>Whether a list already gives this reading a peak that shows the same atoms.</summary>
    public bool Has(ApsyPeak peak, Pathway pathway) =>
        Uses.Any(use =>
            use.Peak.Source.Spectrum == peak.Source.Spectrum
            && use.Atoms.SequenceEqual(Named(peak, pathway).Select(item => item.Atom))
        );

    public ApsyReading With(ApsyPeak peak, Pathway pathway)
    {
        var named = Named(peak, pathway).ToList();
        var merged = new Dictionary<RelativeAtom, (double Mean, int Count)>(shifts);
        foreach (var (atom, shift) in named)
        {
            var (mean, count) = merged.TryGetValue(atom, out var known) ? known : default;
            merged[atom] = (mean + ((shift - mean) / (count + 1)), count + 1);
        }

        return new([.. Uses, (peak, [.. named.Select(item => item.Atom)])], merged)
        {
            Amide = new(merged[RelativeAtom.AmideProton].Mean, merged[RelativeAtom.AmideNitrogen].Mean),
        };
    }

    private static int Rank(string name) =>
        name switch
        {
            "H" => -2,
            "N" => -1,
            _ => LinkAtom.IndexOf(name) is >= 0 and var link ? link : LinkAtom.Count,
        };

    private double Gap(RelativeAtom atom, double shift) =>
        Math.Abs(shifts[atom].Mean - shift) / ApsyPeak.Window(atom.Nucleus);

    /// <summary>On a Gly, an HA unlike the one already known is the second alpha proton.</summary>
    private IEnumerable<(RelativeAtom Atom, double Shift)> Named(ApsyPeak peak, Pathway pathway) =>
        peak.Shifts(pathway)
            .Select(item =>
                item.Atom.Name == "HA"
                && shifts.ContainsKey(item.Atom)
                && Gap(item.Atom, item.Shift) > 1
                && shifts.TryGetValue(item.Atom with { Name = "CA" }, out var alpha)
                && alpha.Mean < HighestGlycineCA
                    ? (item.Atom with { Name = SpinSystem.SecondAlphaProton }, item.Shift)
                    : item
            );
}
