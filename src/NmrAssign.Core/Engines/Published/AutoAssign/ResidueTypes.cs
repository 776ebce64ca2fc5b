using System.Collections.Concurrent;
using System.Numerics;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Residue-type probabilities by equation 1: independent normal CA and CB, and the sequence's composition as the prior.
/// Deviation: a residue before Pro has a prototype of its own, because its CA lies about 2 ppm lower.
/// </summary>
internal sealed class ResidueTypes
{
    /// <summary>The squared distance, in standard deviations, from which shifts start to look like no residue's.</summary>
    private const double Ordinary = 6;

    /// <summary>Real shifts have heavier tails than a normal distribution.</summary>
    private const double LeastOdds = 0.01;

    private readonly Prototype[] prototypes;
    private readonly int[] prototypeAt;
    private readonly double coverage;
    private readonly ConcurrentDictionary<(double CA, double CB), double[]> posteriors = [];
    private readonly ConcurrentDictionary<(double CA, double CB), double[]> odds = [];

    public ResidueTypes(ProteinSequence sequence, Sample sample, double coverage)
    {
        this.coverage = coverage;
        var kinds = Enumerable
            .Range(0, sequence.Length)
            .GroupBy(site =>
                (Type: sequence.Letters[site], BeforeProline: sequence.LetterAt(site + 1) == AminoAcids.Proline)
            )
            .ToList();
        prototypes =
        [
            .. kinds.Select(kind => new Prototype(
                kind.Key.Type,
                ResidueMoments.Of(kind.Key.Type, sample, beforeProline: kind.Key.BeforeProline),
                kind.Count() / (double)sequence.Length,
                kind.Aggregate(BigInteger.Zero, (sites, site) => sites | (BigInteger.One << site))
            )),
        ];
        prototypeAt = Collections.Make(sequence.Length, site => kinds.FindIndex(kind => kind.Contains(site)));
    }

    /// <summary>Whether an atom of any residue may have this shift.</summary>
    public static bool InRange(int atom, double shift) =>
        atom switch
        {
            LinkAtom.CA => shift is > 40 and < 71,
            LinkAtom.CB => shift is (> 13 and < 52) or (> 58 and < 76),
            LinkAtom.C => shift is > 165 and < 185,
            _ => shift is > 2.7 and < 6.6,
        };

    /// <summary>The sites whose type is among the ladder's possible ones.</summary>
    public BigInteger Sites(LinkShifts ladder)
    {
        var (posterior, sites, sum) = (Posterior(ladder), BigInteger.Zero, 0.0);
        foreach (
            var k in Enumerable
                .Range(0, prototypes.Length)
                .OrderByDescending(k => posterior[k])
                .TakeWhile(k => sum < coverage && posterior[k] > 0)
        )
        {
            (sites, sum) = (sites | prototypes[k].Sites, sum + posterior[k]);
        }

        return sites;
    }

    /// <summary>That a ladder belongs to the residue type at a site.</summary>
    public double Probability(LinkShifts ladder, int site) =>
        Posterior(ladder).Where((_, k) => prototypes[k].Type == prototypes[prototypeAt[site]].Type).Sum();

    /// <summary>How much likelier a ladder's shifts are at each site than at an arbitrary one.</summary>
    public double[] Odds(LinkShifts ladder) => odds.GetOrAdd((ladder.CA, ladder.CB), _ =>
        {
            var posterior = Posterior(ladder);
            return Array.ConvertAll(prototypeAt, k => LeastOdds + (posterior[k] / prototypes[k].Prior));
        });

    /// <summary>The log of <see cref="Odds"/>; 0 before the sequence starts.</summary>
    public double Support(LinkShifts ladder, int site) => site < 0 ? 0 : Math.Log(Odds(ladder)[site]);

    /// <summary>How far a ladder lies from every prototype, counted as peaks that speak against it.</summary>
    public double Strangeness(LinkShifts ladder) =>
        Math.Max(0, Math.Min(100, prototypes.Min(type => type.Fit(ladder).Distance)) - Ordinary) / 8;

    private double[] Posterior(LinkShifts ladder) => posteriors.GetOrAdd((ladder.CA, ladder.CB), _ =>
        {
            var joint = Array.ConvertAll(prototypes, type =>
                type.Fit(ladder) is var fit ? type.Prior * Math.Exp(-fit.Distance / 2) / fit.Width : 0
            );
            var total = joint.Sum() + double.Epsilon;
            return Array.ConvertAll(joint, value => value / total);
        });

    private sealed record Prototype(char Type, ResidueMoments Moments, double Prior, BigInteger Sites)
    {
        public (double Distance, double Width) Fit(in LinkShifts ladder)
        {
            var (distance, width) = (
                Type == AminoAcids.Glycine && ladder.Has(LinkAtom.CB) ? double.PositiveInfinity : 0,
                1.0
            );
            for (var atom = LinkAtom.CA; atom <= LinkAtom.CB; atom++)
            {
                if (ladder.Has(atom))
                {
                    // A residue of unknown type may also be a Gly or an Ala, far outside the moments.
                    var k = ResidueMoments.FirstLinkAtom + atom;
                    var variance = Moments.Covariance[k][k] * (Type == AminoAcids.Unknown ? 4 : 1);
                    (distance, width) = (
                        distance + (Numbers.Square(ladder[atom] - Moments.Mean[k]) / variance),
                        width * Math.Sqrt(variance)
                    );
                }
            }

            return (distance, width);
        }
    }
}
