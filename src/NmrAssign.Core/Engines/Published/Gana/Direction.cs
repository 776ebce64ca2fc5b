namespace NmrAssign.Engines.Published.Gana;

/// <summary>The two ways along the sequence, as steps to add to a position.</summary>
internal static class Direction
{
    public const int Left = -1;
    public const int Right = 1;
}
