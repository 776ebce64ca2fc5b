using System.Numerics;
using NmrAssign.Engines;
using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;
using NmrAssign.Spectra.Recognition;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core;

public class AllAtomTests
{
    private const string Peptide = "MKVDAGSLTFEI";
    private static readonly GarantSettings Quick = new() { Population = 20, GenerationsPerStep = 3 };

    [Theory]
    [InlineData("GA", "13C-HSQC", "G1HA2-G1CA G1HA3-G1CA A2HA-A2CA A2HB%-A2CB")]
    [InlineData("VG", "C(CO)NH", "G2H-G2N-V1CA G2H-G2N-V1CB G2H-G2N-V1CG1 G2H-G2N-V1CG2")]
    [InlineData("PA", "15N-TOCSY", "A2H-A2N-A2H A2H-A2N-A2HA A2H-A2N-A2HB%")]
    [InlineData("AG", "15N-NOESY", "G2H-G2N-G2H G2H-G2N-G2HA2 G2H-G2N-G2HA3 G2H-G2N-A1HA G2H-G2N-A1HB%")]
    public void PeaksFollowFromTheCovalentStructure(string letters, string experiment, string labels) =>
        Assert.Equal(labels.Split(' ').Order(), Expected(letters, experiment).Select(peak => peak.Label).Order());

    [Fact]
    public void CouplingStopsAtSulphurAndAtTheRing()
    {
        var labels = Expected("MF", "TOCSY").Select(peak => peak.Label).ToList();
        Assert.Subset(labels.ToHashSet(), new HashSet<string> { "M1HA-M1HG2", "F2HD%-F2HZ" });
        Assert.Empty(labels.Intersect(["M1HG2-M1HE%", "F2HB2-F2HD%", "M1HA-F2H"]));
    }

    [Theory]
    [InlineData(
        "ATOM      1  CA  ALA A 101       0.000   0.000   0.000\nATOM      2  CA  GLY A 102      30.000   0.000   0.000\n"
            + "ATOM\u00a0     3  CA  SER A 103       0.000   3.000   0.000\nENDMDL\nATOM      1  CA  GLY A 102       0.000   0.000   2.000"
    )]
    [InlineData(
        "data_x\nloop_\n_atom_site.label_atom_id\n_atom_site.label_comp_id\n_atom_site.label_seq_id\n_atom_site.Cartn_x\n_atom_site.Cartn_y\n"
            + "_atom_site.Cartn_z\nCA ALA 7 0 0 0\nCA GLY 8 30 0 0\nCA SER 9 0 3 0\n"
    )]
    public void AStructureWithoutHydrogensAddsDistantNoes(string content)
    {
        var labels = ExpectedPeak
            .Of(
                ProteinSequence.FromLetters("MAGS"),
                [Simulated.Experiment("NOESY")],
                StructureReader.Read(Input.File(content)),
                false
            )
            .Select(peak => peak.Label)
            .ToList();
        Assert.Contains("A2HA-S4HA", labels);
        Assert.DoesNotContain("A2HA-G3HA2", labels);
    }

    [Fact]
    public void AnUnrelatedStructureIsRefused()
    {
        const string Other = "WWHHCCYYWWHHCCYYWWHHCCYY";
        var structure = new Structure(
            "x.pdb",
            [new StructureChain(Other, [.. Other.Select(_ => new Dictionary<string, Vector3>())])]
        );
        Input.Refused(
            () => new ProtonPositions(new Molecule(ProteinSequence.FromLetters(Simulated.Letters)), structure),
            null,
            "resembles"
        );
    }

    [Fact]
    public void AlignmentBridgesGapsAndIgnoresOverhangs() =>
        Assert.Equal(
            [2, 3, 4, 5, 6, 7, -1, -1, 8, 9, 10, 11, 12, 13],
            SequenceAlignment.Align("MKWDAYPPSLTFEI", "HHMKWDAYSLTFEIHH")
        );

    [Fact]
    public void APriorIsAlignedByItsTypesNotItsNumbers()
    {
        var data = Simulated.Of("HSQC");
        var molecule = new Molecule(data.Sequence);
        var priors = AtomPriors.From(
            [
                .. data.Truth.Select(shift => new ChemicalShift(
                    shift.Residue + 200,
                    shift.ResidueType,
                    shift.Atom,
                    shift.Shift
                )),
            ],
            molecule,
            default
        );
        var atom = molecule.Find(10, "CA")!;
        Assert.Equal(data.True(11, "CA"), priors[atom.Index]!.Centre);
        Assert.True(priors[atom.Index]!.Scale < AtomPriors.Of(atom.Template)!.Scale / 2);
    }

