using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign.Extensions;

/// <summary>
/// Ranks the mappings that the constraints leave to a segment, by the product of its type probabilities. This is the
/// forward algorithm of a hidden Markov model, run once towards each end.
/// The paper counts all remaining mappings alike. With four rungs that suffices; with the two of most data sets, a
/// mapping that is a thousand times less probable would keep a segment unassigned, and its matches rivals, for ever.
/// </summary>
internal sealed class WeighedMappings(int siteCount, ResidueTypes types, LadderMatching matching)
    : SegmentMappings(siteCount)
{
    private const int Forwards = 1;
    private const int Backwards = -1;

    /// <summary>The index of the entry that follows those of the sites.</summary>
    private int NoSite => SiteCount;

    /// <summary>The site of a weighed segment's first GS; null unless one site is nearly certain.</summary>
    public override int? CertainStart(List<GenericSpinSystem> segment)
    {
        var ends = segment[0].AsSegmentStart;
        foreach (var site in ends.SelectMany(end => end.LikelySites))
        {
            if (ends.Sum(end => end.Probabilities[site]) >= AutoAssignTuning.Segments.CertainMapping)
            {
                return site;
            }
        }

        return null;
    }

    /// <summary>The ladder by which a pass comes to a GS.</summary>
    private static LinkShifts Incoming(Ladders option, int step) => step == Forwards ? option.CO : option.CA;

    /// <summary>The ladder by which it leaves.</summary>
    private static LinkShifts Outgoing(Ladders option, int step) => step == Forwards ? option.CA : option.CO;

    protected override (List<SegmentEnd> Start, List<SegmentEnd> End) Weigh(List<GenericSpinSystem> segment)
    {
        // An assigned member leaves one mapping, so only the ladders of the two ends need weighing.
        if (segment.Any(member => member.IsAssigned))
        {
            var first = segment[0];
            var last = segment[segment.Count - 1];
            return (Pass([first], Backwards, noSiteOdds: 0), Pass([last], Forwards, noSiteOdds: 0));
        }

        var decays = Math.Min(segment.Count - 1, AutoAssignTuning.Segments.MostDecays);
        var decay = Math.Pow(AutoAssignTuning.Segments.NoSiteDecay, decays);
        var noSiteOdds = AutoAssignTuning.Segments.NoSiteOdds * SiteCount * decay;
        return (Pass(segment, Backwards, noSiteOdds), Pass(segment, Forwards, noSiteOdds));
    }

    /// <summary>Goes through a segment in one direction, and returns the ladders of the end that it comes to.</summary>
    private List<SegmentEnd> Pass(List<GenericSpinSystem> segment, int step, double noSiteOdds)
    {
        List<SegmentEnd>? reached = null;
        var members = step == Forwards ? segment : Enumerable.Reverse(segment);
        foreach (var member in members)
        {
            var oddsByLadder = new Dictionary<LinkShifts, double[]>();
            foreach (var options in member.ViableOptions.GroupBy(option => Incoming(option, step)))
            {
                var arriving = reached is null ? null : Arriving(reached, options.Key, step);
                foreach (var option in options)
                {
                    var odds = oddsByLadder.GetOrAdd(Outgoing(option, step), _ => new double[SiteCount + 1]);
                    AddOption(odds, option, arriving, startsSegment: member == segment[0], noSiteOdds);
                }
            }

            // All odds may be 0.
            var total = oddsByLadder.Values.Sum(odds => odds.Sum()) + double.Epsilon;
            reached = [.. oddsByLadder.Select(pair => Normalise(pair.Key, pair.Value, total))];
        }

        return reached!;
    }

    /// <param name="arriving">The odds of each site by the members so far; null where the pass begins.</param>
    /// <param name="startsSegment">Only then does the CO-ladder show a residue that no CA-ladder has typed.</param>
    private void AddOption(double[] odds, Ladders option, double[]? arriving, bool startsSegment, double noSiteOdds)
    {
        var ownType = types.Odds(option.CA);
        var previousType = types.Odds(option.CO);
        var designation = Math.Exp(-option.QualityCost);
        foreach (var site in option.Sites)
        {
            var previous = startsSegment && site > 0 ? previousType[site - 1] : 1;
            odds[site] += (arriving?[site] ?? 1) * designation * ownType[site] * previous;
        }

        odds[NoSite] += designation * (arriving?[NoSite] ?? noSiteOdds);
    }

    /// <summary>The odds of each site for the next member, through its link by this ladder.</summary>
    private double[] Arriving(List<SegmentEnd> reached, LinkShifts ladder, int step)
    {
        var odds = new double[SiteCount + 1];
        foreach (var end in reached.Where(end => matching.Agree(end.Ladder, ladder)))
        {
            var linkOdds = Math.Exp(matching.Match(end.Ladder, ladder).Quality);
            foreach (var site in end.LikelySites)
            {
                var next = site + step;
                if (next >= 0 && next < SiteCount)
                {
                    odds[next] += linkOdds * end.Probabilities[site];
                }
            }

            odds[NoSite] += linkOdds * end.Probabilities[NoSite];
        }

        return odds;
    }

    /// <summary>Turns the odds into probabilities, in place.</summary>
    private SegmentEnd Normalise(LinkShifts ladder, double[] odds, double total)
    {
        var likelySites = new List<int>();
        for (var site = 0; site < SiteCount; site++)
        {
            odds[site] /= total;
            if (odds[site] > AutoAssignTuning.Segments.NegligibleProbability)
            {
                likelySites.Add(site);
            }
        }

        odds[NoSite] /= total;
        return new SegmentEnd(ladder, odds, [.. likelySites]);
    }
}
