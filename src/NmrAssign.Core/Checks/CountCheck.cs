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
    private const double TooFew = 0.6;
    private const double TooMany = 1.6;

    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists, ProteinSequence? sequence)
    {
        var plane = lists.FirstOrDefault(IsAmidePlane);
        foreach (var list in lists)
        {
            if (sequence is not null)
            {
                yield return Compare(
                    list,
                    Expected(list.Experiment, sequence) + (IsAmidePlane(list) ? SideChainPeaks(sequence) : 0),
                    "the sequence"
                );
            }
            else if (plane is not null && StripList.From(list) is { X: not null, Bystanders: [] } strips)
            {
                // About a sixth of the peaks of a 2D list are side chains.
                yield return Compare(
                    list,
                    (int)Math.Round(0.85 * plane.Peaks.Count * StripSurvey.Usual(strips).Count()),
                    plane.Name
                );
            }
            else
            {
                yield return new(
                    list,
                    Name,
                    Information,
                    Invariant($"{list.Peaks.Count} peaks."),
                    "Give -Sequence to compare that with what is expected."
                );
            }
        }
    }

    private static bool IsAmidePlane(PeakList list) =>
        list is { Axes.Count: 2, Spectrum: { ProtonColumn: >= 0, NitrogenColumn: >= 0 } };

    private static int SideChainPeaks(ProteinSequence sequence) =>
        sequence.Letters.Sum(letter =>
            letter switch
            {
                'N' or 'Q' => 2,
                'W' => 1,
                _ => 0,
            }
        );

    private static int Expected(Experiment experiment, ProteinSequence sequence) =>
        new PeakPrediction(new Molecule(sequence))
            .Of(experiment)
            .Count(peak => peak.Probability >= StripSurvey.UsualPathway);

    private static PeakListFinding Compare(PeakList list, int expected, string source)
    {
        if (expected == 0)
        {
            return new(
                list,
                Name,
                Information,
                Invariant($"{list.Peaks.Count} peaks; no expected number follows from {source}.")
            );
        }

        var ratio = list.Peaks.Count / (double)expected;

        // Side-chain and NOESY lists are crowded, and are seldom picked in full.
        var least = StripList.From(list) is { Bystanders: [] } ? TooFew : TooFew / 2;
        var advice =
            ratio < least
                ? "Pick at a lower threshold, and check the experiment's name and the sequence. Expect gaps otherwise."
            : ratio > TooMany
                ? "Pick at a higher threshold or only at amides, and check the sequence. A second form of the protein also adds peaks."
            : null;
        var message = Invariant(
            $"{list.Peaks.Count} peaks, {100 * ratio:F0}% of the {expected} expected from {source}."
        );
        return new(list, Name, advice is null ? Information : Warning, message, advice, ratio);
    }
}
