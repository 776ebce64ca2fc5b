namespace NmrAssign.Statistics.Prediction;

/// <summary>A residue's predicted shifts and their RMS errors, in ppm by <see cref="BackboneVector"/>.</summary>
/// <param name="Shifts">NaN for an atom that the residue lacks.</param>
/// <param name="State">Its secondary structure in the model; disordered where the shifts are a random coil's.</param>
internal sealed record PredictedResidue(double[] Shifts, double[] Errors, char State);
