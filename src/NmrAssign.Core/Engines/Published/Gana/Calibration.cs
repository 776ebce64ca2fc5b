using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>What the paper takes as given and we measure in a short trial round: the 13C referencing and how closely links match.</summary>
internal sealed record Calibration(SequenceModel Residues, LinkModel Links, (double CA, double CB) Tolerances)
{
    private const int LeastLinks = 30;

    /// <summary>δα narrows to this factor on nearly the largest gap of the trial's safe links, but still covers the paper's errors.</summary>
    private const double Margin = 1.3;
    private const double Quantile = 0.96;
    private const double LeastAlphaTolerance = 0.25;

    public static Calibration Guess(AssignmentRequest request, IReadOnlyList<SpinSystem> systems, GanaSettings settings)
    {
        var links = LinkModel.For(systems);
        return new(
            new SequenceModel(request.Sequence, SampleGuess.FromSpinSystems(systems, request.Deuterated)),
            links,
            settings.Tolerances(links)
        );
    }

    public Calibration Refit(
        int[] genes,
        IReadOnlyList<SpinSystemGroup> groups,
        AdjacencyLists adjacent,
        GanaSettings settings
    )
    {
        // A link counts as safe in the middle of a connected fragment of six.
        var safe = Enumerable
            .Range(2, Math.Max(0, genes.Length - 5))
            .Where(position =>
                Enumerable.Range(position - 2, 5).All(left => adjacent.Connect(genes[left], genes[left + 1]))
            )
            .Select(position =>
                (
                    Position: position,
                    Pair: groups[genes[position]]
                        .Intra.SelectMany(_ => groups[genes[position + 1]].Inter, (own, next) => (Own: own, Next: next))
                        .OrderByDescending(pair => adjacent.Score(pair.Own, pair.Next))
                        .First()
                )
            )
            .ToList();
        if (safe.Count < LeastLinks)
        {
            return this;
        }

        var offset = Referencing.FromResidues(
            [.. safe.Select(link => (Residues.Own(link.Position), link.Pair.Own))],
            Residues.Sample.Offset
        );
        var gaps = safe.Select(link => Math.Abs(link.Pair.Own[LinkAtom.CA] - link.Pair.Next[LinkAtom.CA]))
            .Where(gap => !double.IsNaN(gap))
            .OrderBy(gap => gap)
            .ToList();
        var measured =
            gaps.Count < LeastLinks
                ? Tolerances.CA
                : Math.Max(LeastAlphaTolerance, Margin * gaps[(int)(Quantile * gaps.Count)]);
        return new(
            new SequenceModel(Residues.Sequence, Residues.Sample with { Offset = offset }),
            Links.Refit([.. safe.Select(link => (link.Pair.Own, link.Pair.Next, 1.0))]),
            (settings.CATolerance ?? Math.Min(Tolerances.CA, measured), Tolerances.CB)
        );
    }
}
