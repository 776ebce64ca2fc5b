using NmrAssign.Proteins;
using NmrAssign.SpinSystems;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>What an answer has at a position.</summary>
internal sealed record PlacedReading(int Position, int Root, Amide Amide, Reading Reading);
