using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>Where one residue's amide was last, and how it was moving (an alpha-beta filter).</summary>
/// <param name="Velocity">Its last step, less the drift of all.</param>
/// <param name="Steps">How many steps between lists it has been seen to make.</param>
/// <param name="Missed">In how many lists in a row it has had no peak.</param>
/// <param name="IsInSeries">Whether it has passed the first list of a series.</param>
internal readonly record struct Track(
    Amide Amide,
    Move Velocity = default,
    int Steps = 0,
    int Missed = 0,
    bool IsInSeries = false
)
{
    /// <summary>The squared scale of its next step's uncertainty, beyond what all residues have.</summary>
    private double OwnVariance =>
        (Tracking.Acceleration * Tracking.Acceleration * Velocity.SquaredLength())
        + (Missed * Tracking.GapScale * Tracking.GapScale);

    /// <summary>Its velocity, without what the scatter of peak positions would give a peak at rest.</summary>
    public Move Motion => Math.Max(0, 1 - (Numbers.Square(Tracking.RestingStep) / Velocity.SquaredLength())) * Velocity;

    /// <param name="variance">The squared scale of the surprise that all residues have.</param>
    public double Density(Move surprise, double variance, double aspect)
    {
        var usual = surprise.Density(variance + OwnVariance, aspect);
        if (!IsInSeries || Steps > 0)
        {
            return usual;
        }

        var ofMover = surprise.Density(variance + OwnVariance + Numbers.Square(Tracking.MoverScale), aspect);
        return ((1 - Tracking.MoverShare) * usual) + (Tracking.MoverShare * ofMover);
    }

    /// <param name="peak">Null where it has none.</param>
    /// <param name="isFromPrior">The step from the prior to the first list says nothing of the later ones.</param>
    public Track After(Drift drift, Amide? peak, bool isFromPrior)
    {
        var expected = drift.Expected(this);
        var velocity = drift.Gain * Motion;
        if (peak is not { } seen)
        {
            return new Track(expected, velocity, Steps, Missed + 1, IsInSeries: true);
        }

        var surprise = Move.Between(expected, seen);
        if (isFromPrior)
        {
            return new Track(expected + surprise, IsInSeries: true);
        }

        if (Steps == 0)
        {
            return new Track(expected + surprise, (1.0 / (Missed + 1)) * surprise, Steps: 1, IsInSeries: true);
        }

        var corrected = velocity + (Tracking.VelocityGain / (Missed + 1) * surprise);
        return new Track(expected + (Tracking.PositionGain * surprise), corrected, Steps + 1, IsInSeries: true);
    }
}
