namespace FitNetworks;

/// <summary>One residue to learn from.</summary>
/// <param name="LossGradient">Gives the gradient of the loss at a network's outputs.</param>
internal sealed record Example(float[] Inputs, Func<float[], float[]> LossGradient);
