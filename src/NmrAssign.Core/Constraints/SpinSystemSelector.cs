using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Constraints;

/// <summary>The user's way to point at a spin system: by its name, or by some of its shifts.</summary>
/// <param name="Shifts">By atom, such as H, N, CA or CA-1.</param>
internal sealed record SpinSystemSelector(string? Id, IReadOnlyDictionary<string, double> Shifts)
{
    /// <summary>Whether it points at one spin system, and does not merely state a shift that several may have.</summary>
    public bool Identifies => Id is not null || (Shifts.ContainsKey("H") && Shifts.ContainsKey("N"));

    public static SpinSystemSelector Named(string id) => new(id, Array.Empty<(string, double)>().FreezeByName());

    /// <summary>Names last only within one grouping, so a spin system with an amide is found again by its position.</summary>
    public static SpinSystemSelector Of(SpinSystem system) =>
        system is { H: { } h, N: { } n } ? new(null, new[] { ("H", h), ("N", n) }.FreezeByName()) : Named(system.Id);

    /// <summary>The squared distance in line widths from an identifying selector; infinite where it is not the same.</summary>
    public double Distance(SpinSystem system) =>
        Id is not null ? (system.Id.Is(Id) ? 0 : double.PositiveInfinity)
        : Strip.Separation(system.Amide, new(Shifts["H"], Shifts["N"])) is var distance and < 3 ? distance
        : double.PositiveInfinity;

    /// <summary>Whether a stated shift rules out this value of an atom. A missing value agrees with any.</summary>
    public bool Contradicts(string atom, double shift) =>
        Shifts.TryGetValue(atom, out var stated) && Math.Abs(stated - shift) > 1.5 * AtomScales.Tolerance(atom[0]);

    public override string ToString() =>
        Id ?? string.Join(" ", Shifts.Select(shift => Text.Invariant($"{shift.Key}={shift.Value:0.00}")));
}
