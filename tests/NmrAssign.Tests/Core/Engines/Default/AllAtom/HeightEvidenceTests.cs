using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.AllAtom;

/// <summary>Each test has an HSQC of three peaks, of which the first is a matched amide and the rest noise.</summary>
public class HeightEvidenceTests
{
    /// <summary>Three peaks have the ranks 1/4, 2/4 and 3/4. This is the normal quantile of the last.</summary>
    private const double UpperQuartile = 0.6744897501960817;

    [Fact]
    public void StrengthsAreNormalScoresOfTheAbsoluteHeights()
    {
        var (evidence, _) = Learn(-1e9, 1, 20);
        Assert.Equal([UpperQuartile, -UpperQuartile, 0], evidence.Strengths, AreClose);
    }

    [Fact]
    public void AKindThatIsTallerThanTheNoiseFavoursTallPeaks()
    {
        var (evidence, amide) = Learn(30, 10, 20);

        var term = evidence.Of(amide);

        var amideMean = UpperQuartile / (1 + AllAtomTuning.Heights.GuessWeight);
        var noiseMean = -UpperQuartile / (2 + AllAtomTuning.Heights.GuessWeight);
        Assert.Equal(AllAtomTuning.Heights.PeakWeight * (amideMean - noiseMean), term.Slope, 1e-9);
        Assert.Equal((amideMean + noiseMean) / 2, term.Middle, 1e-9);
        Assert.True(term.At(UpperQuartile) > 0);
        Assert.True(term.At(-UpperQuartile) < 0);
    }

    [Fact]
    public void AKindThatIsWeakerThanTheNoiseFavoursWeakPeaks()
    {
        var (evidence, amide) = Learn(10, 20, 30);
        Assert.True(evidence.Of(amide).At(-UpperQuartile) > 0);
        Assert.True(evidence.Of(amide).At(UpperQuartile) < 0);
    }

    [Fact]
    public void AListWithoutHeightsGivesNoEvidence()
    {
        var (evidence, amide) = Learn(null, null, null);
        Assert.Equal([0, 0, 0], evidence.Strengths, AreClose);
        Assert.Equal(0, evidence.Of(amide).Slope, 1e-9);
    }

    [Fact]
    public void AKindThatWasNeverMatchedGivesNoEvidence()
    {
        var (evidence, amide) = Learn(30, 10, 20);
        Assert.NotEqual(0, evidence.Of(amide).Slope);
        Assert.Equal(0, evidence.Of(amide with { Kind = "another" }).Slope);
    }

    [Fact]
    public void TheEvidenceHoldsForTheRecalibratedList()
    {
        var (evidence, amide) = Learn(30, 10, 20);
        var recalibrated = amide with { List = Index(amide.List.Source) };
        Assert.True(evidence.Of(recalibrated).Slope > 0);
    }

    private static bool AreClose(double expected, double actual) => Math.Abs(expected - actual) < 1e-9;

    private static ObservedList Index(PeakList source) =>
        new(source, firstPeak: 0, offsets: [0, 0], scatter: [0.01, 0.1], AllAtomTuning.Calibration.Gate);

    private static (HeightEvidence Evidence, Expectation Amide) Learn(
        double? amideHeight,
        double? noiseHeight,
        double? otherNoiseHeight
    )
    {
        var spectrum = new Spectrum("hsqc", null, Simulated.Experiment("HSQC"), [new(1, "H", 0), new(2, "N", 1)]);
        PeakRow[] rows =
        [
            new(1, [8.0, 120], amideHeight),
            new(2, [8.5, 110], noiseHeight),
            new(3, [9.0, 125], otherNoiseHeight),
        ];
        var list = Index(PeakList.Of(spectrum, rows));

        var molecule = new Molecule(ProteinSequence.FromLetters("GA"));
        var proton = molecule.Find(1, "H")!;
        var amide = new Expectation(list, [proton.Index, proton.Carrier.Index], Probability: 0.9, Kind: "amide");
        var problem = new MatchingProblem(molecule, AtomPriors.Usual(molecule, default), [list], [amide]);
        var nothingFixed = Collections.Make(molecule.Atoms.Count, _ => double.NaN);

        var state = new ShiftState(ListCalibration.Guess(problem, nothingFixed));
        state.Set(proton.Index, 8.0);
        state.Set(proton.Carrier.Index, 120);
        Assert.Equal([1, 0, 0], state.Claims);
        return (new HeightEvidence(problem, state, matched: [0]), amide);
    }
}
