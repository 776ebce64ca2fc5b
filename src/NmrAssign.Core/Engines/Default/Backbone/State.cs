using NmrAssign.SpinSystems;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A root read one way. States go by their index in <see cref="ChainModel.States"/>.</summary>
/// <param name="OwnHalf">An index into <see cref="ChainModel.OwnHalves"/>.</param>
/// <param name="PreviousHalf">An index into <see cref="ChainModel.PreviousHalves"/>.</param>
internal sealed record State(int Root, int ReadingIndex, Reading Reading, int OwnHalf, int PreviousHalf)
{
    /// <summary>Stands for a state's index where nothing is seen of a residue.</summary>
    public const int Gap = -1;
}
