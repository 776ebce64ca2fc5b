using NmrAssign.Proteins;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A residue as its own amide and the next one see it, with the probability of that pair.</summary>
internal sealed record Neighbours(char Type, LinkShifts Own, LinkShifts SeenByNext, double Probability);
