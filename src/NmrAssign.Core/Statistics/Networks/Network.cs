using System.Globalization;

namespace NmrAssign.Statistics.Networks;

/// <summary>A multilayer perceptron with rectified hidden units, as <c>tools/FitNetworks</c> fits it.</summary>
internal sealed record Network(IReadOnlyList<Layer> Layers)
{
    /// <summary>Weights are stored as whole multiples of this.</summary>
    public const float WeightStep = 0.001f;

    public const string NetworkMark = "network";
    public const string LayerMark = "layer";

    /// <summary>
    /// The networks of an embedded file. Each starts at its mark; a layer has its own, then a row of biases, and then a
    /// row of weights for each input.
    /// </summary>
    public static Network[] Embedded(string name)
    {
        using var reader = new StreamReader(typeof(Network).Assembly.GetManifestResourceStream(name)!);
        var networks = reader.ReadToEnd().Split([NetworkMark], StringSplitOptions.None).Skip(1);
        return [.. networks.Select(ReadNetwork)];
    }

    public float[] Run(float[] inputs)
    {
        var values = Layers[0].Run(inputs);
        foreach (var layer in Layers.Skip(1))
        {
            values = layer.Run(Array.ConvertAll(values, value => Math.Max(0, value)));
        }

        return values;
    }

    private static Network ReadNetwork(string text) =>
        new([.. text.Split([LayerMark], StringSplitOptions.None).Skip(1).Select(ReadLayer)]);

    private static Layer ReadLayer(string text)
    {
        var rows = Array.ConvertAll(text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries), ReadRow);
        return new Layer(rows[0], [.. rows.Skip(1)]);
    }

    private static float[] ReadRow(string line) =>
        Array.ConvertAll(line.Split(' '), steps => WeightStep * int.Parse(steps, CultureInfo.InvariantCulture));
}
