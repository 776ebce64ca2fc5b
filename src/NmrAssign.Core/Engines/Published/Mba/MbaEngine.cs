using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// MBA2 (Vitek et al. 2005): every mapping of spin systems that is statistically consistent with the data.
/// Deviations: the priors follow the sample's deuteration and 13C referencing, which a first mapping measures; and one or
/// two spin systems beside a gap are not reliable, even if all mappings agree on them.
/// </summary>
internal static class MbaEngine
{
    public const string Name = "MBA2";

    /// <summary>In ppm. A smaller correction to the referencing is not worth starting again for.</summary>
    private const double LeastCorrection = 0.4;

    private const int LeastRun = 3;

    /// <summary>The most that the shifts of a shorter run may claim.</summary>
    private const double IslandCeiling = 0.9;

    public static Assignment Assign(AssignmentRequest request, MbaSettings settings)
    {
        var (sequence, run) = (request.Sequence, request.Run);
        var builder = new AssignmentBuilder(request, Name);
        builder.Parameters.AddRange(
            LinkAtom.Names.Select((name, atom) => (name + "Tolerance", (object)settings.Tolerance[atom]))
        );
        builder.Parameters.AddRange([
            (nameof(settings.AlignQuantile), settings.AlignQuantile),
            (nameof(settings.PosteriorRatio), settings.PosteriorRatio),
            (nameof(settings.ExtraMissing), settings.ExtraMissing),
            (nameof(settings.StrandLimit), settings.StrandLimit),
        ]);

        run.Progress("Grouping", 0);
        var given = request.ToSpinSystems(builder.Warn);
        var pins = new PlacementRules(request.Knowledge, sequence, given, builder.Warn);
        var systems = given
            .Where((system, index) => ScoringFunction.IsCandidate(system) || pins.PositionOf(index) >= 0)
            .ToList();
        if (systems.Count == 0)
        {
            throw new NmrDataException(
                "No spin system has a CA, CB, C or HA shift. Add a triple-resonance list, such as an HNCACB."
            );
        }

        if (
            (
                systems.Aggregate(0, (mask, system) => mask | system.Own.Mask)
                & systems.Aggregate(0, (mask, system) => mask | system.Previous.Mask)
            ) == 0
        )
        {
            builder.Distrust(
                "No atom is seen both in its own residue and from the next, so spin systems cannot be matched."
            );
        }

        // On such a grid, bound 1 breaks every link whose readings are one step apart, and the search then proves a wrong answer.
        var links = LinkModel.For(systems);
        foreach (
            var name in LinkAtom.Names.Where(
                (_, atom) => links.Scale(atom) > Math.Max(LinkModel.Usual.Scale(atom), 0.45 * settings.Tolerance[atom])
            )
        )
        {
            builder.Distrust(
                $"{name} lies on a grid as coarse as its tolerance, so nothing is marked reliable. Raise -{name}Tolerance."
            );
        }

        run.Progress("Bounding", 25);
        var rules = new PlacementRules(request.Knowledge, sequence, systems, _ => { });
        (ScoringFunction, CompleteSearch) Start(Sample assumed)
        {
            var scoring = new ScoringFunction(sequence, systems, assumed);
            return (scoring, new CompleteSearch(new LocalBounds(scoring, rules, settings), settings, run));
        }

        var sample = SampleGuess.FromSpinSystems(systems, request.Deuterated);
        var (model, search) = Start(sample);
        var measured = Referencing.FromResidues(
            [
                .. sequence.Letters.Select(
                    (type, position) => (ResidueModel.Of(type, sample), model.Own(search.Best.Systems[position]))
                ),
            ],
            sample.Offset
        );
        if (
            Enumerable
                .Range(0, LinkAtom.Count)
                .Any(atom =>
                    Math.Abs(measured.Of(atom) - sample.Offset.Of(atom)) > LeastCorrection
                    && systems.Any(system => system.Own.Has(atom))
                ) && !run.OutOfTime()
        )
        {
            sample = sample with { Offset = measured };
            (model, search) = Start(sample);
        }

        var inference = new Inference(model, settings);
        var hasBest = false;
        search.Run(mapping =>
        {
            hasBest |= mapping.Systems.SequenceEqual(search.Best.Systems);
            inference.Add(mapping);
        });
        if (!hasBest)
        {
            inference.Add(search.Best);
        }

        var islands = Islands(inference.Mappings[0], model, rules);
        Report(builder, inference, model, islands, isComplete: !run.WasCutShort);
        double AtomProbability(int position, int atom, double _) =>
            Math.Min(
                inference.Agreement(position, atom),
                islands.Contains(position) || islands.Contains(position + 1) ? IslandCeiling : 1
            );

        var placed = inference
            .Mappings[0]
            .Systems.Select(system => systems.ElementAtOrDefault(model.Origin[system]))
            .OfType<SpinSystem>();
        return builder.Build(given.Except(placed), sample.Offset, links, run.WasCutShort ? null : AtomProbability);
    }

