using System.Collections;
using System.Reflection;
using NmrAssign.Formats.Json;

namespace NmrAssign.Tests.Formats;

public class SavedFileTests
{
    [Fact]
    public void AResultIsRestoredWhole()
    {
        var restored = SavedFile.ReadAssignment(Input.File(ObjectWriter.Write(Sample.Assignment)));
        AssertSame(Sample.Assignment, restored, []);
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
        Assert.All(objects, saved => AssertSame(saved, SavedFile.Read(Input.File(ObjectWriter.Write(saved))), []));
    }

    [Fact]
    public void AVersion1FileStaysReadable()
    {
        var result = SavedFile.ReadAssignment(Sample.File("assignment-v1.json"));
        var (residue, system) = (result.Residues[1], result.Residues[1].SpinSystem!);
        Assert.Equal(("Mba", "0.1.0", 7, false), (result.Method, result.Version, result.Seed, result.IsComplete));
        Assert.Equal([true, 3, 0.5, "x", TimeSpan.FromSeconds(90)], result.Parameters.Values);
        Assert.Equal(
            (0, 8.25, 0.97, true, "linked", "late"),
            (residue.Number, residue.H, residue.Probability, residue.Reliable, residue.Reason, residue.Stage)
        );
        Assert.Equal((1, 2, 30.0), (system.Own.Blurred, system.Previous.Blurred, system.NitrogenSweepWidth));
        Assert.Equal(
            ("G0N-G0H", double.NegativeInfinity),
            (result.Peaks[0].Explanations[0].ToString(), result.Mappings[0].Score)
        );
        Assert.Same(result.Peaks[0].Peak, system.Peaks[0].Peak);
        AssertSame(result, SavedFile.Read(Input.File(ObjectWriter.Write(result))), []);
    }

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", null, "later NmrAssign")]
    [InlineData("\"seed\": 7", "\"seed\": \"7\"", null, "value.seed must be a whole number")]
    [InlineData("\"unassigned\": [1]", "\"unassigned\": [5]", null, "value.unassigned[0] refers to nothing")]
    [InlineData("\"version\": 1,", "\"version\": 1", 4, "damaged")]
    public void DamageIsNamed(string from, string to, int? line, string cause) =>
        Input.Refused(
            () => SavedFile.Read(Input.File(Sample.Text("assignment-v1.json").Replace(from, to))),
            line,
            cause
        );

    /// <summary>Compares every public property, so that a new one cannot be forgotten, and checks that what was shared still is.</summary>
    private static void AssertSame(object? expected, object? actual, Dictionary<object, object> seen)
    {
        if (expected is IEnumerable many and not string)
        {
            var (wanted, found) = (many.Cast<object?>().ToList(), ((IEnumerable)actual!).Cast<object?>().ToList());
            Assert.Equal(wanted.Count, found.Count);
            Assert.All(wanted.Zip(found), pair => AssertSame(pair.First, pair.Second, seen));
        }
        else if (expected is null or string or TimeSpan || expected.GetType().IsPrimitive)
        {
            Assert.Equal(expected, actual);
        }
        else if (
            expected is Peak or SpinSystem or ChemicalShift or Spectrum or Experiment
            && !seen.TryAdd(expected, actual!)
        )
        {
            Assert.Same(seen[expected], actual);
        }
        else
        {
            foreach (var property in expected.GetType().GetProperties(BindingFlags.Public | BindingFlags.Instance))
            {
                AssertSame(property.GetValue(expected), property.GetValue(actual), seen);
            }

            Assert.Equal((expected as SpinSystemReading)?.Own, (actual as SpinSystemReading)?.Own);
            Assert.Equal((expected as SpinSystemReading)?.Previous, (actual as SpinSystemReading)?.Previous);
        }
    }
}
