namespace NmrAssign.Simulation;

/// <summary>How well the two readings of a linking shift agree in an <see cref="MbaScenario"/>.</summary>
internal enum MatchNoise
{
    /// <summary>Both are exact.</summary>
    Clean,

    /// <summary>They differ, but within the usual match tolerance.</summary>
    Consistent,

    /// <summary>A few differ by more.</summary>
    Noisy,
}
