using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;
using NmrAssign.Statistics.Networks;

namespace FitNetworks;

/// <summary>A layer with its gradients, which AdamW follows.</summary>
internal sealed class TrainedLayer
{
    private const float MomentumDecay = 0.9f;
    private const float VarianceDecay = 0.995f;
    private const float VarianceFloor = 1e-12f;

    private readonly int width;

    // A row for each input, and last one of biases.
    private readonly float[] weights;
    private readonly float[] gradients;
    private readonly float[] momenta;
    private readonly float[] variances;

    public TrainedLayer(int inputCount, int width, Random random)
    {
        this.width = width;
        weights = new float[(inputCount + 1) * width];
        for (var k = 0; k < inputCount * width; k++)
        {
            weights[k] = (float)Normal.Sample(random, 0, 1 / Math.Sqrt(inputCount));
        }

        gradients = new float[weights.Length];
        momenta = new float[weights.Length];
        variances = new float[weights.Length];
    }

    private int BiasRow => (weights.Length / width) - 1;

    public Layer Snapshot()
    {
        var rows = weights.Chunk(width).ToArray();
        return new Layer(rows[^1], rows[..^1]);
    }

    public float[] Forward(float[] inputs)
    {
        var outputs = Row(weights, BiasRow).ToArray();
        for (var i = 0; i < inputs.Length; i++)
        {
            if (inputs[i] != 0)
            {
                TensorPrimitives.MultiplyAdd(Row(weights, i), inputs[i], outputs, outputs);
            }
        }

        return outputs;
    }

    public void AddGradient(float[] inputs, float[] atOutputs)
    {
        TensorPrimitives.Add(Row(gradients, BiasRow), atOutputs, Row(gradients, BiasRow));
        for (var i = 0; i < inputs.Length; i++)
        {
            if (inputs[i] != 0)
            {
                TensorPrimitives.MultiplyAdd(atOutputs, inputs[i], Row(gradients, i), Row(gradients, i));
            }
        }
    }

    /// <summary>The gradient at the inputs, of which those at zero were rectified or dropped and have none.</summary>
    public float[] Backward(float[] inputs, float[] atOutputs)
    {
        var atInputs = new float[inputs.Length];
        for (var i = 0; i < inputs.Length; i++)
        {
            atInputs[i] = inputs[i] == 0 ? 0 : TensorPrimitives.Dot(Row(weights, i), atOutputs);
        }

        return atInputs;
    }

    /// <summary>Takes a step down the gradients, and clears them.</summary>
    public void Update(float rate, float weightDecay)
    {
        TensorPrimitives.Lerp(gradients, momenta, MomentumDecay, momenta);
        TensorPrimitives.Multiply(gradients, gradients, gradients);
        TensorPrimitives.Lerp(gradients, variances, VarianceDecay, variances);

        var steps = gradients;
        TensorPrimitives.Add(variances, VarianceFloor, steps);
        TensorPrimitives.Sqrt(steps, steps);
        TensorPrimitives.Divide(momenta, steps, steps);
        TensorPrimitives.MultiplyAdd(weights, weightDecay, steps, steps);
        TensorPrimitives.MultiplyAdd(steps, -rate, weights, weights);
        Array.Clear(gradients);
    }

    private Span<float> Row(float[] table, int row) => table.AsSpan(row * width, width);
}
