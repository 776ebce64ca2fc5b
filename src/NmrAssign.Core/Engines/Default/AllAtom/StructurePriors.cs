using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Prediction;
using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>Narrows the priors: the backbone's to predicted shifts, and other protons' by ring currents.</summary>
internal static class StructurePriors
{
    public static MatchingProblem Apply(
        MatchingProblem problem,
        AssignmentRequest request,
        Sample sample,
        Action<string> warn
    )
    {
        if (request.Structure is not { } structure || !ShiftPredictor.IsUsable(request.Sequence, structure, warn))
        {
            return problem;
        }

        var predicted = ShiftPredictor.From(request.Sequence, structure, request.Run);
        var rings = new SideChainRingShifts(problem.Molecule, structure);
        ShiftPrior? Narrowed(Atom atom)
        {
            if (problem.Priors[atom.Index] is not { } usual)
            {
                return null;
            }

            var name = atom is { Element: 'H', Carrier.Name: "CA" } ? "HA" : atom.Name;
            if (BackboneVector.Names.ToList().IndexOf(name) is >= 0 and var index)
            {
                var centre = predicted[atom.Position].Shifts[index] + AtomPriors.SampleEffect(atom, sample);
                var scale = Priors.ScalePerPredictedError * predicted[atom.Position].Errors[index];
                return scale < usual.Scale && !double.IsNaN(centre) ? new ShiftPrior(centre, scale) : usual;
            }

            // A shift that the user gave has its ring currents in it already.
            var isGiven = usual.Scale != AtomPriors.Of(atom.Template)!.Scale;
            return atom.Element == 'H' && !isGiven ? WithRings(usual, rings.Of(atom)) : usual;
        }

        return problem.With([.. problem.Molecule.Atoms.Select(Narrowed)]);
    }

    private static ShiftPrior WithRings(ShiftPrior usual, double ringShift)
    {
        var variance =
            Numbers.Square(Priors.ScaleWithRings * usual.Scale) + Numbers.Square(Priors.RingError * ringShift);
        return new ShiftPrior(usual.Centre + (Priors.RingShare * ringShift), Math.Sqrt(variance));
    }
}
