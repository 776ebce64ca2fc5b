using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A possible designation of some rungs of one ladder.</summary>
/// <param name="Penalty">How many peaks speak against it.</param>
/// <param name="PeakMask">A bit for each peak that it explains, by its index in the list of weighted peaks.</param>
/// <param name="Peaks">The same peaks, each with the atom that it shows.</param>
internal sealed record PartialLadder(
    LinkShifts Shifts,
    double Penalty,
    ulong PeakMask,
    (int Atom, StripPeak Peak)[] Peaks
)
{
    /// <summary>The bits of <see cref="PeakMask"/>.</summary>
    public const int MostPeaks = 64;

    public static readonly PartialLadder Empty = new(LinkShifts.None, Penalty: 0, PeakMask: 0, Peaks: []);

    /// <summary>The rungs of the first, and those of the second that the first lacks.</summary>
    public static LinkShifts Merge(LinkShifts first, LinkShifts second) =>
        LinkShifts.Of(atom => first.Has(atom) ? first[atom] : second[atom]);

    public bool Explains(int peakIndex) => ((PeakMask >> peakIndex) & 1) != 0;

    public bool SharesPeakWith(PartialLadder other) => (PeakMask & other.PeakMask) != 0;

    /// <summary>Adds another rung.</summary>
    public PartialLadder With(PartialLadder rung)
    {
        var reuse = SharesPeakWith(rung) ? AutoAssignTuning.Penalties.PeakUsedTwice : 0;
        var penalty = Penalty + rung.Penalty + reuse;
        return new(Merge(Shifts, rung.Shifts), penalty, PeakMask | rung.PeakMask, [.. Peaks, .. rung.Peaks]);
    }
}
