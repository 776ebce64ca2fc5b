using System.Numerics;
using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// AUTOASSIGN: Zimmerman et al., "Automated analysis of protein NMR assignments using methods from artificial intelligence",
/// J. Mol. Biol. 269, 592-610 (1997).
/// Deviations: spectra are referenced by the shared registration, and the prototypes follow the sample's deuteration and 13C offset.
/// </summary>
internal sealed class AutoAssignEngine
{
    public const string Name = "AutoAssign";

    /// <summary>In ppm. A smaller correction to the referencing is not worth starting again for.</summary>
    private const double LeastCorrection = 0.4;

    private const int LeastResiduesForOffset = 10;

    private readonly AssignmentRequest request;
    private readonly Sample sample;
    private readonly LadderDesignation? designation;
    private readonly List<GenericSpinSystem> systems;
    private readonly PlacementRules rules;
    private readonly ConstraintNetwork network;
    private readonly SegmentExtension extension;

    private AutoAssignEngine(
        AssignmentRequest request,
        RegisteredLists? data,
        Sample sample,
        AutoAssignSettings settings,
        AssignmentBuilder builder
    )
    {
        (this.request, this.sample) = (request, sample);
        var (sequence, run) = (request.Sequence, request.Run);
        var types = new ResidueTypes(sequence, sample, settings.TypeCoverage);
        if (data is null)
        {
            systems =
            [
                .. request.SpinSystems.Select(given => new GenericSpinSystem(given.Amide)
                {
                    Given = given,
                    IsSideChain = given.IsSideChain,
                    Strength = given.Shifts.Count * (given.BackboneProbability ?? 1),
                    Options = LadderDesignation.Designate(given, sample.Offset),
                }),
            ];
        }
        else
        {
            designation = new LadderDesignation(data.Lists, types, settings, sample.Offset);
            systems = new SpinSystemCompilation(data.Lists, settings).Compile(run.Cancellation);
            SideChainRoots.Identify(systems, designation.ExpectedPeaks, sample.Offset);
            run.InParallel(systems.Count, k => systems[k].Options = designation.Designate(systems[k]));
        }

        SpinSystemCompilation.SetWeakAside(systems, sequence.AmideCount, settings.StrongFraction);
        rules = new PlacementRules(
            request.Knowledge,
            sequence,
            [.. systems.Select(system => Present(system, system.Options[0].CA, system.Options[0].CO))],
            builder.Warn
        );
        var backbone = systems.Where((system, k) => !system.IsSideChain || rules.PositionOf(k) >= 0).ToList();
        var first = backbone.Select(system => system.Options[0]).ToList();
        var matching = new LadderMatching(
            [.. first.Select(option => (option.CA, option.CO))],
            settings.Tolerance,
            sample.Offset
        );
        network = new ConstraintNetwork(backbone, sequence.Length, types, matching, run) { Stage = Stages.Fixed };
        Type(systems);
        foreach (var site in Enumerable.Range(0, sequence.Length).Where(site => rules.SystemAt(site) >= 0))
        {
            network.Assign(systems[rules.SystemAt(site)], site, "fixed by the user");
        }

        var linkingAtoms = Enumerable
            .Range(0, LinkAtom.Count)
            .Count(atom => first.Any(option => option.CA.Has(atom)) && first.Any(option => option.CO.Has(atom)));
        if (linkingAtoms < 2)
        {
            builder.Warn(
                "AUTOASSIGN links by at least two of CA, CB, C and HA, each seen in its own residue and from the next. These data have fewer."
            );
        }

        var cycle = new MatchCycle(network, settings, run);
        extension = new SegmentExtension(network, cycle, run);
        new Stages(network, cycle, extension, SeparateOverlaps, run).Run(settings.Stage, linkingAtoms);
    }

