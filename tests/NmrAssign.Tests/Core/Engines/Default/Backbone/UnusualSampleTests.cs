using NmrAssign.Simulation;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class UnusualSampleTests
{
    [Fact]
    public void AMinorFormIsLeftOverAndAnUnseenTagStaysEmpty()
    {
        var data = Simulated
            .Of()
            .Change("", rows =>
                rows.Concat(
                    rows.Where(row => row.Position[0] > 8.5)
                        .Select(row =>
                            row with
                            {
                                Position = [row.Position[0] + 0.11, row.Position[1] - 0.9, .. row.Position.Skip(2)],
                                Height = row.Height / 6,
                            }
                        )
                )
            );
        var result = (data with { Sequence = ProteinSequence.FromLetters(Simulated.Letters + "HHHHHH") }).Assign();
        data.AssertSound(result, 0.95);
        Assert.DoesNotContain(result.Residues.Skip(Simulated.Letters.Length), residue => residue.Reliable);
    }

    [Fact]
    public void ADisorderedProteinIsAssignedByItsRandomCoilShifts()
    {
        var (sequence, random) = (ProteinSequence.FromLetters(Simulated.Letters), new RunContext().RandomStream(0));
        string[] atoms = ["H", "N", "CA", "CB", "C", "HA"];
        List<ChemicalShift> truth =
        [
            .. sequence.Residues.SelectMany(
                (residue, position) =>
                    ResidueModel
                        .Of(
                            residue.Letter,
                            new Sample(false, Disorder: 1),
                            sequence.LetterAt(position - 1),
                            sequence.LetterAt(position + 1)
                        )
                        .Draw(ResidueModel.RandomCoil, random)
                        .Select((shift, atom) => new ChemicalShift(residue.Number, residue.Type, atoms[atom], shift))
                        .Where(shift => !double.IsNaN(shift.Shift) && (position > 0 || shift.Atom is not ("H" or "N")))
            ),
        ];
        var simulator = new PeakSimulator(sequence, truth, new(), random);
        var data = new Simulated(
            sequence,
            [.. "HSQC HNCA HNcoCA".Split(' ').Select(name => simulator.Simulate(Simulated.Experiment(name)))],
            truth
        );
        data.AssertSound(data.Assign(), 0.85);
    }
}
