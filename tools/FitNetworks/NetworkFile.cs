using NmrAssign.Statistics.Networks;

namespace FitNetworks;

/// <summary>Writes what <see cref="Network.Embedded"/> reads.</summary>
internal static class NetworkFile
{
    public static void Write(string path, IEnumerable<Network> networks)
    {
        List<string> lines = ["# Written by tools/FitNetworks. See docs/statistics.md."];
        foreach (var network in networks)
        {
            lines.Add(Network.NetworkMark);
            foreach (var layer in network.Layers)
            {
                lines.Add(Network.LayerMark);
                lines.AddRange(layer.Weights.Prepend(layer.Biases).Select(Row));
            }
        }

        File.WriteAllText(path, string.Join('\n', lines) + '\n');
    }

    private static string Row(float[] weights) =>
        string.Join(' ', weights.Select(weight => (int)Math.Round(weight / Network.WeightStep)));
}
