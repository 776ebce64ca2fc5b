using MathNet.Numerics.Distributions;
using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class LinkScaleGuessTests
{
    [Theory]
    [InlineData(0.02, 0, 0.05)]
    [InlineData(0.12, 0.07, 0.17)]
    public void TheScatterIsFoundFromCAAloneWithoutASequence(double scatter, double least, double most)
    {
        var run = new RunContext();
        var random = run.RandomStream(0);
        var alphas = Collections.Make(200, _ => Normal.Sample(random, 57, 4));
        Root RootOf(double previous, double own)
        {
            var seen = LinkShifts.None with { CA = Normal.Sample(random, previous, scatter) };
            var reading = new Reading(LinkShifts.None with { CA = own }, seen, Weight: 1, Share: 1, 1, 1, Peaks: []);
            return new Root(new Amide(8, 120), [reading], BackboneProbability: 1, SideChainProbability: 0);
        }

        var links = LinkScaleGuess.Improve(LinkModel.Usual, [.. alphas.Zip(alphas.Skip(1), RootOf)], default, run);

        Assert.InRange(links.Scale(LinkAtom.CA), least, most);
    }
}