    public static Assignment Assign(AssignmentRequest request, AutoAssignSettings settings)
    {
        var builder = new AssignmentBuilder(request, Name);
        builder.Parameters.AddRange([
            (nameof(settings.Stage), settings.Stage),
            (nameof(settings.HTolerance), settings.HTolerance),
            (nameof(settings.NTolerance), settings.NTolerance),
            .. LinkAtom.Names.Select((name, atom) => (name + "Tolerance", (object)settings.Tolerance[atom])),
            (nameof(settings.TypeCoverage), settings.TypeCoverage),
            (nameof(settings.StrongFraction), settings.StrongFraction),
            (nameof(settings.MatchThreshold), settings.MatchThreshold),
            (nameof(settings.MatchIterations), settings.MatchIterations),
        ]);

        request.Run.Progress("Referencing and compiling spin systems", 0);
        var data = request.Lists.Count > 0 ? new RegisteredLists(request.Lists, request.Run, builder.Warn) : null;
        builder.Corrections.AddRange(data?.Corrections() ?? []);
        var sample = data is null
            ? SampleGuess.FromSpinSystems(request.SpinSystems, request.Deuterated)
            : SampleGuess.FromPeaks(data.Lists, request.Deuterated);

        // All stages measure the referencing, so that -Stage changes only where the same run stops.
        var engine = new AutoAssignEngine(request, data, sample, settings with { Stage = Stages.Count }, builder);
        var measured = engine.MeasureOffset();
        var moved = Math.Abs(measured.Aliphatic - sample.Offset.Aliphatic) > LeastCorrection;
        if (settings.Stage < Stages.Count || (moved && !request.Run.OutOfTime()))
        {
            engine = new AutoAssignEngine(
                request,
                data,
                moved ? sample with { Offset = measured } : sample,
                settings,
                builder
            );
        }

        return engine.Report(builder);
    }

    /// <summary>Gives the ladders of these GSs their possible sites.</summary>
    private void Type(List<GenericSpinSystem> some)
    {
        var (sequence, types) = (request.Sequence, network.Types);
        BigInteger Where(Func<int, bool> holds) =>
            Enumerable
                .Range(0, sequence.Length)
                .Where(holds)
                .Aggregate(BigInteger.Zero, (all, site) => all | ConstraintNetwork.Bit(site));

        var (amides, anywhere) = (Where(sequence.HasAmide), Where(_ => true));
        foreach (var (system, k) in some.Select(system => (system, systems.IndexOf(system))))
        {
            request.Run.Cancellation.ThrowIfCancellationRequested();
            foreach (var option in system.Options)
            {
                option.TypedSites =
                    rules.PositionOf(k) >= 0
                        ? ConstraintNetwork.Bit(rules.PositionOf(k))
                        : (double.IsNaN(system.Root.H) ? anywhere : amides)
                            & types.Sites(option.CA)
                            & ((types.Sites(option.CO) << 1) | 1)
                            & (
                                request.Knowledge.IsEmpty
                                    ? anywhere
                                    : Where(site => rules.Allows(site, k, option.CA, option.CO))
                            );
            }
        }
    }

    /// <summary>A shared peak that an assigned GS needs is no longer another's, and one that it does not need is.</summary>
    private void SeparateOverlaps()
    {
        var review = new CallReview(network, extension);
        var settled = network
            .Systems.Where(system => system is { Site: not null, Before: not null, After: not null })
            .Where(system => system.Peaks.Any(item => item.Claim is > 0 and < 1))
            .SelectMany(system =>
                review.Designated(system) is var (ca, co)
                    ? designation!.Peaks(system, ca, co).Select(use => use.Peak)
                    : []
            )
            .ToHashSet();
        var freed = network
            .Unassigned.Where(system =>
                system.Peaks.Any(item =>
                    item.Claim is > SpinSystemCompilation.TakenClaim and < 1 && settled.Contains(item.Peak)
                )
            )
            .ToList();
        foreach (var system in freed)
        {
            system.Peaks = system.Peaks.ConvertAll(item =>
                item.Claim is 0 or 1
                    ? item
                    : (item.Peak, settled.Contains(item.Peak) ? SpinSystemCompilation.TakenClaim : 1)
            );
            system.Options = designation!.Designate(system);
            network.Retract(system);
        }

        Type(freed);
    }

