using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>Peaks of one amide, each with the pathway that it is taken for, and the mean shifts they give.</summary>
internal sealed class ApsyReading
{
    /// <summary>In ppm, before any correction of the referencing.</summary>
    private const double HighestGlycineCA = 49;

    private static readonly List<string> AtomOrder = ["H", "N", .. LinkAtom.Names, SpinSystem.SecondAlphaProton];

    private readonly Dictionary<RelativeAtom, (double Mean, int Count)> shifts;

    private ApsyReading(
        IReadOnlyList<(ApsyPeak Peak, RelativeAtom[] Atoms)> uses,
        Dictionary<RelativeAtom, (double Mean, int Count)> shifts,
        Amide amide
    )
    {
        Uses = uses;
        this.shifts = shifts;
        Amide = amide;
    }

    public static ApsyReading Empty { get; } = new([], [], Amide.Unseen);

    /// <summary>Each peak with the atom of each of its columns.</summary>
    public IReadOnlyList<(ApsyPeak Peak, RelativeAtom[] Atoms)> Uses { get; }

    public Amide Amide { get; }

    /// <summary>The own residue's first, and each residue's amide first.</summary>
    public IEnumerable<(RelativeAtom Atom, double Shift)> Shifts =>
        shifts
            .OrderBy(item => Math.Abs(item.Key.Offset))
            .ThenBy(item => AtomOrder.IndexOf(item.Key.Name))
            .Select(item => (item.Key, item.Value.Mean));

    /// <summary>
    /// How many atoms besides the amide the peak shares, and its squared distance in windows; null when it contradicts
    /// an atom.
    /// </summary>
    public (int Shared, double Distance)? Match(ApsyPeak peak, Pathway pathway)
    {
        var shared = 0;
        double distance = 0;
        foreach (var (atom, shift) in ShiftsOf(peak, pathway).Where(item => shifts.ContainsKey(item.Atom)))
        {
            var gap = GapInWindows(atom, shift);
            if (gap > 1)
            {
                return null;
            }

            distance += gap * gap;
            if (atom != RelativeAtom.AmideProton && atom != RelativeAtom.AmideNitrogen)
            {
                shared++;
            }
        }

        return (shared, distance);
    }

    /// <summary>Whether the peak contradicts no atom, and its list has not yet given a peak for these atoms.</summary>
    public bool Accepts(ApsyPeak peak, Pathway pathway)
    {
        var atoms = ShiftsOf(peak, pathway).Select(item => item.Atom);
        var isRepeat = Uses.Any(use =>
            use.Peak.Source.Spectrum == peak.Source.Spectrum && use.Atoms.SequenceEqual(atoms)
        );
        return !isRepeat && Match(peak, pathway) is not null;
    }

    public ApsyReading With(ApsyPeak peak, Pathway pathway)
    {
        var added = ShiftsOf(peak, pathway).ToList();
        var merged = new Dictionary<RelativeAtom, (double Mean, int Count)>(shifts);
        foreach (var (atom, shift) in added)
        {
            var (mean, count) = merged.TryGetValue(atom, out var known) ? known : default;
            merged[atom] = (mean + ((shift - mean) / (count + 1)), count + 1);
        }

        var atoms = added.Select(item => item.Atom).ToArray();
        var amide = new Amide(merged[RelativeAtom.AmideProton].Mean, merged[RelativeAtom.AmideNitrogen].Mean);
        return new ApsyReading([.. Uses, (peak, atoms)], merged, amide);
    }

    private double GapInWindows(RelativeAtom atom, double shift) =>
        Math.Abs(shifts[atom].Mean - shift) / ApsyPeak.Window(atom.Nucleus);

    /// <summary>The peak's shifts, under the names that they would have in this reading.</summary>
    private IEnumerable<(RelativeAtom Atom, double Shift)> ShiftsOf(ApsyPeak peak, Pathway pathway)
    {
        foreach (var (atom, shift) in peak.Shifts(pathway))
        {
            var name = IsSecondAlphaProton(atom, shift) ? SpinSystem.SecondAlphaProton : atom.Name;
            yield return (atom with { Name = name }, shift);
        }
    }

    /// <summary>On a Gly, an HA unlike the one already known is the second alpha proton.</summary>
    private bool IsSecondAlphaProton(RelativeAtom atom, double shift)
    {
        var isAnotherAlphaProton = atom.Name == "HA" && shifts.ContainsKey(atom) && GapInWindows(atom, shift) > 1;
        return isAnotherAlphaProton
            && shifts.TryGetValue(atom with { Name = "CA" }, out var alphaCarbon)
            && alphaCarbon.Mean < HighestGlycineCA;
    }
}
