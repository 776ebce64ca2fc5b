namespace NmrAssign.Engines.Default.Transfer;

/// <summary>One list of a series, with what a pass through the series has learnt of the step into it.</summary>
/// <param name="Variance">The squared scale of a typical site's surprise.</param>
internal sealed record SeriesStep(Matching Problem, Drift Drift, double Variance, double VanishingOdds);
