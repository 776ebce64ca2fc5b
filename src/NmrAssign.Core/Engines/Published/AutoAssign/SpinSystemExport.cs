using NmrAssign.Engines.Published.AutoAssign.Extensions;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>Turns GSs into the spin systems that users and the shared steps see.</summary>
/// <param name="systems">All GSs, which are named by their place in this list.</param>
/// <param name="rungPeaks">Null for input without peaks.</param>
internal sealed class SpinSystemExport(List<GenericSpinSystem> systems, RungPeaks? rungPeaks)
{
    /// <summary>With the ladders that its peaks favour, whatever its neighbours.</summary>
    public SpinSystem WithBestOption(GenericSpinSystem system) =>
        WithLadders(system, system.Options[0].CA, system.Options[0].CO);

    public SpinSystem WithLadders(GenericSpinSystem system, LinkShifts ca, LinkShifts co)
    {
        if (system.Given is { } given)
        {
            return GivenSpinSystems.ReadAs(given, ca, co);
        }

        var id = Text.Invariant($"GS{systems.IndexOf(system) + 1}");
        return new SpinSystem(id, [Reading(system.Root, ca, co)])
        {
            Peaks = Peaks(system, ca, co).Freeze(),
            IsSideChain = system.IsSideChain,
            NitrogenSweepWidth = system.Root.SweepN > 0 ? system.Root.SweepN : null,
        };
    }

    private static SpinSystemReading Reading(Amide root, LinkShifts ca, LinkShifts co)
    {
        List<(RelativeAtom, double)> shifts =
        [
            (RelativeAtom.AmideProton, root.H),
            (RelativeAtom.AmideNitrogen, root.N),
        ];
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            shifts.Add((new RelativeAtom(LinkAtom.Names[atom], 0), ca[atom]));
            shifts.Add((new RelativeAtom(LinkAtom.Names[atom], -1), co[atom]));
        }

        return new SpinSystemReading(shifts, 1);
    }

    /// <summary>The input peaks that a strip peak stands for, each with the atoms of its axes.</summary>
    /// <param name="stripAtom">The atom of the third axis, if there is one.</param>
    private static IEnumerable<SpinSystemPeak> Labelled(StripPeak peak, RelativeAtom stripAtom)
    {
        RelativeAtom AtomOf(int column)
        {
            if (column == peak.List.H.Column)
            {
                return RelativeAtom.AmideProton;
            }

            return column == peak.List.N.Column ? RelativeAtom.AmideNitrogen : stripAtom;
        }

        return peak.Sources.Select(source => new SpinSystemPeak(
            source,
            Collections.Make(source.Position.Count, AtomOf)
        ));
    }

    private IEnumerable<SpinSystemPeak> Peaks(GenericSpinSystem system, LinkShifts ca, LinkShifts co)
    {
        var ofRungs = rungPeaks!.Of(system, ca, co).SelectMany(shown => Labelled(shown.Peak, shown.Atom));
        var hsqcPeaks = system.RootPeaks.Where(peak => peak.List.X is null);
        return ofRungs.Concat(hsqcPeaks.SelectMany(peak => Labelled(peak, RelativeAtom.AmideProton)));
    }
}
