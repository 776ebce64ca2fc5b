namespace NmrAssign.Engines.Published.Mba;

/// <summary>A spin system that may end one window, and one that may then start the next.</summary>
/// <param name="Gain">What the last residue of the first window then adds to the log posterior.</param>
internal readonly record struct Join(int From, int To, double Gain);
