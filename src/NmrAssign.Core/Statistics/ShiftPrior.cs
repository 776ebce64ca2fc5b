namespace NmrAssign.Statistics;

/// <summary>Where an atom's shift is expected: the centre and scale of its distribution, in ppm.</summary>
internal sealed record ShiftPrior(double Centre, double Scale);
