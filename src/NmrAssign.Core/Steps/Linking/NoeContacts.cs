using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Steps.Linking;

/// <summary>Links from a 15N-NOESY: neighbouring amides usually see each other.</summary>
internal static class NoeContacts
{
    // How often true neighbours show both, one or neither of their two cross peaks.
    private const double Both = 0.6;
    private const double One = 0.15;
    private const double Neither = 0.25;
    private const double ProtonTolerance = 0.02;

    /// <summary>The axis of the other proton, for a list of NOEs at amides; otherwise -1.</summary>
    public static int ColumnOf(PeakList list) =>
        list.Axes.Count == 3
        && list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 } spectrum
        && list.Experiment.Pathways.All(pathway => pathway.Route?.HasNoe ?? false)
            ? 3 - spectrum.ProtonColumn - spectrum.NitrogenColumn
            : -1;

    /// <summary>For each amide, the factor on each other one being its neighbour, relative to a pair without NOEs. Null without such lists.</summary>
    public static Dictionary<int, double>?[]? Of(IReadOnlyList<Amide> amides, IEnumerable<PeakList> lists)
    {
        var sees = Collections.Make(amides.Count, _ => new HashSet<int>());
        foreach (var list in lists.Where(list => ColumnOf(list) >= 0))
        {
            var (column, sweep) = (ColumnOf(list), list.Axes[list.Spectrum.NitrogenColumn].SweepWidth ?? 0);
            var (moveH, moveN, _) = PlaneVote.Offset(
                list.Peaks.Select(peak => new Amide(peak.H!.Value, peak.N!.Value, sweep)),
                amides
            );
            foreach (
                var peak in list.Peaks.Where(peak =>
                    Math.Abs(peak.Position[column] - peak.H!.Value) > 2 * ProtonTolerance
                )
            )
            {
                var (root, other) = (
                    new Amide(peak.H!.Value + moveH, peak.N!.Value + moveN, sweep),
                    peak.Position[column] + moveH
                );
                foreach (var strip in Enumerable.Range(0, amides.Count).Where(k => Strip.Overlap(root, amides[k], 0.7)))
                {
                    sees[strip]
                        .UnionWith(
                            Enumerable
                                .Range(0, amides.Count)
                                .Where(k => Math.Abs(amides[k].H - other) < ProtonTolerance)
                        );
                }
            }
        }

        var pairs = sees.SelectMany(
                (others, strip) =>
                    others.Select(other => (First: strip, Second: other, Mutual: sees[other].Contains(strip)))
            )
            .ToList();
        if (pairs.Count == 0)
        {
            return null;
        }

        var all = (double)amides.Count * amides.Count;
        var (mutualChance, singleChance) = (
            (pairs.Count(pair => pair.Mutual) + 1) / all,
            ((2 * pairs.Count(pair => !pair.Mutual)) + 1) / all
        );
        var contacts = new Dictionary<int, double>?[amides.Count];
        foreach (var (first, second, mutual) in pairs)
        {
            (contacts[first] ??= [])[second] = (contacts[second] ??= [])[first] = Math.Max(
                1,
                (mutual ? Both / mutualChance : One / singleChance) / Neither
            );
        }

        return contacts;
    }
}
