using NmrAssign.Engines;
using NmrAssign.Formats.Experiments;
using NmrAssign.Results;

namespace NmrAssign.Tests.Core.Engines;

public class CheckedRunTests
{
    [Fact]
    public void AddsNotesAndKeepsAllElse()
    {
        var sequence = ProteinSequence.FromLetters(Simulated.Letters + Simulated.Letters);
        var plain = new Assignment(sequence, "Test")
        {
            Seed = 7,
            IsComplete = false,
            Warnings = ["Its own."],
            Details = new Dictionary<string, IReadOnlyList<string>> { ["Fit"] = ["Good."] },
        };

        var result = CheckedRun.Assign(new AssignmentRequest(sequence, new RunContext()), [], _ => plain);

        Assert.Collection(
            result.Warnings,
            first => Assert.Equal("Its own.", first),
            second => Assert.StartsWith("Residues 51 to 100 repeat residues 1 to 50.", second)
        );
        Assert.Equal(["Fit", "Repeats"], result.Details.Keys);
        var kept = typeof(Assignment).GetProperties().Where(property => property.Name is not ("Warnings" or "Details"));
        Assert.All(kept, property => Assert.Equal(property.GetValue(plain), property.GetValue(result)));
    }

    [Fact]
    public void RefusesALargeJobBeforeTheMethodRuns()
    {
        var request = new AssignmentRequest(ProteinSequence.FromLetters(new string('A', 5_001)), new RunContext());
        Assert.Throws<NmrDataException>(() =>
            CheckedRun.Assign(request, ExperimentCatalog.BuiltIn, _ => throw new InvalidOperationException())
        );
    }
}
