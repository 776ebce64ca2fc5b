using NmrAssign.Engines;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Mapping;

namespace NmrAssign.Tests.Core.Steps;

public class StepTests
{
    private static readonly Simulated Data = Simulated.Of();
    private static readonly List<SpinSystem> Systems = Group(Data.Lists);

    [Theory]
    [InlineData(11, "ALA")]
    [InlineData(9, "GLY")]
    [InlineData(6, "THR")]
    public void DistinctiveTypesAreRecognisedFromBothSides(int residue, string type)
    {
        var typings = SpinSystemTyping.Of([At(residue), At(residue + 1)], null, false, new RunContext());
        Assert.Equal((type, type), (typings[0].Type, typings[1].PreviousType));
        Assert.Equal(1, typings[0].Types.Sum(option => option.Probability), 1e-9);
    }

    [Fact]
    public void TheLikeliestSuccessorIsTheTrueOne() =>
        Assert.Same(At(12), LinkFinder.Find(Systems, false, new RunContext()).First(link => link.From == At(11)).To);

    [Fact]
    public void JoiningNeitherForksNorClosesARing()
    {
        SpinSystemLink Link(int from, int to, double probability) =>
            new(Systems[from], Systems[to], 1, probability, Systems[from].Own, Systems[to].Previous);
        var fragments = Fragment.Join(
            Systems[..4],
            [Link(0, 1, 0.9), Link(1, 2, 0.8), Link(2, 0, 0.7), Link(1, 3, 0.6), Link(3, 1, 0.5)],
            false
        );
        Assert.Equal([Systems[..3], Systems[3..4]], fragments.Select(fragment => fragment.SpinSystems.ToList()));
    }

    [Fact]
    public void AWrongSequenceScoresLowerAndPlacesLittle()
    {
        var right = Assemble(Systems, Data.Sequence);
        var wrong = Assemble(Systems, ProteinSequence.FromLetters(string.Concat(Simulated.Letters.Reverse())));
        Assert.InRange(Data.Score(right).Recall!.Value, 0.8, 1);
        Assert.True(Data.Score(right).Total > Data.Score(wrong).Total + 100);
        Assert.InRange(wrong.ReliableCount, 0, 5);
        Assert.Equal(
            Systems.Count,
            wrong.Unassigned.Count + wrong.Residues.Count(residue => residue.SpinSystem is not null)
        );
    }

    [SharedTheory]
    [InlineData("backbone/p3a")]
    [InlineData("backbone/sec5")]
    public void TheStepsAlonePlaceMostMeasuredAmides(string folder) =>
        Assert.InRange(
            Scores
                .Measure(
                    Assemble(Group(Shared.Lists(folder)), Shared.Sequence(folder)),
                    Scores.Model,
                    Shared.Reference(folder),
                    _ => { }
                )
                .Recall!.Value,
            0.85,
            1
        );

    private static List<SpinSystem> Group(IReadOnlyList<PeakList> lists) =>
        [.. SpinSystemBuilder.Group(lists, false, new RunContext(), Assert.Fail).Where(system => !system.IsSideChain)];

    private static SpinSystem At(int residue) =>
        Systems.Best(system =>
            -Math.Abs(system.H!.Value - Data.True(residue, "H"))
            - (Math.Abs(system.N!.Value - Data.True(residue, "N")) / 10)
        )!;

    private static Assignment Assemble(List<SpinSystem> systems, ProteinSequence sequence)
    {
        var fragments = Fragment.Join(
            systems,
            LinkFinder.Find(systems, false, new RunContext()).Where(link => link.Probability >= 0.9),
            false
        );
        return FragmentAssembly.Assemble(FragmentMapper.Map(fragments, sequence, false, 3, new RunContext()), 0.5);
    }
}
