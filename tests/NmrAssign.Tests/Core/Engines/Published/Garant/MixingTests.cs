using NmrAssign.Engines.Published.Garant;
using NmrAssign.Engines.Published.Garant.Extensions;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.Garant;

public class MixingTests
{
    private const string Homonuclear = "COSY TOCSY NOESY";
    private const string Peptide = "MKVDAGSLTFEI";

    [Fact]
    public void AssignsHomonuclearLists()
    {
        var data = Simulated.Of(Homonuclear, letters: Peptide);

        var result = GarantEngine.Assign(data.Request(), new GarantSettings { Population = 10 });

        Assert.InRange(data.Score(result).Atoms!.Recall!.Value, 0.85, 1);
    }

    [Theory]
    [InlineData(Homonuclear)]
    [InlineData("15N-NOESY 13C-NOESY")]
    public void TheGainOfATrialDoesNotDependOnEarlierOnes(string experiments)
    {
        var request = Simulated.Of(experiments, letters: Peptide).Request();
        var problem = MatchingProblem.Of(request, new Sample(false), new GarantSettings().ScatterOf, gate: 4);
        var garant = new GarantProblem(problem, problem.FixedShifts(request.Knowledge));
        var tables = new MixingTables(garant, request.Run);
        var shifts = new ScoredShifts(garant, tables.Evidence, garant.Pinned);
        var random = new Random(1);
        var regrowth = new Regrowth(tables, shifts, random);

        double kept = 0;
        for (var trial = 0; trial < 200; trial++)
        {
            var atoms = tables.Residues[random.Next(Peptide.Length)].ToList();
            atoms.ForEach(shifts.Free);
            regrowth.Assign(atoms);
            kept += trial % 2 == 0 ? shifts.Gain : 0;
            shifts.EndTrial(keep: trial % 2 == 0);
        }

        var atOnce = new ScoredShifts(garant, tables.Evidence, garant.Pinned);
        Array.ForEach(garant.FreeAtoms, atom => atOnce.Give(atom, shifts.Shifts[atom]));
        Assert.True(kept > 100);
        Assert.Equal(atOnce.Gain, kept, tolerance: 0.01);
    }
}
