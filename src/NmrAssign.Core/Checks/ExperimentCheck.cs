using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Finds lists whose strips hold other atoms, or other residues' atoms, than their experiment gives.</summary>
/// <param name="known">The experiments that a misnamed list may really be.</param>
internal sealed class ExperimentCheck(StripSurvey survey, IReadOnlyList<Experiment> known)
{
    private const string Name = "Experiment";

    /// <summary>Ser and Thr CB pass for CA, and Gly CA for CB, in fewer strips than this share.</summary>
    private const double ShownShare = 0.2;

    /// <summary>A share of strips or peaks that noise and overlap do not reach.</summary>
    private const double ClearShare = 0.7;

    /// <summary>The share of strips that must hold the peaks of two residues for a list to show both.</summary>
    private const double DoubledShare = 0.6;

    /// <summary>Peaks of two lists are the same within this share of their atom's resolution.</summary>
    private const double SamePeakReach = 0.75;

    public IEnumerable<PeakListFinding> Run() =>
        survey
            .Lists.Where(list => StripSurvey.IsPlain(list) && StripsOf(list).Count >= StripSurvey.Fewest)
            .Select(Check)
            .OfType<PeakListFinding>();

    /// <summary>Whether the list's experiment shows the amide's own residue, and not only the one before.</summary>
    private static bool ClaimsOwnResidue(StripList list) =>
        StripSurvey.UsualChannels(list).Any(channel => !channel.IsPrevious);

    /// <summary>The linking atoms that the list's experiment shows.</summary>
    private static List<int> ClaimedAtoms(StripList list) =>
        [.. StripSurvey.UsualChannels(list).Select(channel => channel.Atom).Distinct().OrderBy(atom => atom)];

    private static string Names(IEnumerable<int> atoms) =>
        string.Join(" and ", atoms.Select(atom => LinkAtom.Names[atom]));

    /// <summary>The list's peaks at each amide where it has any.</summary>
    private List<List<StripPeak>> StripsOf(StripList list) =>
        [.. survey.Strips.Select(strip => strip[list].ToList()).Where(peaks => peaks.Count > 0)];

    private PeakListFinding? Check(StripList list)
    {
        var claimed = ClaimedAtoms(list);
        var shown = ShownAtoms(list);
        if (shown.Count > 0 && !shown.SequenceEqual(claimed))
        {
            var evidence = $"Its strips show {Names(shown)}, but a {list.Source.Experiment} shows {Names(claimed)}.";
            return Misnamed(list, evidence, shown, withOwnResidue: ClaimsOwnResidue(list));
        }

        return ClaimsOwnResidue(list) ? CheckOwnResidueIsShown(list) : CheckOwnResidueIsAbsent(list);
    }

    /// <summary>The linking atoms that the positions of the list's peaks point to.</summary>
    private List<int> ShownAtoms(StripList list)
    {
        var strips = StripsOf(list);
        var claimed = ClaimedAtoms(list);
        var hasOppositeSigns = survey.PositiveShares(list) is { AreOpposite: true };
        bool IsShown(int atom)
        {
            var share = strips.Count(peaks => peaks.Any(peak => survey.AtomOf(peak) == atom)) / (double)strips.Count;

            // Noise can lie anywhere, so an atom that is not claimed must be in most strips, or show by its sign.
            return share > (claimed.Contains(atom) || hasOppositeSigns ? ShownShare : ClearShare);
        }

        return [.. Enumerable.Range(0, LinkAtom.Count).Where(IsShown)];
    }

    private PeakListFinding? CheckOwnResidueIsAbsent(StripList list)
    {
        if (!HoldsTwoResidues(list))
        {
            return null;
        }

        var evidence = $"Most of its strips hold twice the peaks of a {list.Source.Experiment}.";
        return Misnamed(list, evidence, ClaimedAtoms(list), withOwnResidue: true);
    }

