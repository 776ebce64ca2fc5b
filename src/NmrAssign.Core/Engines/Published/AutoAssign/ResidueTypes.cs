using System.Collections.Concurrent;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Residue-type probabilities by equation 1, from CA and CB, with the sequence's composition as the prior.
/// Deviation: a residue before Pro has a prototype of its own, because its CA lies about 2 ppm lower.
/// </summary>
internal sealed class ResidueTypes
{
    private readonly List<Prototype> prototypes = [];

    /// <summary>By site: the index of its prototype.</summary>
    private readonly int[] prototypeAt;
    private readonly double coverage;
    private readonly ConcurrentDictionary<(double CA, double CB), double[]> knownPosteriors = [];
    private readonly ConcurrentDictionary<(double CA, double CB), double[]> knownOdds = [];

    /// <param name="coverage">The probability that a ladder's possible types add up to.</param>
    /// <param name="knowsProline">False, as in the paper, for one prototype a type.</param>
    public ResidueTypes(ProteinSequence sequence, Sample sample, double coverage, bool knowsProline = true)
    {
        this.coverage = coverage;
        (char Type, bool IsBeforeProline) KindAt(int site) =>
            (sequence.Letters[site], knowsProline && sequence.LetterAt(site + 1) == AminoAcids.Proline);

        foreach (var sites in Enumerable.Range(0, sequence.Length).GroupBy(KindAt))
        {
            var (type, isBeforeProline) = sites.Key;
            var moments = ResidueMoments.Of(type, sample, beforeProline: isBeforeProline);
            var prior = sites.Count() / (double)sequence.Length;
            prototypes.Add(new Prototype(type, moments, prior, SiteSet.Of(sites)));
        }

        prototypeAt = Collections.Make(sequence.Length, site =>
            prototypes.FindIndex(prototype => prototype.Sites.Contains(site))
        );
    }

    /// <summary>The sites whose type is among the ladder's possible ones.</summary>
    public SiteSet Sites(LinkShifts ladder)
    {
        var posteriors = Posteriors(ladder);
        var sites = SiteSet.Empty;
        double covered = 0;
        foreach (var k in Enumerable.Range(0, prototypes.Count).OrderByDescending(k => posteriors[k]))
        {
            var isNeeded = covered < coverage && posteriors[k] > 0;
            if (!isNeeded)
            {
                break;
            }

            sites |= prototypes[k].Sites;
            covered += posteriors[k];
        }

        return sites;
    }

    /// <summary>That a ladder belongs to the residue type at a site.</summary>
    public double Probability(LinkShifts ladder, int site)
    {
        var type = prototypes[prototypeAt[site]].Type;
        return Posteriors(ladder).Where((_, k) => prototypes[k].Type == type).Sum();
    }

    /// <summary>By site: how much likelier a ladder's shifts are there than at an arbitrary one.</summary>
    public double[] Odds(LinkShifts ladder) => knownOdds.GetOrAdd((ladder.CA, ladder.CB), _ => ComputeOdds(ladder));

    /// <summary>0 before the sequence starts.</summary>
    public double LogOdds(LinkShifts ladder, int site) => site < 0 ? 0 : Math.Log(Odds(ladder)[site]);

    /// <summary>How far a ladder lies from every prototype, counted as peaks that speak against it.</summary>
    public double OutlierPenalty(LinkShifts ladder)
    {
        var nearest = prototypes.Min(prototype => prototype.SquaredDistance(ladder));
        var limited = Math.Min(AutoAssignTuning.Penalties.LargestDistance, nearest);
        var excess = Math.Max(0, limited - AutoAssignTuning.Penalties.OrdinaryDistance);
        return excess / AutoAssignTuning.Penalties.DistancePerPeak;
    }

    /// <summary>By prototype.</summary>
    private double[] Posteriors(LinkShifts ladder) =>
        knownPosteriors.GetOrAdd((ladder.CA, ladder.CB), _ => ComputePosteriors(ladder));

    private double[] ComputePosteriors(LinkShifts ladder)
    {
        var densities = Collections.Make(prototypes.Count, k => prototypes[k].JointDensity(ladder));

        // All densities may underflow to 0.
        var total = densities.Sum() + double.Epsilon;
        return Array.ConvertAll(densities, density => density / total);
    }

    private double[] ComputeOdds(LinkShifts ladder)
    {
        var posteriors = Posteriors(ladder);
        var leastOdds = AutoAssignTuning.Types.LeastOdds;
        return Array.ConvertAll(prototypeAt, k => leastOdds + (posteriors[k] / prototypes[k].Prior));
    }
}
