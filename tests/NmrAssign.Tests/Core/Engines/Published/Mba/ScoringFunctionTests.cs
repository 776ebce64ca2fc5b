using MathNet.Numerics.Distributions;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

public class ScoringFunctionTests
{
    [Fact]
    public void ScoresAResidueByEquationOne()
    {
        const int CA = ResidueMoments.FirstLinkAtom;
        const double Difference = 0.2;
        const double Average = 53.1;
        const double VarianceScale = 0.004;
        var sample = new Sample(Deuterated: false);
        SpinSystem[] systems = [SpinSystemRow.Of("a", ("CA", 53.0)), SpinSystemRow.Of("b", ("CA-1", 53.2))];
        var model = new ScoringFunction(ProteinSequence.FromLetters("MAK"), systems, sample);

        var term = model.Term(position: 1, system: 0, next: 1);

        var cauchy = 1 / (Math.PI * (1 + (Difference * Difference / (2 * VarianceScale))));
        var alanine = ResidueMoments.Of('A', sample);
        var deviations = (Average - alanine.Mean[CA]) / Math.Sqrt(alanine.Covariance[CA][CA]);
        Assert.Equal(Math.Log(cauchy), term.Match, precision: 9);
        Assert.Equal(Math.Log(Normal.PDF(0, 1, deviations)), term.Align, precision: 9);
        Assert.Equal(-2 * Math.Log(2), model.Baseline, precision: 9);
    }
}
