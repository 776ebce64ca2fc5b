namespace NmrAssign.Statistics;

/// <summary>The centre and scale, in ppm, of the shifts of one atom of one residue type.</summary>
internal sealed record AtomStatistic(char Type, string Atom, double Centre, double Scale);
