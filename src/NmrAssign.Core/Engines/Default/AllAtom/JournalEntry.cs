namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>What a change to a <see cref="ShiftState"/> overwrote: an expected peak's match, or a shift.</summary>
/// <param name="Index">The expected peak, or the atom.</param>
/// <param name="Point">The point that the peak lay on, or -1.</param>
/// <param name="Value">The peak's term of the score, or the atom's shift.</param>
internal readonly record struct JournalEntry(int Index, int Point, double Value)
{
    private const int ShiftMarker = -2;

    public bool IsShift => Point == ShiftMarker;

    public static JournalEntry OfShift(int atom, double shift) => new(atom, ShiftMarker, shift);
}
