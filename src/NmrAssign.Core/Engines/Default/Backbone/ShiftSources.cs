using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Prediction;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>A run's structure and prior shifts: what they lead one to expect, and where they are wrong.</summary>
internal sealed class ShiftSources
{
    public const string Heading = "Disagreements";

    private readonly ProteinSequence sequence;

    /// <summary>If so, it is the first source.</summary>
    private readonly bool hasStructure;

    /// <summary>One for each of the <see cref="Expectations"/>' sources.</summary>
    private readonly List<Origin> origins = [];

    public ShiftSources(AssignmentRequest request, IRootSource seen, Action<string> warn)
    {
        sequence = request.Sequence;
        List<KnownShifts> sources = [];
        if (request.Structure is { } structure && ShiftPredictor.IsUsable(sequence, structure, warn))
        {
            hasStructure = true;
            var predicted = ShiftPredictor.From(sequence, structure, request.Run);
            sources.Add(SampleGuess.Referenced(KnownShifts.Of(predicted, sequence, request.Deuterated), seen.Roots));
            origins.Add(new Origin("the structure", position => predicted[position].State != StructureCode.Disordered));
        }

        if (request.Prior.Count > 0)
        {
            var prior = PriorShifts.Of(request.Prior, sequence, seen.Sample);
            sources.Add(prior);
            origins.Add(new Origin("the prior shifts", position => prior.At(position).Mask != 0));
        }

        Expectations = Expectations.Of(sequence, [.. sources]);
    }

    public Expectations Expectations { get; private set; }

    /// <summary>The 13C referencing by a structure that mostly applies, which types alone show less well.</summary>
    public CarbonOffset? Referencing()
    {
        var structure = hasStructure ? Expectations.Sources[0] : null;
        var applies = structure?.Trust.Average() > Sources.LeastTrustForReferencing;
        return applies ? new(structure!.Offsets[BackboneVector.CA], structure.Offsets[BackboneVector.C]) : null;
    }

    /// <summary>One for each source.</summary>
    public SourceFit[] FitTo(ChainSolution solution) => Collections.Make(origins.Count, index => Fit(index, solution));

    public void Learn(ChainSolution solution) =>
        Expectations = Expectations with { Sources = Array.ConvertAll(FitTo(solution), fit => fit.Refitted()) };

    /// <summary>Warns of the stretches where a source is faulty, and lists single shifts that are far off.</summary>
    public void Report(SourceFit[] fits, ChainSolution solution, AssignmentBuilder builder)
    {
        List<string> lines = [];
        for (var k = 0; k < origins.Count; k++)
        {
            var (name, covers) = origins[k];
            var faults = fits[k].Faults;
            bool IsFaulty(int position) => covers(position) && faults.Odds(position) > Sources.ReportedOdds;
            var stretches = FaultyStretches.Runs(sequence.Length, IsFaulty).Select(Describe).ToList();
            if (stretches.Count > 0)
            {
                var where = string.Join(", ", stretches);
                builder.Warn(
                    $"The data disagree with {name} at {where}. The assignment there rests on the data alone."
                );
                lines.AddRange(stretches.Select(stretch => $"{stretch}: most shifts disagree with {name}"));
            }

            var sound = Enumerable.Range(0, sequence.Length).Where(position => covers(position) && !IsFaulty(position));
            var sure = sound.SelectMany(position => SureAt(solution, position));
            lines.AddRange(sure.SelectMany(seen => Outliers(seen, Expectations.Sources[k], name)));
        }

        if (lines.Count > 0)
        {
            builder.Details.Add((Heading, lines));
        }
    }

    /// <summary>The likeliest sighting of a residue, if its root is all but certain.</summary>
    private static IEnumerable<SeenResidue> SureAt(ChainSolution solution, int position) =>
        solution
            .SeenAt(position)
            .GroupBy(seen => seen.Amide)
            .Where(alike => !double.IsNaN(alike.Key.H))
            .Where(alike => alike.Sum(seen => seen.Probability) >= ChemicalShift.ReliableProbability)
            .Select(alike => alike.Best(seen => seen.Probability)!);

    private IEnumerable<string> Outliers(SeenResidue seen, KnownShifts source, string name)
    {
        var known = source.At(seen.Position);
        var deviations = seen.DeviationsFrom(known);
        for (var atom = 0; atom < deviations.Length; atom++)
        {
            var least = AtomScales.Tolerance(BackboneVector.Names[atom][0]);
            if (
                known.Priors[atom] is { } prior
                && Math.Abs(deviations[atom]) > least + (Sources.OutlierScales * prior.Scale)
            )
            {
                var shift = $"{sequence.Residues[seen.Position]} {BackboneVector.Names[atom]}";
                yield return Text.Invariant($"{shift}: {deviations[atom]:+0.00;-0.00} ppm from {name}");
            }
        }
    }

    private string Describe((int First, int Last) run) =>
        run.First == run.Last
            ? $"{sequence.Residues[run.First]}"
            : $"{sequence.Residues[run.First]} to {sequence.Residues[run.Last]}";

    private SourceFit Fit(int index, ChainSolution solution)
    {
        var earlier = Expectations with { Sources = [.. Expectations.Sources.Take(index)] };
        var without = new SequenceModel(sequence, solution.Chain.Residues.Sample, earlier);
        return new SourceFit(Expectations.Sources[index], without, solution);
    }

    /// <param name="Covers">Whether it makes a claim of its own about a position.</param>
    private sealed record Origin(string Name, Func<int, bool> Covers);
}
