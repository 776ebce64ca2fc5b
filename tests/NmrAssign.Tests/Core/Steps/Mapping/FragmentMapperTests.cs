using NmrAssign.Engines;
using NmrAssign.Results;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Mapping;

namespace NmrAssign.Tests.Core.Steps.Mapping;

public class FragmentMapperTests
{
    private const double LeastLinkProbability = 0.9;
    private const double LeastPlaceProbability = 0.5;

    [Fact]
    public void AWrongSequenceScoresLowerAndPlacesLittle()
    {
        var data = GroupedProtein.Data;
        var systems = GroupedProtein.Systems;
        var reversed = ProteinSequence.FromLetters(string.Concat(Simulated.Letters.Reverse()));

        var right = Assemble(systems, data.Sequence);
        var wrong = Assemble(systems, reversed);

        Assert.InRange(data.Score(right).Recall!.Value, 0.8, 1);
        Assert.True(data.Score(right).Total > data.Score(wrong).Total + 100);
        Assert.InRange(wrong.ReliableCount, 0, 5);
        var placedCount = wrong.Residues.Count(residue => residue.SpinSystem is not null);
        Assert.Equal(systems.Count, wrong.Unassigned.Count + placedCount);
    }

    [SharedTheory]
    [InlineData("backbone/p3a")]
    [InlineData("backbone/sec5")]
    public void TheStepsAlonePlaceMostMeasuredAmides(string folder)
    {
        var systems = GroupedProtein.GroupBackbone(Shared.Lists(folder));

        var assignment = Assemble(systems, Shared.Sequence(folder));

        var score = Scores.Measure(assignment, Scores.Model, Shared.Reference(folder), _ => { });
        Assert.InRange(score.Recall!.Value, 0.85, 1);
    }

    private static Assignment Assemble(List<SpinSystem> systems, ProteinSequence sequence)
    {
        var links = LinkFinder.Find(systems, deuterated: false, new RunContext());
        var clearLinks = links.Where(link => link.Probability >= LeastLinkProbability);
        var fragments = Fragment.Join(systems, clearLinks, deuterated: false);
        var positions = FragmentMapper.Map(fragments, sequence, deuterated: false, top: 3, new RunContext());
        return FragmentAssembly.Assemble(positions, LeastPlaceProbability);
    }
}
