using NmrAssign.Engines;
using Xunit.Abstractions;

namespace NmrAssign.Tests.Floors;

/// <summary>
/// Each engine's accuracy on measured data, close under what it reaches. A floor that fails has a cause to find.
/// </summary>
[Trait("Category", "Accuracy")]
public class MeasuredFloorTests(ITestOutputHelper output)
{
    private const string Curated = "flpp3 lmicp napd p3a sec5 ubiquitin";

    [SharedTheory]
    [InlineData("Bayesian", "backbone", Curated, 97, 98, 96, 98)]
    [InlineData("Bayesian", "backbone", "basp brucd4-4 cdta-bid gamma-minilid samp3-auto stard6", 97, 98.5, 94.5, 99.5)]
    [InlineData("Bayesian", "backbone", "ddah", 70, 86, 45, 95)]
    [InlineData("Bayesian", "spins", "hacs1 tm1112", 84, 91, 70, 97)]
    [InlineData("Garant", "backbone", "lmicp p3a sec5", 96, 96, 59, 97)]
    [InlineData("Match", "backbone", "flpp3 lmicp p3a sec5", 95.5, 98, 91, 98)]
    [InlineData("AutoAssign", "backbone", Curated, 92.5, 99, 89, 99)]
    [InlineData("Gana", "backbone", "flpp3 lmicp p3a sec5", 95, 97.5, 85.5, 97.5)]
    [InlineData("Mba", "backbone", "lmicp p3a sec5", 93.5, 97, 90, 98)]
    public void Amides(
        string method,
        string suite,
        string cases,
        double recall,
        double precision,
        double reliableRecall,
        double reliablePrecision
    )
    {
        var pooled = Pool(Score(method, suite, cases).Select(score => score.Amides!));
        AssertAtLeast([recall, precision, reliableRecall, reliablePrecision], pooled);
    }

    [SharedTheory]
    [InlineData("Bayesian", "samp3 ubiquitin", 93.5, 94, 76, 97.3)]
    [InlineData("Bayesian", "fes-fragment peptide05", 80.5, 82, 44, 98)]
    [InlineData("Bayesian", "gluc-structure l22", 86, 86.5, 55, 98)]
    [InlineData("Garant", "fes-fragment ubiquitin", 84.5, 85, 19, 97)]
    public void AllAtoms(
        string method,
        string cases,
        double recall,
        double precision,
        double reliableRecall,
        double reliablePrecision
    )
    {
        var pooled = Pool(Score(method, "allatom", cases).Select(score => score.Atoms!));
        AssertAtLeast([recall, precision, reliableRecall, reliablePrecision], pooled);
    }

    private static IEnumerable<AssignmentScore> Score(string method, string suite, string cases) =>
        from name in cases.Split(' ')
        let folder = $"{suite}/{name}"
        let result = MethodCatalog.Assign(method, Shared.Request(folder))
        select Scores.Measure(result, Scores.Model, Shared.Reference(folder), _ => { });

    /// <summary>Recall, precision, reliable recall and reliable precision over all cases, in per cent.</summary>
    private static double[] Pool(IEnumerable<Accuracy> accuracies)
    {
        var cases = accuracies.ToList();
        static double ReliablyRight(Accuracy one) => one.ReliableRecall!.Value * one.Expected;
        double Percent(Func<Accuracy, double> part, Func<Accuracy, double> whole) =>
            100 * cases.Sum(part) / cases.Sum(whole);

        return
        [
            Percent(one => one.Correct, one => one.Expected),
            Percent(one => one.Correct, one => one.Judged),
            Percent(ReliablyRight, one => one.Expected),
            Percent(ReliablyRight, one => ReliablyRight(one) / one.ReliablePrecision ?? 0),
        ];
    }

    private void AssertAtLeast(double[] floors, double[] figures)
    {
        output.WriteLine(string.Join(" ", figures.Select(figure => Text.Invariant($"{figure:F1}"))));
        Assert.All(figures.Zip(floors), pair => Assert.InRange(Math.Round(pair.First, 1), pair.Second, 100));
    }
}
