using System.Numerics.Tensors;
using NmrAssign.Statistics.Networks;

namespace FitNetworks;

/// <summary>The size of a network, and how it is kept from overfitting.</summary>
/// <param name="Widths">Of each hidden layer, and last of the outputs.</param>
internal sealed record Recipe(int[] Widths, int Epochs, float Dropout, float WeightDecay);

/// <summary>Fits a network by backpropagation, in small batches and at a rate that warms up and then decays.</summary>
internal sealed class Trainer
{
    private const int BatchSize = 128;
    private const double HighestRate = 0.004;

    /// <summary>The share of the run in which the rate rises.</summary>
    private const double WarmUp = 0.05;

    private readonly Recipe recipe;
    private readonly Random random;
    private readonly TrainedLayer[] layers;

    private Trainer(int inputCount, Recipe recipe, Random random)
    {
        this.recipe = recipe;
        this.random = random;
        int[] inputCounts = [inputCount, .. recipe.Widths];
        layers = [.. recipe.Widths.Select((width, k) => new TrainedLayer(inputCounts[k], width, random))];
    }

    /// <param name="drawEpoch">Gives the examples for one pass.</param>
    public static Network Fit(Func<Random, Example[]> drawEpoch, Recipe recipe, int seed)
    {
        var random = new Random(seed);
        Trainer? trainer = null;
        for (var epoch = 0; epoch < recipe.Epochs; epoch++)
        {
            var examples = drawEpoch(random);
            random.Shuffle(examples);
            trainer ??= new Trainer(examples[0].Inputs.Length, recipe, random);
            trainer.RunEpoch(epoch, [.. examples.Chunk(BatchSize)]);
        }

        return new Network([.. trainer!.layers.Select(layer => layer.Snapshot())]);
    }

    private void RunEpoch(int epoch, Example[][] batches)
    {
        foreach (var (index, batch) in batches.Index())
        {
            Array.ForEach(batch, AddGradients);
            var progress = (epoch + ((double)index / batches.Length)) / recipe.Epochs;
            var rate = HighestRate * Math.Min(progress / WarmUp, 1 - progress);
            foreach (var layer in layers)
            {
                layer.Update((float)rate, recipe.WeightDecay);
            }
        }
    }

    private void AddGradients(Example example)
    {
        List<float[]> inputs = [example.Inputs];
        foreach (var hidden in layers[..^1])
        {
            inputs.Add(RectifyAndDrop(hidden.Forward(inputs[^1])));
        }

        var gradient = example.LossGradient(layers[^1].Forward(inputs[^1]));
        for (var k = layers.Length - 1; k > 0; k--)
        {
            layers[k].AddGradient(inputs[k], gradient);
            gradient = layers[k].Backward(inputs[k], gradient);
            TensorPrimitives.Divide(gradient, 1 - recipe.Dropout, gradient);
        }

        layers[0].AddGradient(inputs[0], gradient);
    }

    private float[] RectifyAndDrop(float[] values)
    {
        for (var k = 0; k < values.Length; k++)
        {
            var isKept = values[k] > 0 && random.NextSingle() >= recipe.Dropout;
            values[k] = isKept ? values[k] / (1 - recipe.Dropout) : 0;
        }

        return values;
    }
}
