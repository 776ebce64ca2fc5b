using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Measures from an answer how the sample differs from the deposited ones.</summary>
internal sealed class SampleFit
{
    // Amide protons of a disordered protein all lie between these shifts, those of a folded one about half.
    private const double LowestCoilProton = 7.85;
    private const double HighestCoilProton = 8.7;

    // These keep logs and quotients finite.
    private const double RootCountFloor = 1e-9;
    private const double LogDensityFloor = 1e-12;
    private const double DivisorFloor = 1e-300;

    private readonly SequenceModel residues;
    private readonly List<PlacedReading> placed;

    private SampleFit(ChainModel chain, int[] answer)
    {
        residues = chain.Residues.Unguided(chain.Residues.Sample);
        placed = chain.Placed(answer);
    }

    /// <summary>The share of random coil before there is an answer, from the spread of the amide protons.</summary>
    public static double GuessDisorder(IReadOnlyList<Root> roots)
    {
        var inCoilRange = roots.Where(root => root.Amide.H is > LowestCoilProton and < HighestCoilProton);
        var total = RootCountFloor + roots.Sum(root => root.BackboneProbability);
        var share = inCoilRange.Sum(root => root.BackboneProbability) / total;
        var disorder = (share - SamplePrior.FoldedCoilRangeShare) / (1 - SamplePrior.FoldedCoilRangeShare);
        return Numbers.Clamp(disorder, SamplePrior.LeastGuessedDisorder, SamplePrior.MostGuessedDisorder);
    }

    /// <param name="answer">The state at each position.</param>
    public static Sample Of(ChainModel chain, int[] answer) => new SampleFit(chain, answer).Fit();

    /// <summary>The maximum a posteriori value on a grid, under a normal prior around zero.</summary>
    /// <param name="logLikelihood">Of a change from the current value.</param>
    private static double Refit(double current, double priorScale, Func<double, double> logLikelihood)
    {
        double LogPosterior(double value) => logLikelihood(value - current) - (Numbers.Square(value / priorScale) / 2);

        return Numbers.ArgMax(current, SamplePrior.SearchReach * priorScale, priorScale / 2, LogPosterior);
    }

    private Sample Fit()
    {
        var old = residues.Sample;
        var proton = Refit(old.AmideOffset.H, SamplePrior.UsualProtonOffset, change => LogLikelihood(proton: change));
        var nitrogen = Refit(old.AmideOffset.N, SamplePrior.UsualNitrogenOffset, change =>
            LogLikelihood(nitrogen: change)
        );
        var isotope = Refit(old.ExtraIsotopeEffect, SamplePrior.UsualIsotopeEffect, change =>
            LogLikelihood(isotope: change)
        );
        var referenced = Referencing.FromAnswer(residues, ShiftsByResidue());
        return referenced with
        {
            Disorder = FitDisorder(),
            AmideOffset = new Amide(proton, nitrogen),
            ExtraIsotopeEffect = isotope,
        };
    }

    /// <summary>What both amides show of each residue. With an HNCO alone, only the next one shows its C.</summary>
    private IEnumerable<(int Position, LinkShifts Shifts)> ShiftsByResidue()
    {
        var own = placed.Select(item => (item.Position, Shifts: item.Reading.Own));
        var seenByNext = placed.Select(item => (Position: item.Position - 1, Shifts: item.Reading.Previous));
        var halves = own.Concat(seenByNext.Where(half => half.Position >= 0));
        return halves.GroupBy(
            half => half.Position,
            half => half.Shifts,
            (position, both) => (position, both.First().Or(both.Last()))
        );
    }

    /// <summary>Of the placed residues, if the sample's amide offsets and isotope effect change by so much.</summary>
    private double LogLikelihood(double proton = 0, double nitrogen = 0, double isotope = 0)
    {
        double sum = 0;
        foreach (var item in placed)
        {
            var type = residues.Sequence.Letters[item.Position];
            var (alphaEffect, betaEffect) = AminoAcids.IsStandard(type)
                ? ShiftStatistics.RelativeIsotopeShift(type)
                : (0, 0);

            // Moving the shifts one way stands in for moving the models the other.
            var amide = item.Amide with { H = item.Amide.H - proton, N = item.Amide.N - nitrogen };
            var own = item.Reading.Own;
            var carbons = own with { CA = own.CA - (isotope * alphaEffect), CB = own.CB - (isotope * betaEffect) };
            sum += Math.Log(LogDensityFloor + residues.Own(item.Position).Density(amide, carbons));
        }

        return sum;
    }

    /// <summary>The share of random coil under which the placed residues are likeliest.</summary>
    private double FitDisorder()
    {
        const double Middle = 0.5;
        var folded = residues.Unguided(residues.Sample with { Disorder = 0 });
        var coil = residues.Unguided(residues.Sample with { Disorder = 1 });
        var coilRatios = placed.ConvertAll(item =>
            coil.Own(item.Position).Density(item.Amide, item.Reading.Own)
            / (DivisorFloor + folded.Own(item.Position).Density(item.Amide, item.Reading.Own))
        );
        return Numbers.ArgMax(Middle, SamplePrior.MostFittedDisorder - Middle, SamplePrior.DisorderStep, share =>
            coilRatios.Sum(ratio => Math.Log(1 - share + (share * ratio)))
        );
    }
}
