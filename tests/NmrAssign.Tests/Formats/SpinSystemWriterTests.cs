using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats;

public class SpinSystemWriterTests
{
    private const string CellThatStartsAFormula = "(?m)^\"?[=+@-]";

    private static readonly RelativeAtom[] Atoms = [new("CA", 0), new("CA", -1), new("CA", 1)];

    /// <summary>NaN for a shift that is missing.</summary>
    private static readonly Gen<double> Shifts = Gen.Int[40_000, 70_000]
        .Nullable()
        .Select(thousandths => (thousandths / 1000.0) ?? double.NaN);

    private static readonly Gen<List<SpinSystem>> Tables = Gen.Select(Written.AwkwardText, Shifts.Array[Atoms.Length])
        .Array[1, 12]
        .Select(rows => rows.Select(SpinSystemOf).ToList());

    [Theory]
    [InlineData("x.csv")]
    [InlineData("x.tab")]
    public void ShiftsReadBack(string path) =>
        Tables.ForAll(systems =>
        {
            var read = Readers.SpinSystems(Written.SpinSystems(systems, path));

            Assert.Equal(
                systems.Select(system => system.Readings[0].Atoms),
                read.Select(system => system.Readings[0].Atoms)
            );
        });

    [Fact]
    public void CsvKeepsAnyNameWithoutStartingAFormula() =>
        Tables.ForAll(systems =>
        {
            var file = Written.SpinSystems(systems, "x.csv");

            var read = Readers.SpinSystems(file);
            Assert.Equal(systems.Select(system => system.Id), read.Select(system => system.Id));
            Assert.DoesNotMatch(CellThatStartsAFormula, file.Content);
        });

    /// <summary>The index keeps the names apart.</summary>
    private static SpinSystem SpinSystemOf((string Name, double[] Shifts) row, int index) =>
        new($"{row.Name}{index}", [new SpinSystemReading(Atoms.Zip(row.Shifts), probability: 1)]);
}
