namespace NmrAssign.Statistics.Networks;

/// <summary>A fully connected layer.</summary>
/// <param name="Weights">For each input, its weight on each output.</param>
internal sealed record Layer(float[] Biases, float[][] Weights)
{
    public float[] Run(float[] inputs)
    {
        float[] outputs = [.. Biases];
        for (var i = 0; i < inputs.Length; i++)
        {
            // Most inputs are flags that are off, or rectified to zero.
            var input = inputs[i];
            if (input != 0)
            {
                var weights = Weights[i];
                for (var k = 0; k < outputs.Length; k++)
                {
                    outputs[k] += input * weights[k];
                }
            }
        }

        return outputs;
    }
}
