using NmrAssign.Proteins;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

internal static class SpinSystemRow
{
    /// <summary>A spin system with one reading, as a row of a table gives it. Atoms are named like "CA-1".</summary>
    public static SpinSystem Of(string id, params (string Atom, double Shift)[] shifts)
    {
        var parsed = shifts.Select(shift => (RelativeAtom.Parse(shift.Atom)!.Value, shift.Shift));
        return new SpinSystem(id, [new SpinSystemReading(parsed, 1)]);
    }
}