    /// <summary>The positions of short runs beside a missing spin system. The penalty fills any gap with what is left over, so these may be strays.</summary>
    private static HashSet<int> Islands(CandidateMapping best, ScoringFunction model, PlacementRules rules)
    {
        var (sequence, islands, start) = (model.Sequence, new HashSet<int>(), 0);
        foreach (
            var end in Enumerable
                .Range(0, sequence.Length + 1)
                .Where(position => best.Systems[position] == model.Missing)
        )
        {
            if (
                end - start < LeastRun
                && (sequence.HasAmide(start - 1) || (end < sequence.Length && sequence.HasAmide(end)))
            )
            {
                islands.UnionWith(Enumerable.Range(start, end - start).Where(position => rules.SystemAt(position) < 0));
            }

            start = end + 1;
        }

        return islands;
    }

    /// <summary>Places the best mapping. An unfinished list of mappings gives no probabilities.</summary>
    private static void Report(
        AssignmentBuilder builder,
        Inference inference,
        ScoringFunction model,
        HashSet<int> islands,
        bool isComplete
    )
    {
        var (mappings, length, systems) = (inference.Mappings, model.Sequence.Length, model.Systems);
        builder.Mappings.AddRange(
            mappings.Select(mapping => new ResidueMapping(
                mapping.Systems.Take(length).Select(systems.ElementAtOrDefault),
                model.Baseline + mapping.Gain,
                isComplete ? inference.Probability(mapping) : null
            ))
        );
        if (inference.Count > mappings.Count)
        {
            builder.Warn(
                Text.Invariant(
                    $"Only the best {mappings.Count} of {inference.Count} mappings are listed. All count towards what is reliable."
                )
            );
        }

        builder.Estimate = (position, atom) =>
            LinkAtom.IndexOf(atom) is var index and >= 0 ? inference.Shift(position, index) : null;
        for (var position = 0; position < length; position++)
        {
            var (best, options) = (mappings[0].Systems[position], inference.At(position));
            var reason =
                !isComplete ? "the best mapping when time ran out"
                : options.Count == 1 ? "all mappings agree"
                : "the mappings differ";
            builder.Suggest(
                position,
                options
                    .Where(option => option.System != model.Origin[best] && option.System != model.Missing)
                    .Select(option => new ResidueAlternative(systems[option.System], option.Probability))
            );
            if (best != model.Missing)
            {
                var probability = options.First(option => option.System == model.Origin[best]).Probability;
                builder.Place(
                    position,
                    new Placement(systems[best], isComplete ? probability : null)
                    {
                        Reliable = options.Count == 1 && !islands.Contains(position),
                        Reason = islands.Contains(position) ? reason + ", but it has few links" : reason,
                    }
                );
            }
            else if (model.Sequence.HasAmide(position))
            {
                builder.Explain(position, "missing: " + reason);
            }
        }
    }
}
