using NmrAssign.Proteins;
using NmrAssign.Simulation;
using NmrAssign.Spectra;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Tests.Core.Steps.Linking;

public class NitrogenContactsTests
{
    private const double Telling = 10;

    private static readonly SimulationSettings Clean = new(MissingFraction: 0, NoiseFraction: 0);

    [Theory]
    [InlineData("HNN", true)]
    [InlineData("HN(C)N", false)]
    [InlineData("(H)N(COCA)NH", false)]
    public void ThePathwaysGiveTheDirection(string experiment, bool isSymmetric)
    {
        var data = Simulated.Of(experiment);
        Assert.InRange(LinkedShare(data, step: 1), 0.8, 1);
        Assert.Equal(isSymmetric, LinkedShare(data, step: -1) > 0.5);
        Assert.InRange(LinkedShare(data, step: 3), 0, 0.15);
    }

    [Fact]
    public void AUsersDefinitionMayShowOnlyThePrecedingAmide()
    {
        var pathway = new Pathway([new("N", -1), new("N", 0), new("H", 0)], 0.9, 1);
        var experiment = new Experiment("mine", aliases: [], description: "", axes: ["Nprev", "N", "H"], [pathway]);
        var sequence = ProteinSequence.FromLetters(Simulated.Letters);
        var list = new PeakSimulator(sequence, null, Clean, new RunContext().RandomStream(0)).Simulate(experiment);
        var data = new Simulated(sequence, [list], list.TrueShifts);
        Assert.InRange(LinkedShare(data, step: 1), 0.8, 1);
        Assert.InRange(LinkedShare(data, step: -1), 0, 0.15);
    }

    [Fact]
    public void AliasingAndOffsetsAreAllowedFor()
    {
        var moved = Simulated.Of("HNN").Move("HNN", 0.03, 0.3, -0.3);
        var data = moved.Alias("HNN", column: 1, low: 112, sweep: 14).Alias("HNN", column: 2, low: 112, sweep: 14);
        Assert.InRange(LinkedShare(data, step: 1), 0.8, 1);
    }

    [Fact]
    public void APeakPickedTwiceCountsOnce()
    {
        var data = Simulated.Of("HN(C)N", Clean);
        var doubled = data.Change("HN", rows => rows.Concat(rows));
        Assert.InRange(Factors(doubled, step: 1).Average(), Telling, Factors(data, step: 1).Average());
    }

    [Fact]
    public void DiagonalPeaksLinkNothing()
    {
        var data = Simulated.Of("HNN", Clean);
        var seen = Amides(data).Where(amide => !double.IsNaN(amide.H));
        var diagonal = data.Change("HNN", _ => seen.Select((amide, k) => new PeakRow(k, [amide.H, amide.N, amide.N])));
        var factors = Contacts(diagonal).SelectMany(followers => followers?.Values.ToList() ?? []);
        Assert.All(factors, factor => Assert.InRange(factor, 1, Telling));
    }

    [Fact]
    public void AListOfOtherAmidesIsNamedAndLeftOut() =>
        AssertLeftOut(Simulated.Of("HSQC HNCACB HNN").Move("HNN", 4, 0, 0).Lists, "another sample");

    [Fact]
    public void AListThatShowsTheOtherNeighbourIsNamedAndLeftOut()
    {
        var lists = Simulated.Of("HSQC HNCACB CBCAcoNH HN(C)N").Lists;
        var pathway = new Pathway([new("H", 0), new("N", 0), new("N", -1)], 0.9, 1);
        var reversed = new Experiment("mine", aliases: [], description: "", axes: ["H", "N", "Nseq"], [pathway]);
        var spectrum = new Spectrum("mine", null, reversed, lists[3].Axes);
        AssertLeftOut([.. lists.Take(3), PeakList.Of(spectrum, lists[3].Peaks.Select(peak => peak.Row))], "other side");
    }

    [Fact]
    public void TheEngineLinksByNitrogenAloneAndExplainsThePeaks()
    {
        var data = Simulated.Of("HSQC CBCAcoNH HNN");
        var result = data.Assign();
        data.AssertSound(result, recall: 0.9);
        var peaks = result.Peaks.Where(peak => peak.Peak.Spectrum.Name == "HNN").ToList();
        Assert.InRange(peaks.Count(peak => peak.IsExplained) / (double)peaks.Count, 0.8, 0.97);
    }

    [Fact]
    public void TheStepsLinkByNitrogenAlone()
    {
        var data = Simulated.Of("HSQC CBCAcoNH HN(C)N");
        var systems = NitrogenPeaks.Group(data.Lists, deuterated: false, new RunContext(), Assert.Fail);
        var amides = Amides(data);
        int PositionOf(SpinSystem system) =>
            amides.FindIndex(amide =>
                Math.Abs(amide.H - system.Amide.H) + (Math.Abs(amide.N - system.Amide.N) / 10) < 0.03
            );

        var links = LinkFinder.Find(systems, deuterated: false, new RunContext());
        var sure = links.FindAll(link => link.Probability > 0.9);
        Assert.NotEmpty(sure);
        Assert.All(sure, link => Assert.Equal(PositionOf(link.From) + 1, PositionOf(link.To)));
    }

    private static void AssertLeftOut(IReadOnlyList<PeakList> lists, string cause)
    {
        var warnings = new List<string>();
        var systems = NitrogenPeaks.Group(lists, deuterated: false, new RunContext(), warnings.Add);
        Assert.Empty(NitrogenPeaks.ListsOf(systems));
        Assert.Contains(cause, Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static List<Amide> Amides(Simulated data)
    {
        Amide AmideOf(Residue residue) =>
            data.Truth.Any(shift => shift.Residue == residue.Number && shift.Atom == "H")
                ? new Amide(data.True(residue.Number, "H"), data.True(residue.Number, "N"))
                : Amide.Unseen;

        return [.. data.Sequence.Residues.Select(AmideOf)];
    }

    private static Dictionary<int, double>?[] Contacts(Simulated data) =>
        AmideContacts.Of(Amides(data), data.Lists, new RunContext())!;

    /// <summary>The factor on each pair of amides that lie so many residues apart.</summary>
    private static List<double> Factors(Simulated data, int step)
    {
        var amides = Amides(data);
        var contacts = Contacts(data);
        var seen = Enumerable.Range(0, amides.Count).Where(k => !double.IsNaN(amides[k].H)).ToList();
        return [.. seen.Where(k => seen.Contains(k + step)).Select(k => contacts[k]?.GetValueOrDefault(k + step) ?? 0)];
    }

    private static double LinkedShare(Simulated data, int step) =>
        Factors(data, step).Average(factor => factor > Telling ? 1 : 0);
}
