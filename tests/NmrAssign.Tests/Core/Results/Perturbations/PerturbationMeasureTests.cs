using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Results.Perturbations;

namespace NmrAssign.Tests.Core.Results.Perturbations;

public class PerturbationMeasureTests
{
    private const int Mover = 20;

    [Fact]
    public void ChangesAreSecondLessFirstAndNitrogenIsWeighted()
    {
        var rows = Measure(new(NitrogenWeight: 0.2), residue => residue == Mover ? new(0.3, -2) : default);

        var row = Assert.Single(rows, row => row.Significant);
        Assert.Equal((Mover, 0.3, -2, 0.5, true), (row.Number, row.DeltaH, row.DeltaN, row.Combined, row.Reliable));
    }

    [Fact]
    public void ACommonOffsetIsRemovedOnlyOnRequest()
    {
        Assert.All(Measure(new(), _ => new(0.1, 0)), row => Assert.Equal(0.1, row.DeltaH));
        Assert.All(Measure(new(RemovesOffset: true), _ => new(0.1, 0)), row => Assert.Equal(0, row.DeltaH));
    }

    [Fact]
    public void HeightsComeFromTheExplainedPeaks()
    {
        var halved = Titration.Free.Change("", rows => rows.Select(row => row with { Height = row.Height / 2 }));
        var rows = new PerturbationMeasure().Along([Given(Titration.Free), Given(halved)], everyStep: false);

        Assert.All(rows, row => Assert.Equal(0.5, row.HeightRatio));
    }

    [Fact]
    public void AnotherNumberingIsRefused()
    {
        var free = Given(Titration.Free);
        var renumbered = GivenShifts.Assemble(
            new AssignmentRequest(free.Sequence.NumberedFrom(4), new RunContext()),
            free.Shifts
        );

        var error = Assert.Throws<NmrDataException>(() =>
            new PerturbationMeasure().Along([free, renumbered], everyStep: false)
        );
        Assert.Contains("different residues", error.Message, StringComparison.Ordinal);
    }

    private static Assignment Given(Simulated data) => GivenShifts.Assemble(data.Request(), data.Truth);

    private static List<ShiftPerturbation> Measure(PerturbationMeasure measure, Func<int, Amide> move) =>
        measure.Along([Given(Titration.Free), Given(Titration.Moved(move))], everyStep: false);
}
