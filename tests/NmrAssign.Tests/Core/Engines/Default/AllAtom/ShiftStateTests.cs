using NmrAssign.Engines.Default.AllAtom;
using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Tests.Core.Engines.Default.AllAtom;

public class ShiftStateTests
{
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
}
