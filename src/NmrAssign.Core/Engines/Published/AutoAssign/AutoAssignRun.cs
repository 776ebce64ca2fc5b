using NmrAssign.Constraints;
using NmrAssign.Engines.Published.AutoAssign.Extensions;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The execution sequence of figure 2, at one 13C referencing: the initialisation, then the stages.</summary>
internal sealed class AutoAssignRun
{
    private readonly AutoAssignSettings settings;
    private readonly RunContext run;

    /// <summary>Null for input without peaks.</summary>
    private readonly LadderDesignation? designation;
    private readonly SiteTyping typing;

    /// <param name="lists">Referenced to each other; null when the request holds spin systems instead.</param>
    public AutoAssignRun(
        AssignmentRequest request,
        IReadOnlyList<StripList>? lists,
        Sample sample,
        AutoAssignSettings settings,
        Action<string> warn
    )
    {
        this.settings = settings;
        run = request.Run;
        Sample = sample;
        var sequence = request.Sequence;
        var types = new ResidueTypes(sequence, sample, settings.TypeCoverage, knowsProline: !settings.AsPublished);
        if (lists is null)
        {
            Systems = [.. request.SpinSystems.Select(given => GivenSpinSystems.ToGeneric(given, sample.Offset))];
        }
        else
        {
            designation = new LadderDesignation(lists, types, settings.Tolerance, sample.Offset);
            Systems = CompileSpinSystems(lists, designation);
        }

        SpinSystemCompilation.SetWeakAside(Systems, sequence.AmideCount, settings.StrongFraction);
        Export = new SpinSystemExport(Systems, designation?.RungPeaks);
        var rules = new PlacementRules(request.Knowledge, sequence, Systems.ConvertAll(Export.WithBestOption), warn);
        typing = new SiteTyping(request, Systems, types, rules);
        Systems.ForEach(typing.Type);

        Network = CreateNetwork(sequence.Length, types, rules);
        Fitting = new SiteFitting(Network, run);
        CompleteRungs = Enumerable.Range(0, LinkAtom.Count).Count(IsOnBothLadders);
        if (CompleteRungs < LadderMatch.LeastRungs)
        {
            warn(
                "AUTOASSIGN links by at least two of CA, CB, C and HA, "
                    + "each seen in its own residue and from the next. These data have fewer."
            );
        }
    }

    public Sample Sample { get; }

    /// <summary>All GSs, side chains included.</summary>
    public List<GenericSpinSystem> Systems { get; }

    public ConstraintNetwork Network { get; }

    public SiteFitting Fitting { get; }

    public SpinSystemExport Export { get; }

    /// <summary>How many rungs a complete match has in these data.</summary>
    private int CompleteRungs { get; }

    /// <summary>Call this once.</summary>
    public void RunStages(int lastStage)
    {
        var potentialLinks = new PotentialLinks(Network, settings, run);
        var criteria = settings.AsPublished ? new MatchCriteria(settings) : new WeighedCriteria(settings);
        var cycle = new MatchCycle(Network, potentialLinks, criteria, settings, run);
        var extension = new SegmentExtension(Network, Fitting, potentialLinks, criteria, run);
        var overlaps = designation is null ? null : new OverlapSeparation(Network, Fitting, designation, typing);
        var tools = new StageTools(Network, criteria, cycle, extension, overlaps, run);
        var stages = settings.AsPublished ? new Stages(tools) : new RepeatedStages(tools);
        stages.Run(lastStage, CompleteRungs);
    }

    private List<GenericSpinSystem> CompileSpinSystems(IReadOnlyList<StripList> lists, LadderDesignation ladders)
    {
        var systems = new SpinSystemCompilation(lists, settings).Compile(run.Cancellation);
        SideChainRoots.Identify(systems, ladders.ExpectedPeaks, Sample.Offset);
        var options = run.InParallel(systems.Count, k => ladders.Designate(systems[k]));
        for (var k = 0; k < systems.Count; k++)
        {
            systems[k].Options = options[k];
        }

        return systems;
    }

    /// <summary>Of the backbone GSs, with the user's pins assigned. A pin overrules the side-chain test.</summary>
    private ConstraintNetwork CreateNetwork(int siteCount, ResidueTypes types, PlacementRules rules)
    {
        var backbone = Systems.Where((system, index) => !system.IsSideChain || rules.PositionOf(index) >= 0).ToList();
        var bestLadders = backbone.ConvertAll(system => (system.Options[0].CA, system.Options[0].CO));
        var matching = settings.AsPublished
            ? new LadderMatching(bestLadders, settings.Tolerance, Sample.Offset)
            : new WeighedMatching(bestLadders, settings.Tolerance, Sample.Offset);
        var mappings = settings.AsPublished
            ? new SegmentMappings(siteCount)
            : new WeighedMappings(siteCount, types, matching);
        var network = new ConstraintNetwork(backbone, siteCount, types, matching, mappings, run);
        for (var site = 0; site < siteCount; site++)
        {
            var pinned = rules.SystemAt(site);
            if (pinned >= 0)
            {
                network.Assign(Systems[pinned], site, "fixed by the user");
            }
        }

        return network;
    }

    private bool IsOnBothLadders(int atom) =>
        Network.Systems.Any(system => system.Options[0].CA.Has(atom))
        && Network.Systems.Any(system => system.Options[0].CO.Has(atom));
}
