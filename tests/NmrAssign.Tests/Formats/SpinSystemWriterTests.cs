using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Formats;

public class SpinSystemWriterTests
{
    private const string CellThatStartsAFormula = "(?m)^\"?[=+@-]";

    private static readonly RelativeAtom[] Atoms = [new("CA", 0), new("CA", -1), new("CB", 0)];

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

    [Fact]
    public void MarsGetsOnlyItsOwnColumns()
    {
        var systems = Readers.SpinSystems(FieldFile.Read("spec/spins_gly.csv"));
        var warnings = new List<string>();

        var file = Written.SpinSystems(systems, "g.mars", warnings);

        Assert.Equal(["H", "N", "CA", "HA"], file.Lines[0].Words());
        Assert.Equal(["S1", "8.300", "109.000", "45.200", "3.900"], file.Lines[1].Words());
        Assert.Contains("HA3", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("HA2 HA3", "H N HA", "s - - 4.100", null)]
    [InlineData("HA2-1 HA3-1", "H N HA-1", "s - - 4.100", null)]
    [InlineData("HA HA3-1", "H N HA HA-1", "s - - 4.000 4.200", null)]
    [InlineData("HB-1 HA+1", "H N", "s - -", "HB-1")]
    public void OtherAtomsFindAColumnOfMarsOrAreNamed(string atoms, string header, string row, string? leftOut)
    {
        double[] shifts = [4.0, 4.2];
        var parsed = atoms.Split(' ').Select(atom => RelativeAtom.Parse(atom)!.Value);
        var system = new SpinSystem("s", [new SpinSystemReading(parsed.Zip(shifts), probability: 1)]);
        var warnings = new List<string>();

        var file = Written.SpinSystems([system], "x.mars", warnings);

        Assert.Equal([header, row], file.Lines.Select(line => string.Join(" ", line.Words())));
        Assert.Equal(leftOut is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains(leftOut!, warning, StringComparison.Ordinal));
    }

    [Fact]
    public void CsvKeepsTheAtomsThatMarsLacks()
    {
        var system = new SpinSystem("s", [new SpinSystemReading([(new RelativeAtom("CA", 1), 55)], probability: 1)]);

        var read = Readers.SpinSystems(Written.SpinSystems([system], "x.csv"));

        Assert.Equal(system.Readings[0].Atoms, read.Single().Readings[0].Atoms);
    }

    /// <summary>The index keeps the names apart.</summary>
    private static SpinSystem SpinSystemOf((string Name, double[] Shifts) row, int index) =>
        new($"{row.Name}{index}", [new SpinSystemReading(Atoms.Zip(row.Shifts), probability: 1)]);
}