    private PeakListFinding? CheckOwnResidueIsShown(StripList list)
    {
        var claimed = ClaimedAtoms(list);
        var partners = SequentialPartners(list);
        foreach (var partner in partners)
        {
            // Where the partner is the misnamed one, this list is still wrong if it holds only one residue's peaks.
            var share = ShareAlsoIn(list, partner);
            if (share > ClearShare && (!HoldsTwoResidues(partner) || HoldsOneResidue(list)))
            {
                var evidence = Invariant($"{100 * share:F0}% of its peaks are those of {partner.Source.Name}.");
                return Misnamed(list, evidence, claimed, withOwnResidue: false);
            }
        }

        var hasOneSign = survey.PositiveShares(list) is { AreOpposite: false };
        if (hasOneSign && partners.Find(partner => IsFullerWithBothSigns(partner, list)) is { } signed)
        {
            var evidence =
                $"Its CA and CB have the same sign, while {signed.Source.Name} has both signs and more peaks.";
            return Misnamed(list, $"{evidence} The two may be swapped.", claimed, withOwnResidue: false);
        }

        if (partners.Count == 0 && claimed.Count > 1 && hasOneSign && HoldsOneResidue(list))
        {
            var experiment = list.Source.Experiment;
            var evidence = $"Its strips hold half the peaks of a {experiment}, and CA and CB have the same sign.";
            return Misnamed(list, evidence, claimed, withOwnResidue: false);
        }

        return null;
    }

    /// <summary>The lists that claim some of the same atoms, but only of the residue before.</summary>
    private List<StripList> SequentialPartners(StripList list)
    {
        var claimed = ClaimedAtoms(list);
        var sequential = survey.Lists.Where(other => StripSurvey.IsPlain(other) && !ClaimsOwnResidue(other));
        return [.. sequential.Where(other => ClaimedAtoms(other).Intersect(claimed).Any())];
    }

    /// <summary>Tells a swap even where the peaks of the residue before are too weak to compare the lists.</summary>
    private bool IsFullerWithBothSigns(StripList partner, StripList list) =>
        partner.Peaks.Count > list.Peaks.Count && survey.PositiveShares(partner) is { AreOpposite: true };

    private bool HoldsOneResidue(StripList list)
    {
        var strips = StripsOf(list);
        var atoms = ClaimedAtoms(list).Count;
        return strips.Count(peaks => peaks.Count <= atoms) > ClearShare * strips.Count;
    }

    /// <summary>Noise adds any number of peaks to a strip; a second residue adds one for each atom.</summary>
    private bool HoldsTwoResidues(StripList list)
    {
        var strips = StripsOf(list);
        var atoms = ClaimedAtoms(list).Count;
        return strips.Count(peaks => peaks.Count > atoms && peaks.Count <= 2 * atoms) > DoubledShare * strips.Count;
    }

    /// <summary>
    /// The share of a list's peaks that its partner shows too: half at most, if the list also shows the own residue.
    /// </summary>
    private double ShareAlsoIn(StripList list, StripList partner)
    {
        var atom = ClaimedAtoms(list).Intersect(ClaimedAtoms(partner)).First();
        var reach = SamePeakReach * AtomScales.Resolution(atom);
        var compared = 0;
        var shared = 0;
        foreach (var strip in survey.Strips.Where(strip => strip[partner].Any()))
        {
            var peaks = strip[list].Where(peak => survey.AtomOf(peak) == atom).ToList();
            compared += peaks.Count;
            shared += peaks.Count(peak => strip[partner].Any(other => Math.Abs(other.X - peak.X) < reach));
        }

        return compared < StripSurvey.Fewest ? 0 : shared / (double)compared;
    }

    /// <param name="atoms">The linking atoms that the list seems to show.</param>
    /// <param name="withOwnResidue">Whether it seems to show them for the amide's own residue too.</param>
    private PeakListFinding Misnamed(StripList list, string evidence, List<int> atoms, bool withOwnResidue)
    {
        if (ExperimentShowing(atoms, withOwnResidue) is not { } likely)
        {
            const string Advice = "Say what it is with Import-PeakList -Experiment.";
            return new PeakListFinding(list.Source, Name, FindingSeverity.Error, evidence, Advice);
        }

        var message = $"{evidence} It looks like a {likely}.";
        var advice = $"If it is one, rename the file or import it with -Experiment '{likely}'.";
        return new PeakListFinding(list.Source, Name, FindingSeverity.Error, message, advice);
    }

    private Experiment? ExperimentShowing(List<int> atoms, bool withOwnResidue)
    {
        HashSet<RelativeAtom> wanted = [RelativeAtom.AmideProton, RelativeAtom.AmideNitrogen];
        foreach (var atom in atoms)
        {
            wanted.Add(new RelativeAtom(LinkAtom.Names[atom], -1));
            if (withOwnResidue)
            {
                wanted.Add(new RelativeAtom(LinkAtom.Names[atom], 0));
            }
        }

        bool ShowsJustThose(Experiment experiment) =>
            wanted.SetEquals(StripSurvey.UsualPathways(experiment).SelectMany(pathway => pathway.RelativeAtoms));

        return known.FirstOrDefault(experiment => experiment.Dimensions == 3 && ShowsJustThose(experiment));
    }
}
