using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>Turns the probabilities of each site's peaks into an assignment.</summary>
internal sealed class TransferCalls
{
    private readonly Sites sites;
    private readonly SeenAmides seen;

    /// <summary>For each site, likeliest first.</summary>
    private readonly List<Option>[] options;

    /// <param name="probabilities">For each site, by amide.</param>
    public TransferCalls(Sites sites, SeenAmides seen, IReadOnlyList<Dictionary<int, double>> probabilities)
    {
        this.sites = sites;
        this.seen = seen;
        options = Collections.Make(sites.Count, site => OptionsOf(site, probabilities[site]));
    }

    public Assignment Report(ProteinSequence sequence, AssignmentBuilder builder)
    {
        var calls = Collections.Make(sites.Count, Choose);
        foreach (var position in Enumerable.Range(0, sequence.Length).Where(sequence.HasAmide).Except(sites.Positions))
        {
            builder.Explain(position, "The prior has no amide for it.");
        }

        for (var site = 0; site < sites.Count; site++)
        {
            var position = sites.Positions[site];
            var call = calls[site];
            var others = options[site]
                .Where(other => other != call && other.Probability >= Calling.LeastListedProbability)
                .ToList();
            builder.Suggest(
                position,
                others.Select(other => new ResidueAlternative(SystemOf(other), other.Probability))
            );
            if (call is null)
            {
                var hasVanished = VanishedProbability(site) >= Calling.LeastCalledProbability;
                builder.Explain(
                    position,
                    hasVanished ? "Its peak seems to have vanished." : "No peak is clearly its own."
                );
                continue;
            }

            var placement = new Placement(SystemOf(call), call.AmideProbability);
            builder.Place(
                position,
                placement.Reliable ? placement : placement with { Reason = Doubt(call, others, calls, sequence) }
            );
        }

        var taken = calls.OfType<Option>().Select(call => call.Amide).ToHashSet();
        builder.Origin = sites.Origin;
        return builder.Build(
            seen.Systems.Where((_, amide) => !taken.Contains(amide)),
            offset: default,
            LinkModel.Usual
        );
    }

    private List<Option> OptionsOf(int site, Dictionary<int, double> probabilities)
    {
        var ceiling = Ceiling(site);
        double OfAmide(int amide) =>
            Math.Min(1, probabilities.Where(other => IsSame(amide, other.Key)).Sum(other => other.Value));
        var found = probabilities.Select(item => new Option(
            site,
            item.Key,
            ceiling * item.Value,
            ceiling * OfAmide(item.Key)
        ));
        return [.. found.OrderByDescending(option => option.Probability).ThenBy(option => option.Amide)];
    }

    /// <summary>Whether two peaks are so close that they give the same answer.</summary>
    private bool IsSame(int first, int second)
    {
        var apart = Move.Between(seen.Amides[first], seen.Amides[second]);
        return Math.Abs(apart.H) < AtomScales.Tolerance('H') && Math.Abs(apart.N) < AtomScales.Tolerance('N');
    }

    /// <summary>Amides do overlap, so a site's likeliest peak is called even where it is another's too.</summary>
    private Option? Choose(int site) =>
        options[site]
            .Where(option => option.Probability >= Calling.LeastCalledProbability)
            .Where(option => option.AmideProbability > VanishedProbability(site))
            .Best(option => option.Probability + option.AmideProbability);

    private double VanishedProbability(int site) => Ceiling(site) - options[site].Sum(option => option.Probability);

    /// <summary>The most that a site's call may claim.</summary>
    private double Ceiling(int site) =>
        Calling.PriorReliability * (seen.IsPinned(sites.Positions[site]) ? 1 : sites.Certainty(site));

    private string Doubt(Option call, List<Option> others, Option?[] calls, ProteinSequence sequence)
    {
        if (sites.Certainty(call.Site) < ChemicalShift.ReliableProbability)
        {
            return "It is in doubt in the prior.";
        }

        if (Array.Find(calls, other => other != call && other?.Amide == call.Amide) is { } rival)
        {
            return $"{sequence.Residues[sites.Positions[rival.Site]]} is called at this peak too.";
        }

        return others.Count > 0 ? "Another peak fits it too." : "Its peak may have vanished.";
    }

    /// <summary>Of a strip that overlaps another, the reading that agrees best with the prior.</summary>
    private SpinSystem SystemOf(Option option)
    {
        var position = sites.Positions[option.Site];
        double Agreement(SpinSystemReading reading) =>
            reading.Probability * Match(reading.Own, position) * Match(reading.Previous, position - 1);
        var system = seen.Systems[option.Amide];
        return system.ReadAs(system.Readings.Best(Agreement)!);
    }

    private double Match(LinkShifts shifts, int position)
    {
        var known = BackboneVector.LinkShiftsIn(BackboneVector.Of(sites.PriorByPosition[position], row => row.Shift));
        var agreeing = Enumerable
            .Range(0, LinkAtom.Count)
            .Count(atom => Math.Abs(shifts[atom] - known[atom]) < AtomScales.Resolution(atom));
        return Math.Pow(Calling.FactorPerAgreeingShift, agreeing);
    }

    /// <param name="AmideProbability">With the peaks that overlap this one, and so give the same answer.</param>
    private sealed record Option(int Site, int Amide, double Probability, double AmideProbability);
}
