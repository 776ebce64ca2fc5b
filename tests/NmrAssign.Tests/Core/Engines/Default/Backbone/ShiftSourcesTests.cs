using MathNet.Numerics.Distributions;
using NmrAssign.Engines.Default;
using NmrAssign.Simulation;
using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class ShiftSourcesTests
{
    private const string Disagrees = "The data disagree with";
    private const int TailStart = 30;

    private static readonly SimulationSettings Thin = new(MissingFraction: 0.3);

    [Fact]
    public void AStructureDecidesWhatCAAloneCannot()
    {
        var data = Measure(Predicted(isHelical: _ => true), "HSQC HNCO HNCA HNcoCA", Thin);
        var guided = DefaultEngine.Assign(data.Request() with { Structure = Helix.Model });

        Assert.True(data.Score(guided).Amides!.Recall > data.Score(data.Assign()).Amides!.Recall);
        Assert.Empty(guided.Warnings);
        data.AssertSound(guided, recall: 0.8);
    }

    [Fact]
    public void AnOrderedModelOfADisorderedTailIsReportedAndDoesNoHarm()
    {
        var data = Measure(Predicted(isHelical: residue => residue <= TailStart), "HSQC HNCO HNCA HNcoCA", new());
        var result = DefaultEngine.Assign(data.Request() with { Structure = Helix.Model });

        Assert.Matches(
            @"the structure at [A-Z](2[89]|3[0-6]) to [A-Z](4[5-9]|50)\.",
            Assert.Single(result.Warnings, warning => warning.Begins(Disagrees))
        );
        data.AssertSound(result, recall: 0.9);
    }

    [Fact]
    public void AnotherProteinsStructureIsLeftOutWithAWarning()
    {
        var data = Simulated.Of();
        var other = Helix.Read(Helix.Lines.Select(line => $"{line[..17]}GLY{line[20..]}"));
        var result = DefaultEngine.Assign(data.Request() with { Structure = other });

        Assert.Contains(result.Warnings, warning =>
            warning.Contains("no shifts are predicted", StringComparison.Ordinal)
        );
        Assert.Equal(
            data.Assign().Shifts.Select(shift => shift.Probability),
            result.Shifts.Select(shift => shift.Probability)
        );
    }

    [Fact]
    public void APriorInAnotherReferencingStillGuides()
    {
        var data = Simulated.Of("HSQC HNCA", Thin);
        var prior = data.Truth.Select(shift => Moved(shift, shift.Atom[0] == 'C' ? 2.7 : 0));
        var result = DefaultEngine.Assign(data.Request() with { Prior = [.. prior] });

        Assert.True(result.ReliableCount > data.Assign().ReliableCount + 5);
        data.AssertSound(result, recall: 0.9);
    }

    [Fact]
    public void APriorOfOtherShiftsGivesNoWrongReliableCall()
    {
        var data = Simulated.Of("HSQC HNCO HNCA HNcoCA");
        var prior = Simulated.Of(seed: 2).Truth;
        var result = DefaultEngine.Assign(data.Request() with { Prior = prior });

        Assert.Contains(result.Warnings, warning => warning.Begins(Disagrees));
        data.AssertSound(result, recall: 0.8);
    }

    private static ChemicalShift Moved(ChemicalShift shift, double change) => shift.WithShift(shift.Shift + change);

    /// <summary>Shifts that stray from their predictions by the stated errors.</summary>
    private static List<ChemicalShift> Predicted(Func<int, bool> isHelical)
    {
        var run = new RunContext();
        var random = run.RandomStream(0);
        var helix = PredictedShifts.Of(Helix.Sequence, Helix.Model, deuterated: false, run);
        var coil = PredictedShifts.Of(Helix.Sequence, structure: null, deuterated: false, run);
        var rows = helix.Zip(coil, (helical, disordered) => isHelical(helical.Residue) ? helical : disordered);
        return [.. rows.Select(row => Moved(row, Normal.Sample(random, 0, row.Uncertainty!.Value)))];
    }

    private static Simulated Measure(List<ChemicalShift> shifts, string experiments, SimulationSettings settings) =>
        Simulated.Of(experiments, settings, shifts: shifts);
}
