namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>A moment that a <see cref="ShiftState"/> can go back to.</summary>
/// <param name="Entries">The length of the journal then.</param>
internal readonly record struct Checkpoint(int Entries, double Score);
