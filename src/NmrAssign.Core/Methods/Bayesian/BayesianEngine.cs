using NmrAssign.Grouping;
using NmrAssign.Linking;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Typing;

namespace NmrAssign.Methods.Bayesian;

/// <summary>The default backbone engine: solve the chain, re-estimate everything from the answer, and solve again.</summary>
internal static class BayesianEngine
{
    public const string Name = "Bayesian";

    private const int LearningRounds = 2;
    private const int LearningChains = 2;
    private const int LearningSamples = 25;
    private const int FinalChains = 8;
    private const int FinalSamples = 60;

    public static Assignment Assign(AssignmentRequest request)
    {
        var (sequence, run) = (request.Sequence, request.Run);
        var builder = new AssignmentBuilder(request, Name);
        run.Progress("Grouping", 0);
        var data = request.Lists.Count > 0 ? new RegisteredLists(request.Lists, run, builder.Warn) : null;
        IRootSource source = data is null
            ? new SpinSystemRootSource(request.SpinSystems, sequence, request.Deuterated)
            : new PeakRootSource(new PeakGrouping(data, request.Deuterated, run));
        CheckLinks(source.Roots, builder);

        var links = LinkModel.For(request.SpinSystems);
        var gaps = GapModel.Guess(source.Roots.Sum(root => root.BackboneProbability), sequence.AmideCount);
        for (var round = 0; ; round++)
        {
            var isFinal = round == LearningRounds;
            run.Progress(isFinal ? "Sampling probabilities" : "Solving and re-estimating", 20 * (round + 1));
            var rules = request.Knowledge.IsEmpty ? null : new Knowledge.PlacementRules(
                request.Knowledge, sequence, Collections.Make(source.Roots.Count, root => source.Present(root, 0)), isFinal ? builder.Warn : _ => { });
            var chain = new ChainModel(source.Roots, new SequenceModel(sequence, source.Sample), links, gaps, rules, run);
            var priced = PricedChain.Solve(chain, run);
            var posterior = Posterior.Draw(
                Lattice.Cut(chain, priced, run), priced.Discounts, isFinal ? FinalChains : LearningChains, isFinal ? FinalSamples : LearningSamples, run);
            if (isFinal || run.OutOfTime())
            {
                builder.Corrections.AddRange(data?.Corrections() ?? []);
                return new PosteriorCalls(chain, posterior, source).Report(builder);
            }

            links = links.Refit(Neighbours(chain, posterior));
            gaps = GapModel.Fit(posterior, sequence);
            source.Learn(chain, posterior, source.Sample with { Offset = Referencing.FromResidues(TypedShifts(chain, posterior), source.Sample.Offset) });
        }
    }

    private static void CheckLinks(IReadOnlyList<Root> roots, AssignmentBuilder builder)
    {
        var readings = roots.SelectMany(root => root.Readings).ToList();
        var (own, previous) = (readings.Aggregate(0, (mask, r) => mask | r.Own.Mask), readings.Aggregate(0, (mask, r) => mask | r.Previous.Mask));
        if ((own | previous) == 0)
        {
            throw new NmrDataException("The input shows no CA, CB, C or HA at any amide. Add a list that links residues, such as an HNCA or an HNCACB.");
        }

        if ((own & previous) == 0)
        {
            builder.Warn("No atom is seen for both a residue and its predecessor, so nothing links the spin systems and only their types place them.");
        }
    }

    private static List<(LinkShifts, LinkShifts, double)> Neighbours(ChainModel chain, Posterior posterior) => [.. Enumerable.Range(0, chain.Length)
        .SelectMany(posterior.PairsAt)
        .Where(pair => pair.State >= 0 && pair.Next >= 0)
        .Select(pair => (chain.States[pair.State].Reading.Own, chain.States[pair.Next].Reading.Previous, pair.Probability))];

    private static List<(Statistics.ResidueModel, LinkShifts)> TypedShifts(ChainModel chain, Posterior posterior) => [.. posterior.Samples[0]
        .Select((state, position) => (State: state, Model: chain.Residues.Own(position)))
        .Where(residue => residue.State >= 0)
        .Select(residue => (residue.Model, chain.States[residue.State].Reading.Own))];
}
