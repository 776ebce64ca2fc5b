using NmrAssign.Formats;
using NmrAssign.Formats.Structures;
using NmrAssign.Results;
using NmrAssign.Statistics.Prediction;
using Xunit.Abstractions;

namespace NmrAssign.Tests.Floors;

/// <summary>The accuracy of what the networks predict, on proteins that they were not fitted to.</summary>
[Trait("Category", "Accuracy")]
public class PredictionFloorTests(ITestOutputHelper output)
{
    private static readonly Lazy<ILookup<string, (double Error, double Stated)>> Errors = new(() =>
        Entries("structures/test").SelectMany(ErrorsOf).ToLookup(item => item.Atom, item => (item.Error, item.Stated))
    );

    [SharedTheory]
    [InlineData("H", 0.49)]
    [InlineData("N", 2.45)]
    [InlineData("CA", 0.96)]
    [InlineData("CB", 1.04)]
    [InlineData("C", 1.08)]
    [InlineData("HA", 0.24)]
    public void ShiftsFromAStructure(string atom, double mostError)
    {
        var error = Math.Sqrt(Errors.Value[atom].Average(item => item.Error * item.Error));
        var overStated = Math.Sqrt(Errors.Value[atom].Average(item => Math.Pow(item.Error / item.Stated, 2)));

        output.WriteLine(Text.Invariant($"{error:F3} ppm, {overStated:F2} of the stated error"));
        Assert.InRange(error, 0, mostError);
        Assert.InRange(overStated, 0.8, 1.1);
    }

    [SharedTheory]
    [InlineData(0, 85.5)]
    [InlineData(2.7, 85.5)]
    public void SecondaryStructureFromShifts(double carbonOffset, double leastPercent)
    {
        var labelled = Entries("bmrb/test").Where(entry => Header(entry, "secondary") is not null);
        var verdicts = labelled.SelectMany(entry =>
            SecondaryStructure
                .Of(AssignmentOf(entry, carbonOffset))
                .Zip(Header(entry, "secondary")!, (residue, letter) => "HEC"[(int)residue.State] == letter)
        );
        var percent = verdicts.Average(isRight => isRight ? 100.0 : 0);

        output.WriteLine(Text.Invariant($"{percent:F1}"));
        Assert.InRange(percent, leastPercent, 100);
    }

    private static string[] Entries(string folder) => Directory.GetFiles(Path.Combine(Shared.Folder, folder), "*.tsv");

    private static string? Header(string entry, string key) =>
        File.ReadLines(entry).FirstOrDefault(line => line.Begins($"# {key}: "))?.Split(' ')[2];

    private static ProteinSequence SequenceOf(string entry) => ProteinSequence.FromLetters(Header(entry, "sequence")!);

    private static IEnumerable<(string Atom, double Error, double Stated)> ErrorsOf(string entry)
    {
        var structure = StructureReader.Read(Shared.File(Path.ChangeExtension(entry, "pdb")));
        var predicted = PredictedShifts.Of(SequenceOf(entry), structure, deuterated: false, new RunContext());
        return predicted.Join(
            Readers.Shifts(Shared.File(entry)),
            row => (row.Residue, row.Atom),
            measured => (measured.Residue, measured.Atom),
            (row, measured) => (row.Atom, row.Shift - measured.Shift, row.Uncertainty!.Value)
        );
    }

    private static Assignment AssignmentOf(string entry, double carbonOffset)
    {
        ChemicalShift Moved(ChemicalShift row) =>
            new(row.Residue, row.ResidueType, row.Atom, row.Shift + (row.Atom[0] == 'C' ? carbonOffset : 0));
        var sequence = SequenceOf(entry);
        var shifts = Readers.Shifts(Shared.File(entry)).Select(Moved).ToLookup(row => row.Residue);
        var residues = sequence.Residues.Select(residue => new ResidueAssignment(
            residue,
            null,
            [.. shifts[residue.Number]],
            null,
            []
        ));
        return new AssignmentBuilder(new AssignmentRequest(sequence, new RunContext()), "Test").Finish(
            [.. residues],
            [],
            []
        );
    }
}