    [Theory]
    [InlineData("13C-NOESY")]
    [InlineData("HCCH-TOCSY")]
    [InlineData("CCH-TOCSY")]
    [InlineData("4D-CN-NOESY")]
    public void TheBondedAxisIsToldFromTheData(string experiment)
    {
        var rows = Simulated
            .Of(experiment)
            .Lists[0]
            .Peaks.Select(peak => peak.Row with { Position = [.. peak.Position.Reverse()] });
        var list = new PeakListRecognition(
            new("x", "x", [.. rows], []),
            new(Simulated.Experiment(experiment)),
            [],
            Assert.Fail
        ).Recognise();
        Assert.Equal(list.Experiment.Axes.Reverse(), list.Axes.Select(axis => axis.Name));
    }

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY", 0.9)]
    [InlineData("HSQC HNCACB CBCAcoNH C(CO)NH HBHAcoNH HCCH-TOCSY", 0.85)]
    [InlineData("COSY TOCSY NOESY", 0.85)]
    [InlineData("15N-NOESY 4D-CC-NOESY 4D-CN-NOESY", 0.85)]
    public void AnyMixOfSpectraGivesAllAtoms(string experiments, double recall)
    {
        var data = Simulated.Of(experiments, letters: Peptide);
        var result = data.Assign();
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, recall, 1);
        Assert.InRange(data.Score(result).Atoms!.ReliablePrecision!.Value, 0.97, 1);
        Assert.Subset(
            result.Residues[2].Shifts.Select(shift => shift.Atom).ToHashSet(),
            new HashSet<string> { "HB", "HGx%", "HGy%" }
        );
        Assert.Equal(data.Lists.Sum(list => list.Peaks.Count), result.Peaks.Count);
        Assert.InRange(
            result.Peaks.Count(peak => peak.IsExplained),
            0.75 * result.Peaks.Count,
            0.97 * result.Peaks.Count
        );
    }

    [Fact]
    public void AnAliasedCarbonAxisIsUnfolded()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY-ali", letters: Peptide).Alias("13C", 1, 40, 25);
        Assert.Equal(data.True(5, "CB"), data.Assign().Residues[4].CB!.Value, 0.3);
    }

    [Theory]
    [InlineData("15N-NOESY 13C-NOESY")]
    [InlineData(Simulated.Usual)]
    public void GarantAssignsAndRepeatsOnAnyThreadCount(string experiments)
    {
        var data = Simulated.Of(experiments, letters: Peptide);
        var result = Evolution.Assign(data.Request(new RunContext { ThrottleLimit = 1 }), Quick);
        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.8, 1);
        Assert.All(result.Shifts, shift => Assert.Null(shift.Probability));
        Assert.Equal(
            ShiftTable.Write(result.Shifts),
            ShiftTable.Write(Evolution.Assign(data.Request(new RunContext { ThrottleLimit = 3 }), Quick).Shifts)
        );
    }

    [Fact]
    public void GarantGrowsTheBackboneInAFewGenerations()
    {
        var data = Simulated.Of();
        var result = Evolution.Assign(
            data.Request(),
            new GarantSettings
            {
                Population = 20,
                Schedule = [2, 2, 1, 0.5, 0],
                GenerationsPerStep = 3,
            }
        );
        Assert.InRange(data.Score(result).Amides!.Recall!.Value, 0.9, 1);
    }

    [Fact]
    public void ProtonsThatCoincideMissTheirPeaksOnlyOnce()
    {
        var request = Simulated.Of("TOCSY NOESY", letters: "ASG").Request();
        var problem = MatchingProblem.Of(
            request,
            default,
            ListCalibration.UsualScatter,
            ListCalibration.Gate,
            new(request, "")
        );
        var model = ListCalibration.Guess(problem, problem.FixedShifts(request.Knowledge));
        var (amide, first, second) = (
            problem.Molecule.Find(1, "H")!.Index,
            problem.Molecule.Find(1, "HB2")!.Index,
            problem.Molecule.Find(1, "HB3")!.Index
        );

        // No peak lies at this amide shift, so the difference that it makes is the missed peaks'.
        double CostOfAmide(params (int Atom, double Shift)[] steps)
        {
            var state = new ShiftState(model);
            foreach (var (atom, shift) in steps)
            {
                state.Set(atom, shift);
            }

            var before = state.Score;
            state.Set(amide, double.NaN);
            return state.Score + model.Prior(amide, 11.5, state.Shifts) - before;
        }

        var alone = CostOfAmide((amide, 11.5), (first, 2.5));
        Assert.Equal(alone, CostOfAmide((amide, 11.5), (first, 2.5), (second, 2.5)), 1e-9);
        Assert.Equal(alone, CostOfAmide((amide, 11.5), (second, 2.5), (first, 2.5)), 1e-9);
        Assert.True(CostOfAmide((amide, 11.5), (second, 2.5), (first, 2.5), (first, 2.8)) > alone + 1);
    }

    [Fact]
    public void RanksAreDrawnAsThePaperSays()
    {
        var random = new RunContext().RandomStream(0);
        var draws = Enumerable.Range(0, 20000).Select(_ => Generation.DrawRank(25, random)).ToList();
        Assert.All([1, 2, 25], rank =>
            Assert.Equal(
                Math.Sqrt(rank / 25.0) - Math.Sqrt((rank - 1) / 25.0),
                draws.Count(drawn => drawn == rank - 1) / 20000.0,
                0.01
            )
        );
    }

    [Fact]
    public void EquationThirteenAgreesWithAHandCalculation() =>
        Assert.Equal(-Math.Log(0.01 + (0.99 / (10 * 48.394))), MutualInformation.Relation(0.005, 0.005, 10, 100), 1e-4);

    [Fact]
    public void TheMutualInformationPrefersTheBetterAssignmentAndAddsUpOverAtoms()
    {
        var data = Simulated.Of("15N-NOESY 13C-NOESY", letters: Peptide);
        AssignmentScore Score(GarantSettings settings) =>
            Scores.Measure(Evolution.Assign(data.Request(), settings), Scores.MutualInformation, null, Assert.Fail);
        var good = Score(Quick);
        Assert.True(
            good.Total > 1.1 * Score(Quick with { Population = 2, Schedule = [2], GenerationsPerStep = 1 }).Total
        );
        Assert.Equal(good.Total, good.AtomScores.Sum(atom => atom.Total), 1e-6);
    }

    private static List<ExpectedPeak> Expected(string letters, string experiment) =>
        ExpectedPeak.Of(ProteinSequence.FromLetters(letters), [Simulated.Experiment(experiment)], null, false);
}
