using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Prediction;

namespace NmrAssign.Tests.Core.Statistics.Prediction;

public class ShiftPredictorTests
{
    private const int Alanine = 10;
    private const int TailStart = 40;

    private static readonly PredictedResidue[] Coil = ShiftPredictor.RandomCoil(Helix.Sequence);

    [Fact]
    public void AHelixRaisesCAAndLowersHA()
    {
        var alanine = Predict(Helix.Model)[Alanine];

        Assert.Equal(StructureCode.Helix, alanine.State);
        Assert.InRange(alanine.Shifts[BackboneVector.CA] - Coil[Alanine].Shifts[BackboneVector.CA], 1.5, 3.5);
        Assert.InRange(alanine.Shifts[BackboneVector.HA] - Coil[Alanine].Shifts[BackboneVector.HA], -0.5, -0.05);
    }

    [Theory]
    [InlineData(92, 35)]
    [InlineData(0.92, 0.35)]
    public void AStretchOfLowConfidenceIsACoil(double core, double tail)
    {
        var predicted = Predict(Helix.WithBColumn(position => position < TailStart ? core : tail));

        Assert.Equal(StructureCode.Helix, predicted[Alanine].State);
        Assert.Equal(Coil[TailStart + 2].Shifts, predicted[TailStart + 2].Shifts);
    }

    [Fact]
    public void BFactorsAreNotTakenForConfidence()
    {
        var crystal = Helix.WithBColumn(position => position is < 8 or >= TailStart ? 70 : 20);
        Assert.Equal(Predict(Helix.Model)[Alanine].Shifts, Predict(crystal)[Alanine].Shifts);
    }

    [Fact]
    public void AMissingLoopIsACoilAndLeavesTheRestInRegister()
    {
        var predicted = Predict(Helix.Read(Helix.Lines.Where(line => Helix.PositionOf(line) is < 20 or > 25)));

        var unmodelled = Enumerable
            .Range(0, predicted.Length)
            .Where(at => predicted[at].State == StructureCode.Disordered);
        Assert.Equal(Enumerable.Range(20, 6), unmodelled);
        Assert.Equal(
            Predict(Helix.Model)[TailStart].Shifts[BackboneVector.CA],
            predicted[TailStart].Shifts[BackboneVector.CA],
            0.01
        );
    }

    [Fact]
    public void AHomologueGivesTheSequencesTypesAndLargerErrors()
    {
        string Mutated(string line) => Helix.PositionOf(line) % 2 == 0 ? $"{line[..17]}LEU{line[20..]}" : line;
        var own = Predict(Helix.Model)[Alanine];
        var remote = Predict(Helix.Read(Helix.Lines.Select(Mutated)))[Alanine];

        Assert.Equal(own.Shifts[BackboneVector.CB], remote.Shifts[BackboneVector.CB], 0.3);
        Assert.All(remote.Errors.Zip(own.Errors), pair => Assert.True(pair.First > 1.1 * pair.Second));
    }

    [Fact]
    public void AnEnsembleGivesTheMeanOfItsModels()
    {
        var frayed = Helix.Lines.Where(line => Helix.PositionOf(line) > Alanine + 3);
        var ensemble = Helix.Read(["MODEL        1", .. Helix.Lines, "ENDMDL", "MODEL        2", .. frayed, "ENDMDL"]);
        var mean =
            (Predict(Helix.Model)[Alanine].Shifts[BackboneVector.CA] + Coil[Alanine].Shifts[BackboneVector.CA]) / 2;

        Assert.Equal(mean, Predict(ensemble)[Alanine].Shifts[BackboneVector.CA], 1e-6);
    }

    [Fact]
    public void TheChainThatIsMostLikeTheSequenceIsUsed()
    {
        var partner = Helix.Lines.Select(line => $"{line[..17]}GLY B{line[22..]}");
        Assert.Equal(
            Predict(Helix.Model)[Alanine].Shifts,
            Predict(Helix.Read([.. partner, .. Helix.Lines]))[Alanine].Shifts
        );
    }

    [Fact]
    public void AnotherProteinAndATraceOfCAAreRefused()
    {
        var other = Helix.Read(Helix.Lines.Select(line => $"{line[..17]}GLY{line[20..]}"));
        var trace = Helix.Read(Helix.Lines.Where(line => line[12..16] == " CA "));

        Input.Refused(() => Predict(other), line: null, "resembles the sequence");
        Input.Refused(() => Predict(trace), line: null, "N, CA and C");
    }

    [Fact]
    public void ACoilsShiftsDependOnBothNeighbours()
    {
        static double[] Alanine(string letters) =>
            ShiftPredictor.RandomCoil(ProteinSequence.FromLetters(letters))[2].Shifts;

        Assert.InRange(Alanine("GVAGG")[BackboneVector.N] - Alanine("GGAGG")[BackboneVector.N], 3, 5.5);
        Assert.InRange(Alanine("GGAGG")[BackboneVector.C] - Alanine("GGADG")[BackboneVector.C], 0.3, 1.2);
    }

    private static PredictedResidue[] Predict(Structure model) =>
        ShiftPredictor.From(Helix.Sequence, model, new RunContext());
}
