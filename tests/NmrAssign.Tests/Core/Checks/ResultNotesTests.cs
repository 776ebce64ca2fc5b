using NmrAssign.Checks;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Checks;

public class ResultNotesTests
{
    private const string Letters = "MSEKLTVDGRAFIQNYEWLKSHGATVDM";
    private const int Alanine = 10;

    private static readonly List<SpinSystem> Systems = SystemsOf(Letters, "S", seed: 1);

    [Fact]
    public void ASoundResultHasNone() => Assert.Empty(Lines(Letters));

    [Theory]
    [InlineData]
    [InlineData(Alanine)]
    [InlineData(Alanine, Alanine + 1)]
    public void NamesAWrongTypeEvenIfItsSpinSystemsAreLeftOver(params int[] empty)
    {
        var mutant = Letters.Remove(Alanine, 1).Insert(Alanine, "T");
        Assert.Equal(["Residue 11 looks like Ala, not Thr."], Lines(mutant, empty: empty));
    }

    [Fact]
    public void NamesAMinorForm()
    {
        var minor = SystemsOf(Letters, "m", seed: 1, amideOffset: 0.2).GetRange(4, 3);
        Assert.Equal(["The leftovers m5, m6, m7 look like a minor form of residues 5 to 7."], Lines(Letters, minor));
    }

    [Fact]
    public void SecondPicksAreNoMinorForm() =>
        Assert.Empty(Lines(Letters, SystemsOf(Letters, "m", seed: 1, amideOffset: 0.005).GetRange(4, 3)));

    [Fact]
    public void NamesAForeignRun()
    {
        var foreign = SystemsOf("ATATAT", "f", seed: 2).GetRange(1, 4);
        Assert.Equal(["The linked leftovers f2, f3, f4, f5 fit no part of the sequence."], Lines(Letters, foreign));
    }

    [Fact]
    public void ARunThatFitsTheSequenceIsNotForeign() =>
        Assert.Empty(Lines(Letters, empty: [.. Enumerable.Range(18, Letters.Length - 18)]));

    private static List<string> Lines(string letters, List<SpinSystem>? leftovers = null, int[]? empty = null)
    {
        var sequence = ProteinSequence.FromLetters(letters);
        ResidueAssignment Call(Residue residue, int position) =>
            empty?.Contains(position) is true
                ? new(residue, null, [], null, [])
                : new(residue, Systems[position], [new(residue.Number, residue.Type, "H", 8, 1, true)], 1, []);

        var assignment = new Assignment(sequence, "Test")
        {
            Residues = [.. sequence.Residues.Select(Call)],
            Unassigned = [.. leftovers ?? [], .. (empty ?? []).Select(position => Systems[position])],
        };
        return [.. ResultNotes.Of(assignment).SelectMany(note => note.Lines)];
    }

    private static List<SpinSystem> SystemsOf(string letters, string prefix, int seed, double amideOffset = 0)
    {
        var random = new RunContext { Seed = seed }.RandomStream(0);
        var shifts = letters.Select(type => ResidueModel.Of(type, default).Draw(StructureCode.Coil, random)).ToList();
        IEnumerable<(RelativeAtom, double)> Carbons(int position, int offset) =>
            new[] { BackboneVector.CA, BackboneVector.CB, BackboneVector.C }
                .Where(_ => position + offset >= 0)
                .Select(atom =>
                    (new RelativeAtom(BackboneVector.Names[atom], offset), shifts[position + offset][atom])
                );
        SpinSystem At(int position)
        {
            List<(RelativeAtom, double)> seen =
            [
                (RelativeAtom.AmideProton, shifts[position][BackboneVector.H] + amideOffset),
                (RelativeAtom.AmideNitrogen, shifts[position][BackboneVector.N]),
                .. Carbons(position, 0),
                .. Carbons(position, -1),
            ];
            return new SpinSystem($"{prefix}{position + 1}", [new SpinSystemReading(seen, 1)]);
        }

        return [.. Enumerable.Range(0, letters.Length).Select(At)];
    }
}
