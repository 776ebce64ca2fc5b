using MathNet.Numerics.Statistics;

namespace FitStatistics;

/// <summary>
/// How the two residues on each side move a residue's shifts from its class's centre: an additive model, fitted by
/// backfitting with Huber weights, and shrunk towards no effect (ridge regression).
/// </summary>
internal sealed class NeighbourEffects
{
    private const int Sweeps = 8;
    private const int AtomCount = 6;

    /// <summary>How many residues' worth of evidence no effect counts for.</summary>
    private const double Ridge = 40;

    /// <summary>In median absolute deviations. Larger deviations count for less.</summary>
    private const double HuberLimit = 2;

    private static readonly int[] Offsets = [-2, -1, 1, 2];

    private readonly SortedDictionary<(int Offset, char Type), double[]> changes = [];

    /// <param name="deviation">From the class's centre; NaN where a shift is missing.</param>
    public NeighbourEffects(List<Observation> residues, Func<Observation, double[]> deviation)
    {
        var deviations = residues.ConvertAll(residue => deviation(residue));
        for (var atom = 0; atom < AtomCount; atom++)
        {
            var samples = residues.Select((residue, k) => new Sample(residue) { Residual = deviations[k][atom] });
            Fit([.. samples.Where(sample => double.IsFinite(sample.Residual))], atom);
        }
    }

    public double[] RemoveFrom(Observation residue, double[] shifts)
    {
        var effects = Offsets.Select(offset => changes.GetValueOrDefault((offset, residue.NeighbourAt(offset))));
        return [.. shifts.Select((shift, atom) => shift - effects.Sum(change => change?[atom] ?? 0))];
    }

    public void Write(char structure, Table table)
    {
        foreach (var ((offset, type), change) in changes)
        {
            table.Add(["near", type, structure, offset], change);
        }
    }

    private void Fit(List<Sample> samples, int atom)
    {
        var limit = HuberLimit * samples.Select(sample => Math.Abs(sample.Residual)).Median();
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var offset in Offsets)
            {
                var byType = samples.ToLookup(sample => sample.Residue.NeighbourAt(offset));
                foreach (var type in Codes.StandardTypes)
                {
                    changes.TryAdd((offset, type), new double[AtomCount]);
                    changes[(offset, type)][atom] += Step([.. byType[type]], changes[(offset, type)][atom], limit);
                }
            }
        }
    }

    /// <summary>Improves one effect, takes the gain from its samples' residuals, and returns it.</summary>
    private static double Step(List<Sample> samples, double effect, double limit)
    {
        double Weight(Sample sample) => sample.Residue.Weight * Math.Min(1, limit / Math.Abs(sample.Residual));
        var pull = samples.Sum(sample => Weight(sample) * sample.Residual) - (Ridge * effect);
        var step = pull / (samples.Sum(Weight) + Ridge);
        samples.ForEach(sample => sample.Residual -= step);
        return step;
    }

    private sealed record Sample(Observation Residue)
    {
        public double Residual { get; set; }
    }
}
