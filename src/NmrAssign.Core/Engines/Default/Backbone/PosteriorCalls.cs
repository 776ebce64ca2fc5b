using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Turns posterior samples into one call for each residue, with its probability and its alternatives.</summary>
internal sealed class PosteriorCalls(ChainModel chain, PricedChain priced, Posterior posterior, IRootSource source)
{
    /// <summary>Below this a residue is left open, and its candidates are only listed.</summary>
    private const double LeastCalledProbability = 0.35;
    private const double LeastListedProbability = 0.01;

    /// <summary>Roots this close, in line widths, are the same answer for H and N.</summary>
    private const double SameAmide = 0.7;

    /// <summary>
    /// In a crowded problem all chains may stick to one wrong place. The priced solution cannot stick, and where it gives a call
    /// no support at all, the chains are wrong about this often.
    /// </summary>
    private const double StuckRate = 0.25;

    /// <summary>A finite run cannot show certainty.</summary>
    private double Certainty => posterior.Samples.Count / (posterior.Samples.Count + 1.0);

    public Assignment Report(AssignmentBuilder builder)
    {
        var options = Collections.Make(chain.Length, OptionsAt);
        var chosen = new Option?[chain.Length];
        var taken = new bool[chain.Roots.Count];
        foreach (
            var option in options
                .SelectMany(list => list)
                .OrderByDescending(option => option.AmideProbability)
                .ThenByDescending(option => option.Probability)
        )
        {
            if (
                Sureness(option) >= LeastCalledProbability
                && chosen[option.Position] is null
                && !taken[option.State.Root]
            )
            {
                (chosen[option.Position], taken[option.State.Root]) = (option, true);
            }
        }

        var shown = Collections.Make(chain.Roots.Count, root => source.Present(root, 0));
        for (var position = 0; position < chain.Length; position++)
        {
            if (chosen[position] is { } call)
            {
                builder.Place(
                    position,
                    new Placement(source.Present(call.State.Root, call.State.ReadingIndex), Sureness(call))
                );
            }

            builder.Suggest(
                position,
                options[position]
                    .Where(option => option != chosen[position] && option.Probability >= LeastListedProbability)
                    .Select(option => new ResidueAlternative(
                        source.Present(option.State.Root, option.State.ReadingIndex),
                        Certainty * option.Probability
                    ))
            );
        }

        for (var position = 0; position < chain.Length; position++)
        {
            if (
                chain.Residues.Sequence.HasAmide(position)
                && !(chosen[position] is { } made && Sureness(made) >= ChemicalShift.ReliableProbability)
            )
            {
                builder.Explain(position, string.Join(" ", Doubts(position, chosen, options)));
            }
        }

        var pairs = Collections.Make(chain.Length, position => posterior.PairsAt(position).ToList());
        return builder.Build(
            shown.Where((_, root) => !taken[root]),
            chain.Residues.Sample.Offset,
            chain.Links,
            (position, atom, shift) =>
                Certainty
                * ((chosen[position] ?? chosen.ElementAtOrDefault(position + 1))?.Trust ?? 1)
                * pairs[position].Where(pair => Shows(pair.State, pair.Next, atom, shift)).Sum(pair => pair.Probability)
        );
    }

    private double Sureness(Option call) => Certainty * call.Trust * call.AmideProbability;

    private IEnumerable<string> Doubts(int position, Option?[] chosen, List<Option>[] options)
    {
        const double Serious = 0.05;
        if (chosen[position] is not { } call)
        {
            return
            [
                options[position].Any(option => option.Probability >= Serious)
                    ? "No candidate stands out."
                    : "No spin system fits here.",
            ];
        }

        bool Linked(Option? first, Option? second) =>
            first is not null
            && second is not null
            && (first.State.Reading.Own.Mask & second.State.Reading.Previous.Mask) != 0
            && chain.Links.Density(first.State.Reading.Own, second.State.Reading.Previous) > 0;
        var root = call.State.Root;
        var elsewhere = options
            .SelectMany(list => list)
            .Where(other => other.State.Root == root && other.Position != position && other.Probability >= Serious)
            .Best(other => other.Probability);
        string?[] doubts =
        [
            elsewhere is null ? null : $"It fits {chain.Residues.Sequence.Residues[elsewhere.Position]} too.",
            options[position].Any(other => other != call && other.Probability >= Serious)
                ? "Another spin system fits here too."
                : null,
            Linked(chosen[position - 1], call) ? null : "No link to i-1.",
            position + 1 == chain.Length || Linked(call, chosen[position + 1]) ? null : "No link to i+1.",
            chain.Roots.Where((other, r) => r != root && Strip.Overlap(other.Amide, chain.Roots[root].Amide)).Any()
                ? "Its amide overlaps another."
                : null,
        ];
        return doubts.OfType<string>().DefaultIfEmpty("Its fragment is not placed with certainty.");
    }

    private bool Shows(int state, int next, int atom, double shift)
    {
        var own = state < 0 ? LinkShifts.None : chain.States[state].Reading.Own;
        var seenByNext = next < 0 ? LinkShifts.None : chain.States[next].Reading.Previous;
        var tolerance = AtomScales.Tolerance(LinkAtom.Names[atom][0]);
        return Math.Abs(own[atom] - shift) <= tolerance || Math.Abs(seenByNext[atom] - shift) <= tolerance;
    }

    private List<Option> OptionsAt(int position)
    {
        var roots = posterior
            .At(position)
            .GroupBy(option => chain.States[option.State].Root)
            .Select(same =>
                (State: chain.States[same.First().State], Probability: same.Sum(option => option.Probability))
            )
            .OrderByDescending(root => root.Probability)
            .ToList();
        bool Same(int first, int second) =>
            first == second || Strip.Overlap(chain.Roots[first].Amide, chain.Roots[second].Amide, SameAmide);
        double Support(int root) =>
            chain
                .Positions[position]
                .Roots.Zip(priced.Marginals[position], (other, share) => Same(root, other) ? share : 0)
                .Sum();

        return
        [
            .. roots.Select(root => new Option(
                position,
                root.State,
                root.Probability,
                roots.Where(other => Same(root.State.Root, other.State.Root)).Sum(other => other.Probability),
                1 - (StuckRate * Numbers.Square(1 - Support(root.State.Root)))
            )),
        ];
    }

    private sealed record Option(int Position, State State, double Probability, double AmideProbability, double Trust);
}
