using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems;

/// <summary>Hands the CA and CB shifts of lists or spin systems to <see cref="Referencing.FromShifts"/>.</summary>
internal static class SampleGuess
{
    /// <summary>A table shows each carbon at its own amide and at the next.</summary>
    private const double RepeatsInTable = 2;

    private static readonly int[] AliphaticAtoms = [LinkAtom.CA, LinkAtom.CB];

    public static Sample FromPeaks(IReadOnlyList<StripList> lists, bool deuterated)
    {
        var densities = new List<Func<double, double>>();
        foreach (var list in lists.Where(list => list.Channels.Any(IsAliphatic)))
        {
            var channels = list.Channels.Where(IsAliphatic).ToArray();
            foreach (var peak in list.Peaks)
            {
                densities.Add(offset => channels.Average(channel => channel.PriorAt(peak, new(offset, 0))));
            }
        }

        var peaksPerResidue = lists.Sum(list => list.Channels.Where(IsAliphatic).Sum(channel => channel.Detection));
        return Referencing.FromShifts(densities, repeats: peaksPerResidue / AliphaticAtoms.Length, deuterated);
    }

    public static Sample FromSpinSystems(IEnumerable<SpinSystem> systems, bool deuterated)
    {
        var densities = new List<Func<double, double>>();
        foreach (var shifts in systems.SelectMany(system => new[] { system.Own, system.Previous }))
        {
            foreach (var atom in AliphaticAtoms.Where(shifts.Has))
            {
                var prior = AtomDensity.Of(LinkAtom.Names[atom]);
                densities.Add(offset => prior.At(shifts[atom] - offset));
            }
        }

        return Referencing.FromShifts(densities, RepeatsInTable, deuterated);
    }

    private static bool IsAliphatic(Channel channel) => channel.Atom is LinkAtom.CA or LinkAtom.CB;
}