    private CarbonOffset MeasureOffset()
    {
        var assigned = systems.Where(system => system.Site is not null && system.Live.Count > 0).ToList();
        return assigned.Count < LeastResiduesForOffset
            ? sample.Offset
            : Referencing.FromResidues(
                [
                    .. assigned.Select(system =>
                        (ResidueModel.Of(request.Sequence.Letters[system.Site!.Value], sample), system.Live[0].CA)
                    ),
                ],
                sample.Offset
            );
    }

    private Assignment Report(AssignmentBuilder builder)
    {
        var review = new CallReview(network, extension);
        foreach (var system in systems.Where(system => system.Site is not null))
        {
            var ((ca, co), doubt) = (review.Designated(system), review.Doubt(system));
            builder.Place(
                system.Site!.Value,
                new Placement(Present(system, ca, co))
                {
                    Reliable = doubt is null,
                    Stage = system.Stage,
                    Reason = doubt is null ? system.Reason : $"{system.Reason}, but {doubt}",
                }
            );
        }

        foreach (
            var site in Enumerable
                .Range(0, network.Length)
                .Where(site => network.At(site) is null && request.Sequence.HasAmide(site))
        )
        {
            var count = network.Unassigned.Count(system => !(system.Sites & ConstraintNetwork.Bit(site)).IsZero);
            builder.Explain(
                site,
                count == 0 ? "no spin system fits" : Text.Invariant($"no unique match among {count} that may fit")
            );
        }

        var left = systems
            .Where(system => system.Site is null)
            .Select(system => Present(system, system.Options[0].CA, system.Options[0].CO));
        return builder.Build(left, sample.Offset, LinkModel.For(request.SpinSystems));
    }

    private SpinSystem Present(GenericSpinSystem system, LinkShifts ca, LinkShifts co)
    {
        if (system.Given is { } given)
        {
            // The row is kept whole, as the reading that holds the most of the ladders.
            return given.ReadAs(
                given.Readings.Best(reading =>
                    Enumerable
                        .Range(0, LinkAtom.Count)
                        .Sum(atom =>
                            (reading.Own[atom] == ca[atom] ? 1 : 0) + (reading.Previous[atom] == co[atom] ? 1 : 0)
                        )
                )!
            );
        }

        (RelativeAtom, double)[] shifts =
        [
            (RelativeAtom.AmideProton, system.Root.H),
            (RelativeAtom.AmideNitrogen, system.Root.N),
            .. LinkAtom.Names.SelectMany(
                (name, atom) => new[] { (new RelativeAtom(name, 0), ca[atom]), (new RelativeAtom(name, -1), co[atom]) }
            ),
        ];
        var uses = designation!
            .Peaks(system, ca, co)
            .Concat(
                system.RootPeaks.Where(peak => peak.List.X is null).Select(peak => (peak, RelativeAtom.AmideProton))
            );
        return new SpinSystem(Text.Invariant($"GS{systems.IndexOf(system) + 1}"), [new SpinSystemReading(shifts, 1)])
        {
            Peaks = uses.SelectMany(use =>
                    use.Item1.Sources.Select(peak => new SpinSystemPeak(
                        peak,
                        peak.Position.Select(
                            (_, column) =>
                                column == use.Item1.List.H.Column ? shifts[0].Item1
                                : column == use.Item1.List.N.Column ? shifts[1].Item1
                                : use.Item2
                        )
                    ))
                )
                .Freeze(),
            IsSideChain = system.IsSideChain,
            NitrogenSweepWidth = system.Root.SweepN > 0 ? system.Root.SweepN : null,
        };
    }
}
