using NmrAssign.Constraints;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Engines.Published;

/// <summary>What AUTOASSIGN and MBA2 both promise.</summary>
public class ConstraintMethodTests
{
    private static readonly SimulationSettings NearlyClean = new(MissingFraction: 0.02, NoiseFraction: 0.02);
    private static readonly Simulated Data = Simulated.Of(settings: NearlyClean);

    public static TheoryData<string> Methods => [AutoAssignEngine.Name, MbaEngine.Name];

    [Theory]
    [MemberData(nameof(Methods))]
    public void KeepsPinsAndObeysExclusionsAndHints(string method)
    {
        var free = Assign(method, Data.Request());
        var pinnedTo30 = SystemAt(free, 11);
        var pinnedTo31 = SystemAt(free, 6);
        var excludedFrom20 = SystemAt(free, 20);
        var hintedAsTrp = SystemAt(free, 43);
        var knowledge = new UserKnowledge
        {
            Pins = [(30, SpinSystemSelector.Of(pinnedTo30)), (31, SpinSystemSelector.Of(pinnedTo31))],
            Exclusions = [(20, SpinSystemSelector.Of(excludedFrom20))],
            TypeHints = [(SpinSystemSelector.Of(hintedAsTrp), "W")],
        };

        var result = Assign(method, Data.Request() with { Knowledge = knowledge });

        Assert.Equal(pinnedTo30.H, ProtonAt(result, 30));
        Assert.Equal(pinnedTo31.H, ProtonAt(result, 31));
        Assert.Single(result.Residues, residue => residue.H == pinnedTo30.H);
        Assert.NotEqual(excludedFrom20.H, ProtonAt(result, 20));
        Assert.DoesNotContain(result.Residues, residue => residue.H == hintedAsTrp.H && residue.Type != "TRP");
        Assert.InRange(Data.Score(result).Recall!.Value, 0.6, 1);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void GivesOneResultAtAnyThreadCountAndInputOrder(string method)
    {
        var reversed = Data.Change("", rows => rows.Reverse());

        var serial = Assign(method, Data.Request(new RunContext { ThrottleLimit = 1 }));
        var parallel = Assign(method, reversed.Request(new RunContext { ThrottleLimit = 4 }));

        Assert.NotEmpty(serial.Shifts);
        Assert.Equal(Calls(serial), Calls(parallel));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void AllowsForDeuterationAndMisreferencedCarbon(string method)
    {
        var deuterated = Simulated.Of(settings: NearlyClean with { Deuterated = true });
        var data = deuterated.Move("HNC", 0, 0, 2.5).Move("CBCA", 0, 0, 2.5);

        var result = Assign(method, data.Request() with { Deuterated = true });

        var correction = result.Corrections.Single(item => item.Axis == AssignmentBuilder.AliphaticAxis);
        Assert.InRange(correction.Value, 2, 3);
        Assert.InRange(data.Score(result).Recall!.Value, 0.85, 1);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void StopsWhenCancelled(string method)
    {
        var cancelled = new RunContext { Cancellation = new CancellationToken(canceled: true) };

        Assert.ThrowsAny<OperationCanceledException>(() => Assign(method, Data.Request(cancelled)));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void ItsScoreRanksAnotherMethodsResults(string method)
    {
        var right = Data.Assign();

        var scoreIfSwapped = Score(method, Swapped(right, 9, 11));

        Assert.True(double.IsFinite(scoreIfSwapped));
        Assert.True(Score(method, right) > scoreIfSwapped + 1);
    }

    private static Assignment Assign(string method, AssignmentRequest request) =>
        method == MbaEngine.Name ? MbaEngine.Assign(request, new()) : AutoAssignEngine.Assign(request, new());

    private static double Score(string method, Assignment result)
    {
        var residues = method == MbaEngine.Name ? MbaScore.PerResidue(result) : AutoAssignScore.PerResidue(result);
        return residues.Sum(residue => residue.Typing + residue.Link);
    }

    private static double? ProtonAt(Assignment result, int number) => result.Residues[number - 1].H;

    /// <summary>Requires an H, since a null would equal that of every unassigned residue.</summary>
    private static SpinSystem SystemAt(Assignment result, int number)
    {
        var system = result.Residues[number - 1].SpinSystem;
        Assert.NotNull(system);
        Assert.NotNull(system.H);
        return system;
    }

    private static IEnumerable<(string Shift, bool Reliable)> Calls(Assignment result) =>
        result.Shifts.Select(shift => (shift.ToString(), shift.Reliable));

    /// <summary>The assignment with the spin systems of two residues, given by number, exchanged.</summary>
    private static Assignment Swapped(Assignment original, int first, int second)
    {
        var systems = original.Residues.Select(residue => residue.SpinSystem).ToArray();
        (systems[first - 1], systems[second - 1]) = (systems[second - 1], systems[first - 1]);

        var builder = new AssignmentBuilder(Data.Request(), "Swapped");
        for (var position = 0; position < systems.Length; position++)
        {
            if (systems[position] is { } system)
            {
                builder.Place(position, new Placement(system));
            }
        }

        return builder.Build(original.Unassigned, default, LinkModel.Usual);
    }
}
