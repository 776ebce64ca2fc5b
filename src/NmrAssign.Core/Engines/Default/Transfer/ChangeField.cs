using MathNet.Numerics.Distributions;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>
/// How far each site tends to move: a Gaussian Markov random field over log scales, since changes cluster along the
/// sequence and in space.
/// </summary>
internal sealed class ChangeField(Sites sites, double firstScale, Random random)
{
    private const double ResiduePrecision = 1 / (Changes.ResidueSpread * Changes.ResidueSpread);

    private readonly double[] logScales = Collections.Make(sites.Count, _ => Math.Log(firstScale));
    private readonly double[] squaredScales = Collections.Make(sites.Count, _ => SquaredScale(Math.Log(firstScale)));
    private double mean = Math.Log(firstScale);

    /// <summary>The squared scale of a typical site.</summary>
    public double Typical => SquaredScale(logScales.Average());

    /// <summary>The squared scale of a site.</summary>
    public double this[int site] => squaredScales[site];

    /// <summary>One Metropolis step for each site, and a Gibbs step for their mean.</summary>
    /// <param name="likelihood">Of a site's move, given its squared scale.</param>
    public void Update(Func<int, double, double> likelihood)
    {
        for (var site = 0; site < logScales.Length; site++)
        {
            var proposed = logScales[site] + (Sampling.LogScaleStep * Normal.Sample(random, 0, 1));
            var squared = SquaredScale(proposed);
            var priorRatio = Math.Exp(LogPrior(site, proposed) - LogPrior(site, logScales[site]));
            if (random.NextDouble() * likelihood(site, squaredScales[site]) < priorRatio * likelihood(site, squared))
            {
                logScales[site] = proposed;
                squaredScales[site] = squared;
            }
        }

        const double UsualPrecision = 1 / (Changes.UsualLogScaleSpread * Changes.UsualLogScaleSpread);
        var precision = UsualPrecision + (logScales.Length * ResiduePrecision);
        var centre = ((UsualPrecision * Changes.UsualLogScale) + (logScales.Sum() * ResiduePrecision)) / precision;
        mean = Normal.Sample(random, centre, 1 / Math.Sqrt(precision));
    }

    private static double SquaredScale(double logScale) => Math.Exp(2 * logScale) + Numbers.Square(Changes.LeastScale);

    private double LogPrior(int site, double logScale)
    {
        var energy = ResiduePrecision * Numbers.Square(logScale - mean);
        foreach (var (other, coupling) in sites.Neighbours[site])
        {
            energy += coupling * Numbers.Square(logScale - logScales[other]);
        }

        return -energy / 2;
    }
}
