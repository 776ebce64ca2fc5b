using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Tests.Core.Engines.Default.AllAtom;

public class ShiftStateTests
{
    /// <summary>No peak lies at this amide shift, so all that it adds to its prior is missed peaks.</summary>
    private const double EmptyAmideShift = 11.5;

    private readonly ShiftModel model = FirstGuess(Simulated.Of("TOCSY NOESY", letters: "ASG"));

    [Fact]
    public void ProtonsThatCoincideMissTheirPeaksOnlyOnce()
    {
        var alone = CostOfMissedPeaks(("HB2", 2.5));
        Assert.True(alone > 0);
        Assert.Equal(alone, CostOfMissedPeaks(("HB2", 2.5), ("HB3", 2.5)), 1e-9);
        Assert.Equal(alone, CostOfMissedPeaks(("HB3", 2.5), ("HB2", 2.5)), 1e-9);
    }

    [Fact]
    public void ProtonsThatMoveApartMissTheirPeaksTwice()
    {
        var alone = CostOfMissedPeaks(("HB2", 2.5));
        var apart = CostOfMissedPeaks(("HB3", 2.5), ("HB2", 2.5), ("HB2", 2.8));
        Assert.True(apart > alone + 1);
    }

    [Fact]
    public void AGraftMendsAnExchangeAndLeavesTheDonorsErrorAlone()
    {
        var data = Simulated.Of("TOCSY NOESY", letters: "MASGAKSE");
        var longer = FirstGuess(data);
        var molecule = longer.Problem.Molecule;
        var truth = Collections.Make(molecule.Atoms.Count, _ => double.NaN);
        foreach (var row in data.Truth)
        {
            molecule.Meant(row.Residue - 1, row.Atom).ForEach(atom => truth[atom.Index] = row.Shift);
        }

        ShiftState Exchanged(int first, int second)
        {
            var state = ShiftState.Of(longer, truth);
            state.SetResidue(first, longer.FreeShiftsAt(truth, second));
            state.SetResidue(second, longer.FreeShiftsAt(truth, first));
            return ShiftState.Of(longer, state.Shifts);
        }

        var mended = Exchanged(1, 4);
        new Graft(longer, mended, donor: Exchanged(2, 6)).Improve();
        Assert.Equal(ShiftState.Of(longer, truth).Shifts, mended.Shifts);
    }

    /// <summary>The model that the pilot searches use.</summary>
    private static ShiftModel FirstGuess(Simulated data)
    {
        var request = data.Request();
        var gate = AllAtomTuning.Calibration.Gate;
        var problem = MatchingProblem.Of(request, sample: default, ListCalibration.UsualScatter, gate);
        return ListCalibration.Guess(problem, problem.FixedShifts(request.Knowledge));
    }

    /// <summary>What the peaks of the Ser amide take from the score, after its other atoms are set in turn.</summary>
    private double CostOfMissedPeaks(params (string Atom, double Shift)[] steps)
    {
        var amide = AtomOfSerine("H");
        var state = new ShiftState(model);
        state.Set(amide, EmptyAmideShift);
        foreach (var (atom, shift) in steps)
        {
            state.Set(AtomOfSerine(atom), shift);
        }

        var withAmide = state.Score;
        state.Set(amide, double.NaN);
        return state.Score + model.Prior(amide, EmptyAmideShift, state.Shifts) - withAmide;
    }

    private int AtomOfSerine(string name) => model.Problem.Molecule.Find(1, name)!.Index;
}
