using NmrAssign.Constraints;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The default backbone engine: solve the chain, re-estimate everything from the answer, and solve again.</summary>
internal static class BackboneEngine
{
    public const string Name = "Bayesian";

    private const int LearningRounds = 2;
    private const int LearningChains = 2;
    private const int LearningSamples = 12;
    private const int FinalChains = 8;
    private const int FinalSamples = 60;

    // The candidates of a position that go on from the priced solution to belief propagation.
    private const int MostSharpened = 120;
    private const double LeastShareOfRoot = 1e-4;

    public static Assignment Assign(AssignmentRequest request)
    {
        var (sequence, run) = (request.Sequence, request.Run);
        var builder = new AssignmentBuilder(request, Name);
        if (request.Structure is not null)
        {
            builder.Warn("The structure is not used, because none of the lists is a NOESY.");
        }

        run.Progress("Grouping", 0);
        var isApsy = SpinSystemInput.HasApsy(request.Lists);
        var systems = isApsy ? request.ToSpinSystems(builder.Warn) : request.SpinSystems;
        var data =
            request.Lists.Count > 0 && !isApsy
                ? new RegisteredLists(
                    [.. request.Lists.Where(list => NoeContacts.ColumnOf(list) < 0)],
                    run,
                    builder.Warn
                )
                : null;
        if (data is not null)
        {
            DataFit.CheckLists(data, builder);
        }

        IRootSource source = data is null
            ? new SpinSystemRootSource(systems, sequence, request.Deuterated)
            : new PeakRootSource(new PeakGrouping(data, request.Deuterated, run));
        CheckLinks(source.Roots, builder);

        var links = LinkModel.For(systems);
        var gaps = GapModel.Guess(source.Roots.Sum(root => root.BackboneProbability), sequence.AmideCount);
        var sample = source.Sample with { Disorder = SampleFit.GuessDisorder(source.Roots) };
        var (guide, missing) = (default(Guide), SharedGaps.Independent);
        for (var round = 0; ; round++)
        {
            var isFinal = round == LearningRounds;
            run.Progress(isFinal ? "Sampling probabilities" : "Solving and re-estimating", 20 * (round + 1));
            var rules = request.Knowledge.IsEmpty
                ? null
                : new PlacementRules(
                    request.Knowledge,
                    sequence,
                    Collections.Make(source.Roots.Count, root => source.Present(root, 0)),
                    isFinal ? builder.Warn : _ => { }
                );
            var residues = new SequenceModel(sequence, sample, request.Prior);
            var contacts = NoeContacts.Of([.. source.Roots.Select(root => root.Amide)], request.Lists);
            var settings = new ChainSettings(residues, links, gaps, rules, contacts)
            {
                Guide = guide,
                Missing = missing,
            };
            var chain = new ChainModel(source.Roots, settings, run);
            var priced = PricedChain.Solve(chain, run);
            var posterior = Draw(chain, priced, isFinal, run);
            if (isFinal || run.OutOfTime())
            {
                DataFit.CheckSequence(chain, posterior.Samples[0], builder);
                builder.Corrections.AddRange(data?.Corrections() ?? []);
                return new PosteriorCalls(chain, priced, posterior, source).Report(builder);
            }

            var pairs = Pairs(chain, posterior);
            (links, missing) = (
                links.Refit([.. pairs.Select(pair => (pair.Own, pair.SeenByNext, pair.Weight))]),
                SharedGaps.Fit(pairs)
            );
            gaps = GapModel.Fit(posterior, sequence);
            sample = SampleFit.Of(chain, posterior.Samples[0]);
            guide = new Guide(
                chain,
                priced,
                posterior,
                source.Learn(chain, posterior, sample with { Disorder = 0 }),
                source.Roots.Count
            );
        }
    }

    private static Posterior Draw(ChainModel whole, PricedChain wholePriced, bool isFinal, RunContext run)
    {
        var kept = run.InParallel(whole.Length, position =>
            Lattice.Keep(whole, position, wholePriced.Marginals[position], MostSharpened, LeastShareOfRoot)
        );
        var chain = new ChainModel(whole, kept, run);
        var priced = wholePriced with
        {
            Marginals = [.. kept.Zip(wholePriced.Marginals, (some, all) => Array.ConvertAll(some, k => all[k]))],
        };
        var chains = isFinal ? FinalChains : LearningChains;
        var solutions = run.InParallel(chains, k =>
            BeliefPropagation.Solve(chain, priced.Discounts, run.RandomStream(1000 + k), run)
        );
        var (lattice, starts) = Lattice.Cut(chain, priced, solutions, run);
        return Posterior.Draw(lattice, priced.Discounts, starts, chains, isFinal ? FinalSamples : LearningSamples, run);
    }

    private static void CheckLinks(IReadOnlyList<Root> roots, AssignmentBuilder builder)
    {
        var readings = roots.SelectMany(root => root.Readings).ToList();
        var (own, previous) = (
            readings.Aggregate(0, (mask, r) => mask | r.Own.Mask),
            readings.Aggregate(0, (mask, r) => mask | r.Previous.Mask)
        );
        if ((own | previous) == 0)
        {
            throw new NmrDataException(
                "The input shows no CA, CB, C or HA at any amide. Add a list that links residues, such as an HNCA or an HNCACB."
            );
        }

        if ((own & previous) == 0 && roots.All(root => double.IsNaN(root.PreviousAmide.H)))
        {
            builder.Warn(
                "No atom is seen for both a residue and its predecessor, so nothing links the spin systems and only their types place them."
            );
        }
    }

    private static List<Neighbours> Pairs(ChainModel chain, Posterior posterior) =>
        [
            .. Enumerable
                .Range(0, chain.Length)
                .SelectMany(position =>
                    posterior
                        .PairsAt(position)
                        .Where(pair => pair.State >= 0 && pair.Next >= 0)
                        .Select(pair => new Neighbours(
                            chain.Residues.Sequence.Letters[position],
                            chain.States[pair.State].Reading.Own,
                            chain.States[pair.Next].Reading.Previous,
                            pair.Probability
                        ))
                ),
        ];
}
