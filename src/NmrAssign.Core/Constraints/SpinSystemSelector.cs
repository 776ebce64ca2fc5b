using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Constraints;

/// <summary>The user's way to point at a spin system: by its name, or by some of its shifts.</summary>
/// <param name="Shifts">By atom, such as H, N, CA or CA-1.</param>
internal sealed record SpinSystemSelector(string? Id, IReadOnlyDictionary<string, double> Shifts)
{
    /// <summary>In squared line widths. An amide that lies this far off is another one.</summary>
    private const double SeparationLimit = 3;

    /// <summary>How many times its usual tolerance a shift may differ from a stated one.</summary>
    private const double ToleranceFactor = 1.5;

    /// <summary>Whether it points at one spin system, and does not merely state a shift that many may have.</summary>
    public bool Identifies => Id is not null || (Shifts.ContainsKey("H") && Shifts.ContainsKey("N"));

    public static SpinSystemSelector Named(string id) => new(id, Array.Empty<(string, double)>().FreezeByName());

    /// <summary>Names last only within one grouping, so a spin system is found again by its amide if it can.</summary>
    public static SpinSystemSelector Of(SpinSystem system)
    {
        if (system.H is not { } proton || system.N is not { } nitrogen)
        {
            return Named(system.Id);
        }

        (string, double)[] amide = [("H", proton), ("N", nitrogen)];
        return new SpinSystemSelector(Id: null, amide.FreezeByName());
    }

    /// <summary>The squared distance in line widths from an identifying selector; infinite for a mismatch.</summary>
    public double Distance(SpinSystem system)
    {
        if (Id is not null)
        {
            return system.Id.Is(Id) ? 0 : double.PositiveInfinity;
        }

        var separation = Strip.Separation(system.Amide, new Amide(Shifts["H"], Shifts["N"]));
        return separation < SeparationLimit ? separation : double.PositiveInfinity;
    }

    /// <summary>Whether a stated shift rules out this value of an atom. A missing value agrees with any.</summary>
    public bool Contradicts(string atom, double shift) =>
        Shifts.TryGetValue(atom, out var stated)
        && Math.Abs(stated - shift) > ToleranceFactor * AtomScales.Tolerance(atom[0]);

    /// <summary>How many of a residue's linking shifts the stated ones rule out.</summary>
    public int Contradictions(in LinkShifts shifts)
    {
        var count = 0;
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            if (Contradicts(LinkAtom.Names[atom], shifts[atom]))
            {
                count++;
            }
        }

        return count;
    }

    /// <inheritdoc/>
    public override string ToString() =>
        Id ?? string.Join(" ", Shifts.Select(shift => Text.Invariant($"{shift.Key}={shift.Value:0.00}")));
}
