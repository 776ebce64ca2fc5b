using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A ladder at one end of a segment.</summary>
/// <param name="Probabilities">
/// For each site, that the end stands there with this ladder. One more entry is for a segment that has no site.
/// </param>
/// <param name="LikelySites">Those whose probability is not negligible.</param>
internal sealed record SegmentEnd(LinkShifts Ladder, double[] Probabilities, int[] LikelySites);
