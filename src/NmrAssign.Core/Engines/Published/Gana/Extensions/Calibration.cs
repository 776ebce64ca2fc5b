using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using Trial = NmrAssign.Engines.Published.Gana.GanaTuning.Trial;

namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// What the paper takes as given and we measure in a short trial round: the 13C referencing, and how closely the two
/// sides of a link match.
/// </summary>
internal sealed record Calibration(SequenceModel Residues, LinkModel LinkModel, LinkThresholds Thresholds)
{
    /// <summary>Before any spin system is placed.</summary>
    /// <param name="sample">Its referencing is guessed, or taken to be correct as in the paper.</param>
    public static Calibration Assuming(
        Sample sample,
        ProteinSequence sequence,
        IReadOnlyList<SpinSystem> systems,
        GanaSettings settings
    )
    {
        var linkModel = LinkModel.For(systems);
        return new Calibration(new SequenceModel(sequence, sample), linkModel, settings.Thresholds(linkModel));
    }

    /// <summary>From the safe links of a chromosome; unchanged if it has too few.</summary>
    public Calibration Refit(
        int[] genes,
        IReadOnlyList<SpinSystemGroup> groups,
        AdjacencyLists links,
        GanaSettings settings
    )
    {
        var safeLinks = SafeLinks(genes, groups, links);
        if (safeLinks.Count < Trial.FewestSafeLinks)
        {
            return this;
        }

        var sample = Referencing.FromAnswer(Residues, safeLinks.Select(link => (link.Position, link.Intra)));
        var residues = new SequenceModel(Residues.Sequence, sample);
        var linkModel = LinkModel.Refit([.. safeLinks.Select(link => (link.Intra, link.Inter, Weight: 1.0))]);
        var thresholds = Thresholds with { CA = settings.CATolerance ?? NarrowedCAThreshold(safeLinks) };
        return new Calibration(residues, linkModel, thresholds);
    }

    /// <summary>The links deep inside connected fragments, each with its best-matching pair of alternatives.</summary>
    private static List<SafeLink> SafeLinks(int[] genes, IReadOnlyList<SpinSystemGroup> groups, AdjacencyLists links)
    {
        var safeLinks = new List<SafeLink>();
        for (var position = Trial.FlankingLinks; position + 1 + Trial.FlankingLinks < genes.Length; position++)
        {
            var linkAndFlanks = Enumerable.Range(position - Trial.FlankingLinks, (2 * Trial.FlankingLinks) + 1);
            if (linkAndFlanks.All(left => links.Connect(genes[left], genes[left + 1])))
            {
                var pairs = Pairings(position, groups[genes[position]], groups[genes[position + 1]]);
                safeLinks.Add(pairs.Best(pair => links.Score(pair.Intra, pair.Inter))!);
            }
        }

        return safeLinks;
    }

    private static IEnumerable<SafeLink> Pairings(int position, SpinSystemGroup left, SpinSystemGroup right) =>
        left.Intra.SelectMany(intra => right.Inter.Select(inter => new SafeLink(position, intra, inter)));

    private double NarrowedCAThreshold(List<SafeLink> safeLinks)
    {
        var differences = safeLinks
            .Select(link => Math.Abs(link.Intra.CA - link.Inter.CA))
            .Where(difference => !double.IsNaN(difference))
            .OrderBy(difference => difference)
            .ToList();
        if (differences.Count < Trial.FewestSafeLinks)
        {
            return Thresholds.CA;
        }

        var nearlyLargest = differences[(int)(Trial.Quantile * differences.Count)];
        var measured = Math.Max(Trial.NarrowestCAThreshold, Trial.Margin * nearlyLargest);
        return Math.Min(Thresholds.CA, measured);
    }

    /// <summary>One residue's carbons, as its own group and as the next group show them.</summary>
    private sealed record SafeLink(int Position, LinkShifts Intra, LinkShifts Inter);
}
