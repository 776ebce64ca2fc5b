using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Checks.Assignments;

/// <summary>Pairs an assignment's residues with the strips at their amides.</summary>
internal sealed class Claims
{
    /// <summary>How far a strip may lie from an amide, in line widths.</summary>
    private const double Reach = 1.3;

    /// <summary>The scale of that distance, in line widths.</summary>
    private const double UsualDistance = 0.5;

    private const double LeastProbability = 1e-4;

    private readonly IReadOnlyList<SpinSystem> systems;

    /// <summary>For each linking atom, how far the strips lie above the assignment.</summary>
    private readonly double[] offsets = new double[LinkAtom.Count];

    public Claims(Assignment assignment, IReadOnlyList<PeakList> lists, RunContext run, Action<string> warn)
    {
        var given = assignment.Residues.Select(Given).ToArray();
        systems = Group(lists, given, assignment.Sample.Deuterated, run, warn);
        var unmoved = Array.ConvertAll(given, claim => claim with { Strip = StripAt(claim.Amide) });
        offsets = Collections.Make(LinkAtom.Count, atom => Offset(unmoved, atom));
        ByPosition = Array.ConvertAll(given, claim => claim with { Strip = StripAt(claim.Amide) });
        var free = systems.Where(system => !given.Any(claim => Strip.Overlap(system.Amide, claim.Amide)));
        Unclaimed = [.. free.Select(system => new Claim(system.Amide, LinkShifts.None, StripAt(system.Amide)))];
    }

    public Claim[] ByPosition { get; }

    /// <summary>The amides in the lists that no residue has.</summary>
    public Claim[] Unclaimed { get; }

    /// <summary>An empty one outside the sequence.</summary>
    public Claim this[int position] => ByPosition.ElementAtOrDefault(position) ?? Claim.None;

    private static Claim Given(ResidueAssignment residue)
    {
        var shifts = BackboneVector.Of(residue.Shifts, shift => shift.Shift);
        var amide = new Amide(
            shifts[BackboneVector.H],
            shifts[BackboneVector.N],
            residue.SpinSystem?.NitrogenSweepWidth ?? 0
        );
        return new Claim(
            double.IsNaN(amide.H + amide.N) ? Amide.Unseen : amide,
            BackboneVector.LinkShiftsIn(shifts),
            []
        );
    }

    /// <summary>The spin systems of the lists, with their amides moved onto the assignment's.</summary>
    private static List<SpinSystem> Group(
        IReadOnlyList<PeakList> lists,
        Claim[] given,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var usable = lists.Where(list => StripList.From(list) is not null || SpinSystemInput.HasApsy([list])).ToList();
        List<Amide> amides = [.. given.Where(claim => claim.HasAmide).Select(claim => claim.Amide)];
        if (usable.Count == 0 || amides.Count == 0)
        {
            return [];
        }

        var frames = ListRegistration.Of(ListRegistration.InFixedOrder(usable), run, _ => amides);
        var systems = SpinSystemInput.Group([.. frames.Select(frame => frame.Moved())], deuterated, run, warn);
        return systems.FindAll(system => !system.IsSideChain && system.H is not null);
    }

    private static double Offset(Claim[] claims, int atom)
    {
        var before = claims.Prepend(Claim.None);
        var gaps = claims.Zip(before, (claim, previous) =>
            claim.Strip.SelectMany(reading => Gaps(reading, claim, previous, atom))
        );
        return Numbers.Median(gaps.SelectMany(some => some).Where(gap => !double.IsNaN(gap.Value)), fallback: 0);
    }

    private static (double Value, double Weight)[] Gaps(StripReading reading, Claim claim, Claim previous, int atom) =>
        [
            (reading.Own[atom] - claim.Shifts[atom], reading.Probability),
            (reading.Previous[atom] - previous.Shifts[atom], reading.Probability),
        ];

    /// <summary>Overlapped strips count by how near each lies.</summary>
    private List<StripReading> StripAt(Amide amide)
    {
        var near = systems.Where(system => Strip.Overlap(system.Amide, amide, Reach)).ToList();
        double Nearness(SpinSystem system) =>
            Numbers.Student(Math.Sqrt(Strip.Separation(system.Amide, amide)), UsualDistance);
        var total = near.Sum(Nearness);
        var readings = near.SelectMany(
            system => system.Readings,
            (system, reading) =>
                new StripReading(
                    Moved(reading.Own),
                    Moved(reading.Previous),
                    reading.Probability * Nearness(system) / total
                )
        );
        return [.. readings.Where(reading => reading.Probability > LeastProbability)];
    }

    private LinkShifts Moved(LinkShifts shifts) => LinkShifts.Of(atom => shifts[atom] - offsets[atom]);
}
