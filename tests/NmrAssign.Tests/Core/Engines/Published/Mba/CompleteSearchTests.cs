using CsCheck;
using NmrAssign.Constraints;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Engines.Published.Mba;

public class CompleteSearchTests
{
    [Fact]
    public void FindsExactlyTheMappingsThatBruteForceFinds()
    {
        const int Cases = 200;
        var ambiguousCases = 0;
        var casesCutByBoundFive = 0;
        void Check((int Seed, int StrandLimit, double PosteriorRatio, int ExtraMissing) problem)
        {
            var settings = new MbaSettings
            {
                StrandLimit = problem.StrandLimit,
                PosteriorRatio = problem.PosteriorRatio,
                ExtraMissing = problem.ExtraMissing,
            };
            var bounds = CrowdedProblem(settings, new Random(problem.Seed));
            var all = BruteForce(bounds, []).Select(bounds.Evaluate).ToList();
            var best = all.MaxBy(mapping => mapping.Gain)!;
            var floor = best.Gain - Math.Log(settings.PosteriorRatio) - 1e-9;
            var probable = all.FindAll(mapping => mapping.Gain >= floor);
            var expected = probable.FindAll(mapping => mapping.Missing <= best.Missing + settings.ExtraMissing);

            var found = Search(bounds, settings);

            Assert.NotEmpty(found);
            Assert.Equal(Names(expected), Names(found));
            Assert.All(found, mapping => Assert.Equal(bounds.Evaluate(mapping.Systems).Gain, mapping.Gain, 6));
            ambiguousCases += expected.Count > 1 ? 1 : 0;
            casesCutByBoundFive += expected.Count < probable.Count ? 1 : 0;
        }

        var problems = Gen.Select(
            Gen.Int,
            Gen.OneOfConst(1, 3, 32),
            Gen.OneOfConst(1.0, 100, 1e6, 1e15),
            Gen.Int[0, 2]
        );
        problems.ForAll(Check, cases: Cases);

        Assert.InRange(ambiguousCases, 80, Cases);
        Assert.InRange(casesCutByBoundFive, 10, Cases);
    }

    private static List<CandidateMapping> Search(LocalBounds bounds, MbaSettings settings)
    {
        var found = new List<CandidateMapping>();
        var search = new CompleteSearch(bounds, settings, new RunContext());
        search.FindBest();
        search.ListPlausible(found.Add);
        return found;
    }

    private static List<string> Names(IEnumerable<CandidateMapping> mappings) =>
        [.. mappings.Select(mapping => string.Join(" ", mapping.Systems)).Order()];

    /// <summary>Every one-to-one mapping that begins with <paramref name="start"/> and passes bounds 1 and 2.</summary>
    private static IEnumerable<int[]> BruteForce(LocalBounds bounds, int[] start)
    {
        var model = bounds.Model;
        var position = start.Length;
        if (position > bounds.Length)
        {
            return [start];
        }

        bool IsUnused(int system) =>
            system == model.WildCard || start.All(used => model.Origin[used] != model.Origin[system]);
        bool MayFollow(int system) => position == 0 || double.IsFinite(bounds.Gain(position - 1, start[^1], system));

        return Enumerable
            .Range(0, model.WildCard + 1)
            .Where(system => bounds.Admits(position, system) && IsUnused(system) && MayFollow(system))
            .SelectMany(system => BruteForce(bounds, [.. start, system]));
    }

    /// <summary>A few similar residues, and spin systems with few and close shifts.</summary>
    private static LocalBounds CrowdedProblem(MbaSettings settings, Random random)
    {
        const string Types = "EEKKQRGP";
        var letters = Collections.Make(random.Next(3, 8), _ => Types[random.Next(Types.Length)]);
        var sequence = ProteinSequence.FromLetters(new string(letters));
        var systems = Collections.Make(random.Next(2, 7), index => CrowdedSystem($"S{index}", random));
        var model = new ScoringFunction(sequence, systems, new Sample(Deuterated: false));
        return new LocalBounds(model, new PlacementRules(new(), sequence, systems, _ => { }), settings);
    }

    /// <summary>One in four has a second reading, with the own and the sequential shifts swapped.</summary>
    private static SpinSystem CrowdedSystem(string id, Random random)
    {
        var ownCA = ShiftNear(56, random);
        var previousCA = ShiftNear(56, random);
        var ownCB = ShiftNear(30, random);
        var previousCB = ShiftNear(30, random);
        var nitrogen = 117 + (6 * random.NextDouble());
        SpinSystemReading Reading(int ownOffset, int previousOffset) =>
            new(
                [
                    (RelativeAtom.AmideProton, 8.2),
                    (RelativeAtom.AmideNitrogen, nitrogen),
                    (new("CA", ownOffset), ownCA),
                    (new("CA", previousOffset), previousCA),
                    (new("CB", ownOffset), ownCB),
                    (new("CB", previousOffset), previousCB),
                ],
                0.5
            );

        var isAmbiguous = random.Next(4) == 0;
        return new SpinSystem(id, isAmbiguous ? [Reading(0, -1), Reading(-1, 0)] : [Reading(0, -1)]);
    }

    /// <summary>Often missing, and now and then near the edge of bound 2.</summary>
    private static double ShiftNear(double centre, Random random)
    {
        const double MissingShare = 0.3;
        const double Spread = 1.2;
        const double OutlierShare = 0.1;
        const double OutlierOffset = 8.5;
        if (random.NextDouble() < MissingShare)
        {
            return double.NaN;
        }

        var shift = centre + (random.NextDouble() * Spread);
        return random.NextDouble() < OutlierShare ? shift + OutlierOffset : shift;
    }
}
