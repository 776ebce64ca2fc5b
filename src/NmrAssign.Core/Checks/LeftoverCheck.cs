using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Checks;

/// <summary>Says what runs of linked leftovers are: a minor form of some residues, or no part of the protein.</summary>
internal sealed class LeftoverCheck(Assignment assignment, Witnesses witnesses, ShiftEvidence evidence)
{
    public const string MinorHeading = "Minor forms";
    public const string ForeignHeading = "Foreign runs";

    /// <summary>The likelihood ratio, over both halves, at which a leftover repeats a residue's spin system.</summary>
    private const double ClearTwin = 1000;

    /// <summary>Within this many line widths of an amide, a twin is a second pick or a side lobe of it.</summary>
    private const double CopyWidths = 1.5;

    /// <summary>A minor form goes on across one residue at which it is not seen.</summary>
    private const int LongestStep = 2;

    private const int ShortestForeignRun = 3;

    /// <summary>A run is foreign when no place fits its types as well as arbitrary residues do.</summary>
    private const double LeastFit = 1;

    private ProteinSequence Sequence => assignment.Sequence;

    public IEnumerable<Note> Run()
    {
        const string MinorAdvice = "A cis proline, a modification or slow exchange can give one.";
        const string ForeignAdvice = "The sample may hold a tag, a partner or an impurity that the sequence lacks.";

        var leftovers = assignment.Unassigned.Except(witnesses.All).Where(CanLink).ToList();
        var byTwin = leftovers.ToLookup(TwinOf);
        var minor = MinorRuns(byTwin).Select(DescribeMinor);
        var foreign = LinkedRuns([.. byTwin[null]]).Where(IsForeign).Select(DescribeForeign);
        return [.. Note.IfAny(MinorHeading, minor, MinorAdvice), .. Note.IfAny(ForeignHeading, foreign, ForeignAdvice)];
    }

    private static bool CanLink(SpinSystem system) =>
        Witnesses.IsBackbone(system) && ShiftEvidence.Likeliest(system) is { Own.Mask: > 0, Previous.Mask: > 0 };

    private static string DescribeForeign(List<SpinSystem> run) =>
        $"The linked leftovers {string.Join(", ", run)} fit no part of the sequence.";

    private string DescribeMinor(List<(int Position, SpinSystem System)> run)
    {
        var systems = string.Join(", ", run.Select(twin => twin.System));
        var residues = Note.Stretch(Sequence, run[0].Position, run[run.Count - 1].Position);
        return $"The leftovers {systems} look like a minor form of residues {residues}.";
    }

    /// <summary>The position whose spin system shows the same two residues as a leftover; null for none.</summary>
    private int? TwinOf(SpinSystem leftover)
    {
        var reading = ShiftEvidence.Likeliest(leftover);
        int? twin = null;
        var highest = ClearTwin;
        for (var position = 0; position < Sequence.Length; position++)
        {
            if (assignment.Residues[position].SpinSystem is not { } main)
            {
                continue;
            }

            var ratio = evidence.Match(main.Own, reading.Own) * evidence.Match(main.Previous, reading.Previous);
            if (ratio > highest)
            {
                twin = position;
                highest = ratio;
            }
        }

        return twin;
    }

    private IEnumerable<List<(int Position, SpinSystem System)>> MinorRuns(ILookup<int?, SpinSystem> byTwin)
    {
        var runs = new List<List<(int Position, SpinSystem System)>>();
        int? last = null;
        for (var position = 0; position < Sequence.Length; position++)
        {
            var main = assignment.Residues[position].SpinSystem;
            var apart = byTwin[position].Where(twin => !Strip.Overlap(main!.Amide, twin.Amide, CopyWidths));
            if (apart.Best(twin => twin.Peaks.Count) is not { } best)
            {
                continue;
            }

            if (last is null || position - last > LongestStep)
            {
                runs.Add([]);
            }

            runs[runs.Count - 1].Add((position, best));
            last = position;
        }

        return runs.Where(run => run.Count > 1);
    }

    /// <summary>Joins leftovers that are each other's best link, better than any with a placed spin system.</summary>
    private IEnumerable<List<SpinSystem>> LinkedRuns(List<SpinSystem> leftovers)
    {
        var rivals = leftovers.Union(assignment.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>());
        var readings = rivals.Select(system => (System: system, Reading: ShiftEvidence.Likeliest(system))).ToList();
        SpinSystem? BestLink(SpinSystem system, Func<SpinSystemReading, double> link) =>
            readings
                .Where(other => other.System != system && link(other.Reading) >= ShiftEvidence.ClearLink)
                .OrderByDescending(other => link(other.Reading))
                .Select(other => other.System)
                .FirstOrDefault();

        var successors = new Dictionary<SpinSystem, SpinSystem>();
        foreach (var system in leftovers)
        {
            var own = ShiftEvidence.Likeliest(system).Own;
            var next = BestLink(system, other => evidence.Match(own, other.Previous));
            if (next is null || !leftovers.Contains(next))
            {
                continue;
            }

            var seen = ShiftEvidence.Likeliest(next).Previous;
            if (BestLink(next, other => evidence.Match(other.Own, seen)) == system)
            {
                successors[system] = next;
            }
        }

        foreach (var first in leftovers.Except(successors.Values))
        {
            List<SpinSystem> run = [first];
            while (successors.TryGetValue(run[run.Count - 1], out var next))
            {
                run.Add(next);
            }

            yield return run;
        }
    }

    private bool IsForeign(List<SpinSystem> run)
    {
        if (run.Count < ShortestForeignRun)
        {
            return false;
        }

        // A run shows one residue more than it has amides: the one before its first.
        var ratios = Collections.Make(run.Count + 1, k =>
            evidence.TypeRatios(run.ElementAtOrDefault(k - 1), run.ElementAtOrDefault(k))
        );
        double LogFit(int start) =>
            ratios
                .Select((ofTypes, k) => ShiftEvidence.RatioOf(ofTypes, Sequence.LetterAt(start + k - 1)))
                .Sum(Math.Log);
        bool CanHold(int start) => Sequence.Letters.IndexOf(AminoAcids.Proline, start, run.Count) < 0;

        var starts = Enumerable.Range(0, Math.Max(0, Sequence.Length - run.Count + 1));
        return starts.Where(CanHold).All(start => LogFit(start) < Math.Log(LeastFit));
    }
}
