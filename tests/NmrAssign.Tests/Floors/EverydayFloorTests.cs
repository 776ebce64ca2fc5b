using NmrAssign.Checks.Assignments;
using NmrAssign.Engines;
using NmrAssign.Engines.Default;
using NmrAssign.Engines.Default.Transfer;
using NmrAssign.ExpectedPeaks;
using NmrAssign.Formats;
using Xunit.Abstractions;

namespace NmrAssign.Tests.Floors;

/// <summary>The accuracy of transfer, tracing and checking on the shared cases, close under what they reach.</summary>
[Trait("Category", "Accuracy")]
public class EverydayFloorTests(ITestOutputHelper output)
{
    private const int ExchangesPerCase = 4;

    [SharedTheory]
    [InlineData("transfer", 6, 74, 97.5)]
    [InlineData("series", 1, 93, 97.5)]
    public void AmidesAreFollowed(string suite, int stride, double recall, double reliablePrecision)
    {
        var scores = Cases(suite).Where((_, k) => k % stride == 0).Select(Follow).ToList();
        static double ReliablyRight(Accuracy one) => one.ReliableRecall!.Value * one.Expected;
        var found = 100.0 * scores.Sum(one => one.Correct) / scores.Sum(one => one.Expected);
        var trusted =
            100 * scores.Sum(ReliablyRight) / scores.Sum(one => ReliablyRight(one) / one.ReliablePrecision ?? 0);

        output.WriteLine(Text.Invariant($"{found:F1} {trusted:F1}"));
        Assert.InRange(found, recall, 100);
        Assert.InRange(trusted, reliablePrecision, 100);
    }

    [SharedTheory]
    [InlineData(95, 1.5)]
    public void ExchangedAmidesAreFoundAndSoundOnesAreNotFlagged(double leastFound, double mostFlagged)
    {
        var cases = Cases("backbone").Select(CheckReference).ToList();
        var found = 100.0 * cases.Sum(one => one.Found) / (ExchangesPerCase * cases.Count);
        var flagged = 100.0 * cases.Sum(one => one.Flagged) / cases.Sum(one => one.Residues);

        output.WriteLine(Text.Invariant($"{found:F1} {flagged:F2}"));
        Assert.InRange(found, leastFound, 100);
        Assert.InRange(flagged, 0, mostFlagged);
    }

    private static IEnumerable<string> Cases(string suite) =>
        Directory
            .GetDirectories(Path.Combine(Shared.Folder, "cases", suite))
            .Select(folder => $"{suite}/{Path.GetFileName(folder)}")
            .Order(StringComparer.Ordinal);

    private static Accuracy Follow(string folder)
    {
        var given = Shared.Request(folder);
        var request = given with
        {
            Lists = [.. given.Lists.OrderBy(list => list.Name, StringComparer.Ordinal)],
            Prior = Readers.Shifts(Shared.File($"cases/{folder}/prior.csv")),
        };
        var result = request.Lists.Count > 1 ? SeriesEngine.Trace(request)[^1] : DefaultEngine.Assign(request);
        return Scores.Measure(result, Scores.Model, Scored(folder), _ => { }).Amides!;
    }

    /// <summary>The reference, less the residues that the prior lacks.</summary>
    private static List<ChemicalShift> Scored(string folder)
    {
        var rows = Shared.File($"cases/{folder}/reference.tsv").Lines.Select(line => line.Content.Split('\t'));
        var scored = rows.Where(cells => cells[^1] == "1").Select(cells => cells[0]).ToHashSet();
        return Shared.Reference(folder).FindAll(shift => scored.Contains(Text.Invariant($"{shift.Residue}")));
    }

    private static (int Found, int Flagged, int Residues) CheckReference(string folder)
    {
        var request = Shared.Request(folder);
        Assignment Given(IReadOnlyList<ChemicalShift> rows) => GivenShifts.Assemble(request with { Lists = [] }, rows);
        List<AssignmentFinding> Check(Assignment given) =>
            AssignmentCheckup.Run(given, request.Lists, request.Run, _ => { });
        var untouched = Given(Shared.Reference(folder));
        int[] amides =
        [
            .. untouched
                .Residues.Where(residue => residue is { H: not null, N: not null })
                .Select(residue => residue.Number),
        ];
        request.Run.RandomStream(0).Shuffle(amides);
        bool IsFound(int[] pair) =>
            Check(Given(untouched.Shifts.WithAmidesExchanged(pair[0], pair[1])))
                .Exists(found => found.Number == pair[0] && found.Partner == pair[1]);

        var flagged = Check(untouched).SelectMany(found => found.Residues).Distinct().Count();
        return (
            amides.Chunk(2).Take(ExchangesPerCase).Count(IsFound),
            flagged,
            untouched.Residues.Count(residue => residue.Shifts.Count > 0)
        );
    }
}
