using NmrAssign.Constraints;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>
/// The default backbone engine: solve the chain, re-estimate everything from the answer, and solve again (Monte Carlo
/// expectation maximisation).
/// </summary>
internal sealed class BackboneEngine
{
    public const string Name = "Bayesian";

    private const int PercentPerRound = 20;

    private readonly AssignmentRequest request;
    private readonly AssignmentBuilder builder;
    private readonly IRootSource source;
    private readonly List<PeakList> contactLists;
    private readonly ShiftSources known;

    // What each round re-estimates, apart from what the source holds.
    private LinkModel links;
    private GapModel gaps;
    private SharedGaps sharedGaps = SharedGaps.Independent;
    private double extraLinkRate = Extras.UsualLinkRate;
    private Guide? guide;

    /// <summary>The sample's share of random coil. Only the chain allows for it; roots are read without.</summary>
    private double disorder;

    private BackboneEngine(AssignmentRequest request)
    {
        this.request = request;
        builder = new AssignmentBuilder(request, Name);
        request.Run.Progress("Grouping", 0);
        var isApsy = SpinSystemInput.HasApsy(request.Lists);
        var toGroup = request with { Lists = NitrogenPeaks.ListsToGroup(request.Lists) };
        var systems = isApsy ? toGroup.ToSpinSystems(builder.Warn) : request.SpinSystems;
        var hasStrips = request.Lists.Count > 0 && !isApsy;
        source = hasStrips ? GroupPeaks() : new SpinSystemRootSource(systems, request.Sequence, request.Deuterated);
        var unplaced = RootsAsSpinSystems();
        contactLists = AmideContacts.Usable(unplaced, request.Lists, request.Deuterated, request.Run, builder.Warn);
        DataFit.CheckLinkingAtoms(source.Roots, hasContacts: contactLists.Exists(NitrogenStrips.AreShownBy), builder);

        known = new ShiftSources(request, source, builder.Warn);
        links = LinkScaleGuess.Improve(LinkModel.For(systems), source.Roots, source.Sample, request.Run);
        gaps = GapModel.Guess(source.Roots.Sum(root => root.BackboneProbability), request.Sequence.AmideCount);
        disorder = SampleFit.GuessDisorder(source.Roots);
    }

    public static Assignment Assign(AssignmentRequest request) => new BackboneEngine(request).Run();

    private PeakRootSource GroupPeaks()
    {
        var stripLists = request.Lists.Where(list => !AmideContacts.AreShownBy(list));
        var data = new RegisteredLists([.. stripLists], request.Run, builder.Warn);
        DataFit.CheckLists(data, builder);
        return new PeakRootSource(new PeakGrouping(data, request.Deuterated, request.Run));
    }

    private Assignment Run()
    {
        var solution = Solve(round: 0);
        for (var round = 1; round <= Effort.LearningRounds && !request.Run.OutOfTime(); round++)
        {
            Reestimate(solution);
            solution = Solve(round);
        }

        var sourceFits = known.FitTo(solution);
        var fit = new SequenceFit(solution, sourceFits, request.Run);
        fit.Report(builder);
        known.Report(sourceFits, solution, builder);
        builder.Corrections.AddRange(source.Corrections());
        return new PosteriorCalls(solution, source, fit.Probabilities).Report(builder);
    }

    private ChainSolution Solve(int round)
    {
        var run = request.Run;
        var isFinal = round == Effort.LearningRounds;
        run.Progress(isFinal ? "Sampling probabilities" : "Solving and re-estimating", PercentPerRound * (round + 1));

        var rules = Rules(isFinal);
        var residues = new SequenceModel(
            request.Sequence,
            source.Sample with
            {
                Disorder = disorder,
            },
            known.Expectations
        );
        var contacts = AmideContacts.Of([.. source.Roots.Select(root => root.Amide)], contactLists, run);
        var extras = new LinkedExtras(source.Roots, links, source.Sample, extraLinkRate, run);
        var settings = new ChainSettings(residues, links, gaps)
        {
            SharedGaps = sharedGaps,
            Rules = rules,
            Contacts = extras.WithContacts(contacts),
            Extras = extras,
            Guide = guide,
        };
        var chain = new ChainModel(source.Roots, settings, run);
        return ChainSolution.Find(chain, isFinal ? Effort.Final : Effort.Learning, run);
    }

    /// <summary>The roots change from round to round, so only the last warns of knowledge that matches none.</summary>
    private PlacementRules? Rules(bool isFinal)
    {
        if (request.Knowledge.IsEmpty)
        {
            return null;
        }

        Action<string> warn = isFinal ? builder.Warn : _ => { };
        return new PlacementRules(request.Knowledge, request.Sequence, RootsAsSpinSystems(), warn);
    }

    private SpinSystem[] RootsAsSpinSystems() =>
        Collections.Make(source.Roots.Count, root => source.ToSpinSystem(root, reading: 0));

    private void Reestimate(ChainSolution solution)
    {
        var neighbours = solution.SampledNeighbours();
        links = links.Refit([.. neighbours.Select(pair => (pair.Own, pair.SeenByNext, pair.Probability))]);
        sharedGaps = SharedGaps.Fit(neighbours);
        gaps = GapModel.Fit(solution.Posterior, request.Sequence);
        extraLinkRate = solution.Chain.Settings.Extras!.FitLinkRate(solution);

        known.Learn(solution);

        var byTypes = SampleFit.Of(solution.Chain, solution.Answer);
        var sample = byTypes with { Offset = known.Referencing() ?? byTypes.Offset };
        disorder = sample.Disorder;
        var newRootNumbers = source.Learn(solution, sample with { Disorder = 0 });
        guide = new Guide(solution, newRootNumbers, source.Roots.Count);
    }
}
