using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems;

/// <summary>Hands the carbon shifts of lists or spin systems to <see cref="Referencing.FromShifts"/>.</summary>
internal static class SampleGuess
{
    /// <summary>A table shows each carbon at its own amide and at the next.</summary>
    private const double RepeatsInTable = 2;

    private static readonly int[] AliphaticAtoms = [LinkAtom.CA, LinkAtom.CB];

    public static Sample FromPeaks(IReadOnlyList<StripList> lists, bool deuterated) =>
        Referencing.FromShifts(Untyped(lists, AliphaticAtoms), Untyped(lists, [LinkAtom.C]), deuterated);

    public static Sample FromSpinSystems(IEnumerable<SpinSystem> systems, bool deuterated)
    {
        var halves = systems.SelectMany(system => new[] { system.Own, system.Previous }).ToList();
        return FromHalves(halves, atom => AtomDensity.Of(LinkAtom.Names[atom]).At, deuterated);
    }

    /// <summary>
    /// Predictions, moved to the referencing of what is seen. They tell a helical protein from a misreferenced one.
    /// </summary>
    public static KnownShifts Referenced(KnownShifts predicted, IEnumerable<Root> roots)
    {
        var readings = roots.Where(root => root.BackboneProbability > 0.5).Select(root => root.Readings[0]);
        var halves = readings.SelectMany(reading => new[] { reading.Own, reading.Previous }).ToList();

        // The predictions hold any isotope effect already.
        var sample = FromHalves(
            halves,
            atom => predicted.Distribution(BackboneVector.FirstLinkAtom + atom),
            deuterated: false
        );
        return predicted with { Offsets = sample.Offset.ByAtom() };
    }

    /// <param name="densityOf">For a <see cref="LinkAtom"/>, the density of its shift.</param>
    private static Sample FromHalves(
        List<LinkShifts> halves,
        Func<int, Func<double, double>> densityOf,
        bool deuterated
    )
    {
        var priors = Collections.Make(LinkAtom.Count, densityOf);
        return Referencing.FromShifts(
            Untyped(halves, AliphaticAtoms, priors),
            Untyped(halves, [LinkAtom.C], priors),
            deuterated
        );
    }

    private static UntypedShifts Untyped(IReadOnlyList<StripList> lists, int[] atoms)
    {
        bool ShowsAtom(Channel channel) => atoms.Contains(channel.Atom);
        var densities = new List<Func<double, double>>();
        foreach (var list in lists.Where(list => list.Channels.Any(ShowsAtom)))
        {
            var channels = list.Channels.Where(ShowsAtom).ToArray();
            foreach (var peak in list.Peaks)
            {
                densities.Add(offset => channels.Average(channel => channel.PriorAt(peak, new(offset, offset))));
            }
        }

        var peaksPerResidue = lists.Sum(list => list.Channels.Where(ShowsAtom).Sum(channel => channel.Detection));
        return new UntypedShifts(densities, Repeats: peaksPerResidue / atoms.Length);
    }

    private static UntypedShifts Untyped(List<LinkShifts> halves, int[] atoms, Func<double, double>[] priors)
    {
        var densities = new List<Func<double, double>>();
        foreach (var shifts in halves)
        {
            foreach (var atom in atoms.Where(shifts.Has))
            {
                densities.Add(offset => priors[atom](shifts[atom] - offset));
            }
        }

        return new UntypedShifts(densities, RepeatsInTable);
    }
}
