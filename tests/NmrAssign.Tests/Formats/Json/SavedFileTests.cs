using System.Collections;
using System.Reflection;
using NmrAssign.Formats.Json;

namespace NmrAssign.Tests.Formats.Json;

public class SavedFileTests
{
    [Fact]
    public void AResultIsRestoredWhole()
    {
        Assert.NotEmpty(Sample.Assignment.Shifts);
        Assert.NotEmpty(Sample.Assignment.Peaks);
        AssertIsRestored(Sample.Assignment);
    }

    [Fact]
    public void SingleObjectsAreRestored()
    {
        var result = Sample.Assignment;
        var system = result.Residues.Select(residue => residue.SpinSystem).First(system => system is not null)!;
        object[] objects =
        [
            result.Sequence,
            PeakList.Gather(system.Peaks.Select(use => use.Peak))[0],
            system.Peaks[0].Peak,
            system,
            result.Shifts[0],
            Simulated.Experiment("HNCA"),
        ];
        Assert.All(objects, AssertIsRestored);
    }

    [Fact]
    public void AVersion1FileStaysReadable()
    {
        var result = SavedFile.ReadAssignment(Sample.File("assignment-v1.json"));
        Assert.Equal("Mba", result.Method);
        Assert.Equal("0.1.0", result.Version);
        Assert.Equal(7, result.Seed);
        Assert.False(result.IsComplete);
        Assert.Equal([true, 3, 0.5, "x", TimeSpan.FromSeconds(90)], result.Parameters.Values);
        Assert.Equal("G0N-G0H", result.Peaks[0].Explanations[0].ToString());
        Assert.Equal(double.NegativeInfinity, result.Mappings[0].Score);

        var residue = result.Residues[1];
        Assert.Equal(0, residue.Number);
        Assert.Equal(8.25, residue.H);
        Assert.Equal(0.97, residue.Probability);
        Assert.True(residue.Reliable);
        Assert.Equal("linked", residue.Reason);
        Assert.Equal("late", residue.Stage);

        var system = residue.SpinSystem!;
        Assert.Equal(1, system.Own.Blurred);
        Assert.Equal(2, system.Previous.Blurred);
        Assert.Equal(30.0, system.NitrogenSweepWidth);
        Assert.Same(result.Peaks[0].Peak, system.Peaks[0].Peak);

        AssertIsRestored(result);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", null, "later NmrAssign")]
    [InlineData("\"seed\": 7", "\"seed\": \"7\"", null, "value.seed must be a whole number")]
    [InlineData("\"unassigned\": [1]", "\"unassigned\": [5]", null, "value.unassigned[0] refers to nothing")]
    [InlineData("\"version\": 1,", "\"version\": 1", 4, "damaged")]
    public void DamageIsNamed(string from, string to, int? line, string cause)
    {
        var damaged = Sample.Text("assignment-v1.json").Replace(from, to);
        Input.Refused(() => SavedFile.Read(Input.File(damaged)), line, cause);
    }

    private static void AssertIsRestored(object original)
    {
        var restored = SavedFile.Read(Input.File(ObjectWriter.Write(original)));

        Assert.NotSame(original, restored);
        AssertAlike(original, restored, copies: []);
    }

    /// <summary>
    /// Compares every public property, so that a new one cannot be forgotten, and checks that what was shared still is.
    /// </summary>
    /// <param name="copies">The restored object for each shared one that has been compared.</param>
    private static void AssertAlike(object? expected, object? actual, Dictionary<object, object> copies)
    {
        if (expected is null or string or TimeSpan || expected.GetType().IsPrimitive)
        {
            Assert.Equal(expected, actual);
            return;
        }

        Assert.NotNull(actual);
        if (expected is IEnumerable items)
        {
            AssertItemsAlike(items, (IEnumerable)actual, copies);
            return;
        }

        if (copies.TryGetValue(expected, out var earlierCopy))
        {
            Assert.Same(earlierCopy, actual);
            return;
        }

        if (expected is Peak or SpinSystem or ChemicalShift or Spectrum or Experiment)
        {
            copies.Add(expected, actual);
        }

        AssertPropertiesAlike(expected, actual, copies);
    }

    private static void AssertItemsAlike(IEnumerable expected, IEnumerable actual, Dictionary<object, object> copies)
    {
        var expectedItems = expected.Cast<object?>().ToList();
        var actualItems = actual.Cast<object?>().ToList();
        Assert.Equal(expectedItems.Count, actualItems.Count);
        foreach (var (expectedItem, actualItem) in expectedItems.Zip(actualItems))
        {
            AssertAlike(expectedItem, actualItem, copies);
        }
    }

    private static void AssertPropertiesAlike(object expected, object actual, Dictionary<object, object> copies)
    {
        foreach (var property in expected.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance))
        {
            AssertAlike(property.GetValue(expected), property.GetValue(actual), copies);
        }

        // These are internal, and hold which shifts are blurred.
        if (expected is SpinSystemReading reading)
        {
            var restored = Assert.IsType<SpinSystemReading>(actual);
            Assert.Equal(reading.Own, restored.Own);
            Assert.Equal(reading.Previous, restored.Previous);
        }
    }
}
