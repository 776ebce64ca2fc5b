using NmrAssign.Constraints;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Engines.Published;

/// <summary>What AUTOASSIGN and MBA2 both promise.</summary>
public class ConstraintMethodTests
{
    private static readonly Simulated Data = Simulated.Of(settings: new(MissingFraction: 0.02, NoiseFraction: 0.02));

    public static TheoryData<string> Methods => [AutoAssignEngine.Name, MbaEngine.Name];

    [Theory]
    [MemberData(nameof(Methods))]
    public void KeepsPinsAndObeysExclusionsAndHints(string method)
    {
        var free = Assign(method, Data.Request());
        SpinSystem At(int number) => free.Residues[number - 1].SpinSystem!;
        var knowledge = new UserKnowledge
        {
            Pins = [(30, SpinSystemSelector.Of(At(11))), (31, SpinSystemSelector.Of(At(6)))],
            Exclusions = [(20, SpinSystemSelector.Of(At(20)))],
            TypeHints = [(SpinSystemSelector.Of(At(43)), "W")],
        };
        var result = Assign(method, Data.Request() with { Knowledge = knowledge });
        Assert.Equal([At(11).H, At(6).H], result.Residues.Skip(29).Take(2).Select(residue => residue.H));
        Assert.Single(result.Residues, residue => residue.H == At(11).H);
        Assert.NotEqual(At(20).H, result.Residues[19].H);
        Assert.DoesNotContain(result.Residues, residue => residue.H == At(43).H && residue.Type != "TRP");
        Assert.InRange(Data.Score(result).Recall!.Value, 0.6, 1);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void GivesOneResultAtAnyThreadCountAndInputOrder(string method)
    {
        var reversed = Data.Change("", rows => rows.Reverse());
        Assert.Equal(
            Assign(method, Data.Request(new() { ThrottleLimit = 1 }))
                .Shifts.Select(shift => (shift.ToString(), shift.Reliable)),
            Assign(method, reversed.Request(new() { ThrottleLimit = 4 }))
                .Shifts.Select(shift => (shift.ToString(), shift.Reliable))
        );
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void AllowsForDeuterationAndMisreferencedCarbon(string method)
    {
        var data = Simulated
            .Of(settings: new(0.02, 0.02, Deuterated: true))
            .Move("HNC", 0, 0, 2.5)
            .Move("CBCA", 0, 0, 2.5);
        var result = Assign(method, data.Request() with { Deuterated = true });
        Assert.InRange(data.Score(result).Recall!.Value, 0.85, 1);
        Assert.InRange(result.Corrections.Single(item => item.Axis == AssignmentBuilder.AliphaticAxis).Value, 2, 3);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void StopsWhenCancelled(string method) =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Assign(method, Data.Request(new() { Cancellation = new CancellationToken(canceled: true) }))
        );

    [Theory]
    [MemberData(nameof(Methods))]
    public void ItsScoreRanksAnotherMethodsResults(string method)
    {
        double Score(Assignment result) =>
            (method == MbaEngine.Name ? MbaScore.PerResidue(result) : AutoAssignScore.PerResidue(result)).Sum(residue =>
                residue.Typing + residue.Link
            );

        var right = Data.Assign();
        var builder = new AssignmentBuilder(Data.Request(), "Swapped");
        foreach (var residue in right.Residues.Where(residue => residue.SpinSystem is not null))
        {
            builder.Place(
                residue.Number switch
                {
                    9 => 10,
                    11 => 8,
                    _ => residue.Number - 1,
                },
                new Placement(residue.SpinSystem!)
            );
        }

        var swapped = Score(builder.Build(right.Unassigned, default, LinkModel.Usual));
        Assert.True(double.IsFinite(swapped));
        Assert.True(Score(right) > swapped + 1);
    }

    private static Assignment Assign(string method, AssignmentRequest request) =>
        method == MbaEngine.Name ? MbaEngine.Assign(request, new()) : AutoAssignEngine.Assign(request, new());
}
