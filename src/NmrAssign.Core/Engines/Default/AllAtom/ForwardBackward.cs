namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The forward-backward algorithm over the options of a chain of residues.</summary>
internal static class ForwardBackward
{
    /// <summary>Keeps a whole message from underflowing to zero.</summary>
    private const double LeastMass = 1e-100;

    /// <summary>For each position, the probability of each of its options.</summary>
    /// <param name="weights">For each position, the factor of each option by itself.</param>
    /// <param name="links">For each position but the last, the factors that tie it to the next, or null.</param>
    public static double[][] Marginals(double[][] weights, OptionLinks[]? links)
    {
        if (links is null)
        {
            Array.ForEach(weights, Normalise);
            return weights;
        }

        var marginals = Forward(weights, links);
        var backward = Collections.Make(weights[links.Length].Length, _ => 1.0);
        for (var position = links.Length - 1; position >= 0; position--)
        {
            var marginal = marginals[position];
            backward = StepBack(backward, weights[position + 1], links[position], marginal.Length);
            for (var option = 0; option < marginal.Length; option++)
            {
                marginal[option] *= backward[option];
            }
        }

        Array.ForEach(marginals, Normalise);
        return marginals;
    }

    private static double[][] Forward(double[][] weights, OptionLinks[] links)
    {
        var forward = Array.ConvertAll(weights, row => row.ToArray());
        for (var position = 0; position < links.Length; position++)
        {
            var link = links[position];
            var before = forward[position];
            var after = forward[position + 1];
            var massOfKey = Collections.Make(link.KeyCount, key => Dot(before, link.Factors, key * before.Length));
            for (var option = 0; option < after.Length; option++)
            {
                after[option] *= massOfKey[link.KeyOf[option]];
            }

            Normalise(after);
        }

        return forward;
    }

    /// <summary>The backward message of a position, from that of the next.</summary>
    private static double[] StepBack(double[] nextMessage, double[] nextWeights, OptionLinks link, int optionCount)
    {
        var massOfKey = new double[link.KeyCount];
        for (var option = 0; option < nextMessage.Length; option++)
        {
            massOfKey[link.KeyOf[option]] += nextMessage[option] * nextWeights[option];
        }

        var factors = link.Factors;
        var message = new double[optionCount];
        for (var key = 0; key < massOfKey.Length; key++)
        {
            var row = key * optionCount;
            var mass = massOfKey[key];
            for (var option = 0; option < message.Length; option++)
            {
                message[option] += mass * factors[row + option];
            }
        }

        Normalise(message);
        return message;
    }

    public static void Normalise(double[] masses)
    {
        var total = masses.Sum();
        for (var k = 0; k < masses.Length; k++)
        {
            masses[k] = Math.Max(LeastMass, masses[k] / total);
        }
    }

    /// <summary>
    /// The dot product with the row of factors that starts at <paramref name="row"/>. The loop is unrolled into four
    /// sums, since each addition would wait for the one before. Unlike vectors, they round alike on every processor.
    /// </summary>
    private static double Dot(double[] masses, float[] factors, int row)
    {
        const int Sums = 4;
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        var unrolled = masses.Length - (masses.Length % Sums);
        for (var k = 0; k < unrolled; k += Sums)
        {
            sum0 += masses[k] * factors[row + k];
            sum1 += masses[k + 1] * factors[row + k + 1];
            sum2 += masses[k + 2] * factors[row + k + 2];
            sum3 += masses[k + 3] * factors[row + k + 3];
        }

        for (var k = unrolled; k < masses.Length; k++)
        {
            sum0 += masses[k] * factors[row + k];
        }

        return sum0 + sum1 + sum2 + sum3;
    }
}
