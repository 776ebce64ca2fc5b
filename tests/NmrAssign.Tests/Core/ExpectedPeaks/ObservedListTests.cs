using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Tests.Core.ExpectedPeaks;

public class ObservedListTests
{
    private const double Gate = 3;

    [Theory]
    [InlineData("TOCSY")]
    [InlineData("13C-NOESY")]
    [InlineData("4D-CC-NOESY")]
    public void ALookUpFindsWhatAScanFinds(string experiment)
    {
        var source = Simulated.Of(experiment, letters: "MKVDAGSLTFEI").Lists[0];
        double[] scatter = [.. source.Experiment.Axes.Select(axis => axis[0] == 'H' ? 0.03 : 0.4)];
        var list = new ObservedList(source, firstPeak: 0, new double[scatter.Length], scatter, Gate);
        var found = new int[list.PeakOf.Length];
        var distances = new double[list.PeakOf.Length];
        var random = new Random(1);
        for (var trial = 0; trial < 300; trial++)
        {
            var known = 1 + random.Next(list.AllAxes);
            var near = random.Next(list.PeakOf.Length);
            double[] position =
            [
                .. scatter.Select((size, axis) => list.At(near, axis) + (8 * size * (random.NextDouble() - 0.5))),
            ];
            var axes = Enumerable.Range(0, list.Dimensions).Where(axis => (known & (1 << axis)) != 0);
            IEnumerable<double> Gaps(int point) =>
                axes.Select(axis => (list.At(point, axis) - position[axis]) / scatter[axis]);

            var count = list.Find(known, position, found, distances);

            var inReach = Enumerable
                .Range(0, list.PeakOf.Length)
                .Where(point => Gaps(point).All(gap => Math.Abs(gap) <= Gate));
            Assert.Equal(inReach, found.Take(count));
            Assert.All(found.Take(count), (point, k) =>
                Assert.Equal(Gaps(point).Sum(gap => gap * gap), distances[k], 0.01)
            );
        }
    }
}
