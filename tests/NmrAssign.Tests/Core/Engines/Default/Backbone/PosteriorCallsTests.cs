using NmrAssign.Engines.Default.Backbone;
using NmrAssign.Formats.Mars;
using NmrAssign.Results;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class PosteriorCallsTests
{
    /// <summary>Three spin systems that all fit the Ala. The second has nearly the amide of the first.</summary>
    private const string Table = """
        N H CA CB CA-1 CB-1
        sampled 124.0 8.30 52.5 19.1 63.1 32.0
        overlapped 124.1 8.30 52.9 18.7 63.1 32.0
        distant 122.0 8.10 52.5 19.1 63.1 32.0
        """;

    private const int SampledRoot = 0;
    private const int OverlappedRoot = 1;
    private const int DistantRoot = 2;
    private const int AlaninePosition = 2;

    /// <summary>So many samples that agree give a probability of 0.99.</summary>
    private const int Samples = 99;

    [Theory]
    [InlineData(1, 0.99, true)]
    [InlineData(0.5, 0.495, false)]
    public void ACallIsOnlyAsLikelyAsTheSequenceAroundIt(double sequenceFit, double expected, bool reliable)
    {
        var alanine = CallAlanine(rivalRoot: SampledRoot, sequenceFit);

        Assert.Equal("sampled", alanine.SpinSystem!.Id);
        Assert.Equal(expected, alanine.Probability!.Value, 1e-9);
        Assert.Equal(reliable, alanine.Reliable);
        Assert.Equal(reliable ? null : "The sequence may be wrong here.", alanine.Reason);
        Assert.Equal(expected, alanine.Shifts.Single(shift => shift.Atom == "CA").Probability!.Value, 1e-9);
    }

    [Theory]
    [InlineData(OverlappedRoot, 0.99)]
    [InlineData(DistantRoot, 0.66)]
    public void AnotherRootSupportsACallOnlyIfItHasTheSameAmide(int rivalRoot, double expected) =>
        Assert.Equal(expected, CallAlanine(rivalRoot, sequenceFit: 1).Probability!.Value, 1e-9);

    /// <summary>Two thirds of the samples put the first root on the Ala, and the rest its rival.</summary>
    private static ResidueAssignment CallAlanine(int rivalRoot, double sequenceFit)
    {
        var request = new AssignmentRequest(ProteinSequence.FromLetters("MPAP"), new RunContext());
        var source = new SpinSystemRootSource(MarsReader.Read(Input.File(Table)), request.Sequence, deuterated: false);
        var residues = new SequenceModel(request.Sequence, new(Deuterated: false));
        var settings = new ChainSettings(residues, LinkModel.Usual, new GapModel(Opening: 0.1, Extension: 0.5));
        var chain = new ChainModel(source.Roots, settings, request.Run);

        int[] AnswerWith(int root) =>
            [State.Gap, State.Gap, Array.FindIndex(chain.States, state => state.Root == root), State.Gap];

        var posterior = new Posterior(Collections.Make(Samples, k => AnswerWith(k % 3 == 0 ? rivalRoot : SampledRoot)));
        var priced = new PricedChain(Discounts: [1, 1, 1], chain.NewCandidateTable<double>());
        var fits = Collections.Make(chain.Length, _ => sequenceFit);
        var calls = new PosteriorCalls(new ChainSolution(chain, priced, posterior), source, fits);
        return calls.Report(new AssignmentBuilder(request, "Test")).Residues[AlaninePosition];
    }
}
