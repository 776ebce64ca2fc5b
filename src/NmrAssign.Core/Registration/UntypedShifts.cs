namespace NmrAssign.Registration;

/// <summary>Observed shifts whose residue types are not known.</summary>
/// <param name="Densities">For each, its prior density as a function of the referencing offset.</param>
/// <param name="Repeats">How many of them show the same atom.</param>
internal sealed record UntypedShifts(List<Func<double, double>> Densities, double Repeats);
