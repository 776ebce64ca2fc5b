using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Default.Backbone;

public class UnusualSampleTests
{
    [Fact]
    public void AMinorFormIsLeftOverAndAnUnseenTagStaysEmpty()
    {
        const string Tag = "HHHHHH";
        var data = Simulated.Of().Change("", rows => rows.Concat(rows.Where(HasMinorForm).Select(MinorForm)));
        var tagged = data with { Sequence = ProteinSequence.FromLetters(Simulated.Letters + Tag) };
        var result = tagged.Assign();

        data.AssertSound(result, recall: 0.95);
        Assert.NotEmpty(result.Unassigned);
        var tagResidues = result.Residues.Skip(Simulated.Letters.Length).ToList();
        Assert.Equal(Tag.Length, tagResidues.Count);
        Assert.DoesNotContain(tagResidues, residue => residue.Reliable);
    }

    [Fact]
    public void ADisorderedProteinIsAssignedByItsRandomCoilShifts()
    {
        var sequence = ProteinSequence.FromLetters(Simulated.Letters);
        var random = new RunContext().RandomStream(0);
        var truth = RandomCoilShifts(sequence, random);
        var simulator = new PeakSimulator(sequence, truth, new(), random);
        string[] experiments = ["HSQC", "HNCA", "HNcoCA"];
        var lists = experiments.Select(name => simulator.Simulate(Simulated.Experiment(name)));

        var data = new Simulated(sequence, [.. lists], truth);
        data.AssertSound(data.Assign(), recall: 0.85);
    }

    private static bool HasMinorForm(PeakRow row) => row.Position[0] > 8.5;

    /// <summary>A weaker peak at a nearby amide, with the same carbon.</summary>
    private static PeakRow MinorForm(PeakRow row) =>
        row with
        {
            Position = [row.Position[0] + 0.11, row.Position[1] - 0.9, .. row.Position.Skip(2)],
            Height = row.Height / 6,
        };

    private static List<ChemicalShift> RandomCoilShifts(ProteinSequence sequence, Random random)
    {
        string[] atoms = ["H", "N", "CA", "CB", "C", "HA"];
        var sample = new Sample(Deuterated: false, Disorder: 1);
        var shifts = new List<ChemicalShift>();
        for (var position = 0; position < sequence.Length; position++)
        {
            var residue = sequence.Residues[position];
            var before = sequence.LetterAt(position - 1);
            var model = ResidueModel.Of(residue.Letter, sample, before, sequence.LetterAt(position + 1));
            foreach (var (atom, shift) in atoms.Zip(model.Draw(ResidueModel.RandomCoil, random)))
            {
                var isTerminalAmine = position == 0 && atom is "H" or "N";
                if (!double.IsNaN(shift) && !isTerminalAmine)
                {
                    shifts.Add(new ChemicalShift(residue.Number, residue.Type, atom, shift));
                }
            }
        }

        return shifts;
    }
}
