using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Finds lists whose strips hold other atoms, or other residues' atoms, than their experiment gives.</summary>
internal sealed class ExperimentCheck(StripSurvey survey, IReadOnlyList<Experiment> known)
{
    /// <summary>Ser and Thr CB pass for CA, and Gly CA for CB, in fewer strips than this share.</summary>
    private const double ShownShare = 0.2;
    private const double ClearShare = 0.7;

    public IEnumerable<PeakListFinding> Run() =>
        survey
            .Lists.Where(list => IsPlain(list) && StripsOf(list).Count >= StripSurvey.Fewest)
            .Select(Judge)
            .OfType<PeakListFinding>();

    private static bool IsPlain(StripList list) => list is { X.Sweep: 0, Bystanders: [] };

    private static bool ClaimsOwn(StripList list) => StripSurvey.Usual(list).Any(channel => !channel.IsPrevious);

    private static List<int> ClaimedAtoms(StripList list) =>
        [.. StripSurvey.Usual(list).Select(channel => channel.Atom).Distinct().OrderBy(atom => atom)];

    private static string Names(IEnumerable<int> atoms) =>
        string.Join(" and ", atoms.Select(atom => LinkAtom.Names[atom]));

    private List<List<StripPeak>> StripsOf(StripList list) =>
        [.. survey.Strips.Select(strip => strip[list].ToList()).Where(peaks => peaks.Count > 0)];

    private PeakListFinding? Judge(StripList list)
    {
        var (strips, claimed, own) = (StripsOf(list), ClaimedAtoms(list), ClaimsOwn(list));
        double Share(int atom) =>
            strips.Count(peaks => peaks.Any(peak => survey.AtomOf(peak) == atom)) / (double)strips.Count;

        // Noise can lie anywhere, so an atom that is not claimed must be in most strips, or show by its sign.
        var opposite = survey.PositiveShares(list) is { } signs ? SignCheck.AreOpposite(signs) : (bool?)null;
        var shown = Enumerable
            .Range(0, LinkAtom.Count)
            .Where(atom => Share(atom) > (claimed.Contains(atom) || opposite == true ? ShownShare : ClearShare))
            .ToList();
        if (shown.Count > 0 && !shown.SequenceEqual(claimed))
        {
            return Finding(
                list,
                $"Its strips show {Names(shown)}, but a {list.Source.Experiment} shows {Names(claimed)}.",
                shown,
                own
            );
        }

        if (!own)
        {
            return IsDoubled(list)
                ? Finding(
                    list,
                    $"Most of its strips hold twice the peaks of a {list.Source.Experiment}.",
                    claimed,
                    true
                )
                : null;
        }

        var partners = survey
            .Lists.Where(other => IsPlain(other) && !ClaimsOwn(other) && ClaimedAtoms(other).Intersect(claimed).Any())
            .ToList();
        foreach (var other in partners)
        {
            // Where the partner is the misnamed one, this list is still wrong if it has no more peaks than one residue gives.
            if (Coincidence(list, other) is > ClearShare and var share && (!IsDoubled(other) || IsHalved(list)))
            {
                return Finding(
                    list,
                    Invariant($"{100 * share:F0}% of its peaks are those of {other.Source.Name}."),
                    claimed,
                    false
                );
            }
        }

        return partners.Count == 0 && claimed.Count > 1 && opposite == false && IsHalved(list)
            ? Finding(
                list,
                $"Its strips hold half the peaks of a {list.Source.Experiment}, and CA and CB have the same sign.",
                claimed,
                false
            )
            : null;
    }

    private bool IsHalved(StripList list) =>
        StripsOf(list) is var strips
        && strips.Count(peaks => peaks.Count <= ClaimedAtoms(list).Count) > ClearShare * strips.Count;

    /// <summary>Noise adds any number of peaks to a strip; a second residue adds one for each atom.</summary>
    private bool IsDoubled(StripList list)
    {
        var (strips, atoms) = (StripsOf(list), ClaimedAtoms(list).Count);
        return strips.Count(peaks => peaks.Count > atoms && peaks.Count <= 2 * atoms) > 0.6 * strips.Count;
    }

    /// <summary>The share of a list's peaks that the other shows too: half at most, if it also shows the own residue.</summary>
    private double Coincidence(StripList list, StripList other)
    {
        var atom = ClaimedAtoms(list).Intersect(ClaimedAtoms(other)).First();
        var verdicts = survey
            .Strips.Where(strip => strip[other].Any())
            .SelectMany(strip =>
                strip[list]
                    .Where(peak => survey.AtomOf(peak) == atom)
                    .Select(peak =>
                        strip[other].Any(theirs => Math.Abs(theirs.X - peak.X) < 0.75 * AtomScales.Resolution(atom))
                    )
            )
            .ToList();
        return verdicts.Count < StripSurvey.Fewest ? 0 : verdicts.Count(same => same) / (double)verdicts.Count;
    }

    private PeakListFinding Finding(StripList list, string evidence, List<int> atoms, bool own)
    {
        var wanted = new HashSet<RelativeAtom>(
            atoms.SelectMany(atom =>
                Enumerable.Range(-1, own ? 2 : 1).Select(offset => new RelativeAtom(LinkAtom.Names[atom], offset))
            )
        )
        {
            RelativeAtom.AmideProton,
            RelativeAtom.AmideNitrogen,
        };
        var likely = known.FirstOrDefault(experiment =>
            experiment.Dimensions == 3
            && wanted.SetEquals(
                experiment
                    .Pathways.Where(pathway => pathway.Probability >= StripSurvey.UsualPathway)
                    .SelectMany(pathway => pathway.RelativeAtoms)
            )
        );
        return new(
            list.Source,
            "Experiment",
            FindingSeverity.Error,
            likely is null ? evidence : $"{evidence} It looks like a {likely}.",
            likely is null
                ? "Say what it is with Import-PeakList -Experiment."
                : $"If it is one, rename the file or import it with -Experiment '{likely}'."
        );
    }
}
