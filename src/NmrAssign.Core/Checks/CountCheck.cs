using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Compares the number of peaks with what the sequence, or else the 2D list, would give.</summary>
internal static class CountCheck
{
    private const string Name = "Count";

    /// <summary>The limits for the number of peaks found over the number expected.</summary>
    public const double TooMany = 1.6;
    private const double TooFew = 0.6;

    /// <summary>Side-chain and NOESY lists are crowded, and are seldom picked in full.</summary>
    private const double TooFewIfCrowded = TooFew / 2;

    /// <summary>About a sixth of the peaks of a 2D list are side chains.</summary>
    private const double BackboneShareOfPlane = 0.85;

    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists, ProteinSequence? sequence)
    {
        var plane = lists.FirstOrDefault(IsAmidePlane);
        return lists.Select(list => Check(list, sequence, plane));
    }

    private static PeakListFinding Check(PeakList list, ProteinSequence? sequence, PeakList? plane)
    {
        if (sequence is not null)
        {
            return Compare(list, ExpectedCount(list, sequence), "the sequence");
        }

        if (plane is not null && StripList.From(list) is { X: not null, OtherPathways: [] } strips)
        {
            var peaksPerAmide = StripSurvey.UsualChannels(strips).Count();
            return Compare(list, (int)Math.Round(BackboneShareOfPlane * plane.Peaks.Count * peaksPerAmide), plane.Name);
        }

        const string Advice = "Give -Sequence to compare that with what is expected.";
        return new PeakListFinding(list, Name, Information, Invariant($"{list.Peaks.Count} peaks."), Advice);
    }

    private static bool IsAmidePlane(PeakList list) =>
        list is { Axes.Count: 2, Spectrum: { ProtonColumn: >= 0, NitrogenColumn: >= 0 } };

    private static int ExpectedCount(PeakList list, ProteinSequence sequence)
    {
        var predicted = new PeakPrediction(new Molecule(sequence)).Of(list.Experiment);
        var count = predicted.Count(peak => peak.Probability >= StripSurvey.UsualProbability);
        return IsAmidePlane(list) ? count + sequence.Letters.Sum(SideChainPeaks) : count;
    }

    /// <summary>The peaks that a residue type's side chain adds to a 2D H-N list.</summary>
    private static int SideChainPeaks(char type) =>
        type switch
        {
            'N' or 'Q' => 2,
            'W' => 1,
            _ => 0,
        };

    /// <param name="source">What the expected number follows from.</param>
    private static PeakListFinding Compare(PeakList list, int expected, string source)
    {
        var found = list.Peaks.Count;
        if (expected == 0)
        {
            var count = Invariant($"{found} peaks; no expected number follows from {source}.");
            return new PeakListFinding(list, Name, Information, count);
        }

        var ratio = found / (double)expected;
        var message = Invariant($"{found} peaks, {100 * ratio:F0}% of the {expected} expected from {source}.");
        var advice = AdviceFor(list, ratio);
        return new PeakListFinding(list, Name, advice is null ? Information : Warning, message, advice, ratio);
    }

    /// <summary>Null if the number of peaks is as it should be.</summary>
    private static string? AdviceFor(PeakList list, double ratio)
    {
        bool IsBackboneList() => StripList.From(list) is { OtherPathways: [] };

        if (ratio < TooFewIfCrowded || (ratio < TooFew && IsBackboneList()))
        {
            return "Pick at a lower threshold, and check the experiment's name and the sequence. "
                + "Expect gaps otherwise.";
        }

        if (ratio > TooMany)
        {
            return "Pick at a higher threshold or only at amides, and check the sequence. "
                + "A second form of the protein also adds peaks.";
        }

        return null;
    }
}
