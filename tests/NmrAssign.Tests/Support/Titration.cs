using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Simulation;

namespace NmrAssign.Tests.Support;

/// <summary>The <see cref="Simulated"/> protein with some of its amides moved.</summary>
internal static class Titration
{
    public static readonly SimulationSettings Clean = new(MissingFraction: 0, NoiseFraction: 0);

    public static Simulated Free { get; } = Simulated.Of("HSQC", Clean);

    /// <param name="move">For a residue number, the change of H and N; NaN makes its peak vanish.</param>
    public static Simulated Moved(Func<int, Amide> move, string experiments = "HSQC", int seed = 1)
    {
        double Change(ChemicalShift shift) =>
            shift.Atom switch
            {
                "H" => move(shift.Residue).H,
                "N" => move(shift.Residue).N,
                _ => 0,
            };
        var shifts = Free.Truth.Select(shift => new ChemicalShift(
            shift.Residue,
            shift.ResidueType,
            shift.Atom,
            shift.Shift + Change(shift)
        ));
        return Simulated.Of(experiments, Clean, seed, shifts: [.. shifts.Where(shift => !double.IsNaN(shift.Shift))]);
    }

    public static AssignmentRequest FromFree(this Simulated bound) => bound.Request() with { Prior = Free.Truth };
}
