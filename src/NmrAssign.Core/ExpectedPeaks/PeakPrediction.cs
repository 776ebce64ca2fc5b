using NmrAssign.Proteins;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>A peak that the molecule should give, with one atom for each of the experiment's axes.</summary>
/// <param name="Kind">Peaks of one kind in one list are seen at the same rate.</param>
internal sealed record PredictedPeak(Atom[] Atoms, Pathway Pathway, double Probability, string Kind)
{
    /// <summary>Whether two axes show the same atom.</summary>
    public bool IsDiagonal => Atoms.Distinct().Count() < Atoms.Length;
}

/// <summary>Derives an experiment's peaks from its pathways and the covalent structure.</summary>
internal sealed class PeakPrediction(Molecule molecule, ProtonPositions? structure = null, bool deuterated = false)
{
    /// <summary>The factor on the probability for side-chain NH protons, which exchange.</summary>
    private const double ExchangeLoss = 0.5;

    private readonly Transfers transfers = new(molecule, structure);

    /// <summary>Whether pathways through the backbone amide also run through <see cref="SideChainAmides"/>.</summary>
    public bool WithSideChainAmides { get; init; }

    /// <summary>Where two pathways give the same peak, the first counts.</summary>
    public List<PredictedPeak> Of(Experiment experiment)
    {
        var peaks = new List<PredictedPeak>();
        var seen = new HashSet<string>();
        foreach (var peak in experiment.Pathways.SelectMany(PeaksOf))
        {
            if (peak.Atoms.All(IsObservable) && seen.Add(string.Join(" ", peak.Atoms.Select(atom => atom.Index))))
            {
                peaks.Add(Classify(peak));
            }
        }

        return peaks;
    }

    /// <summary>Adds to a peak's kind what its atoms say about how often it is seen.</summary>
    private static PredictedPeak Classify(PredictedPeak peak)
    {
        var kind = peak.Kind;
        var probability = peak.Probability;
        if (peak.Atoms.Any(BelongsToSideChainNH))
        {
            kind = "exchanging";
            probability *= ExchangeLoss;
        }

        if (peak.IsDiagonal)
        {
            kind = "diagonal";
        }

        var atomClasses = string.Concat(peak.Atoms.Select(ClassOf));
        return peak with { Probability = probability, Kind = $"{kind} {atomClasses}" };
    }

    private static bool BelongsToSideChainNH(Atom atom) => atom.Carrier.Element == 'N' && atom.Carrier.Name != "N";

    /// <summary>N for a nitrogen or its proton, R for the rest of an aromatic ring, and C for any other atom.</summary>
    private static char ClassOf(Atom atom)
    {
        if (atom.Carrier.Element == 'N')
        {
            return 'N';
        }

        return atom.Template.IsAromatic ? 'R' : 'C';
    }

    private bool IsObservable(Atom atom)
    {
        var isHardlyEverAssigned = AtomPriors.Of(atom.Template) is null;
        var isDeuteron = deuterated && atom.Template.Fits("Hc");
        if (isHardlyEverAssigned || isDeuteron)
        {
            return false;
        }

        // CB is named for the sake of an unknown residue type, whose protons are not known.
        var isAmideCarbon = WithSideChainAmides && (atom.Template.Type, atom.Name) is ('N', "CG") or ('Q', "CD");
        return atom.Element == 'H' || atom.Protons.Any() || atom.Name is "C" or "CB" || isAmideCarbon;
    }

    private IEnumerable<PredictedPeak> PeaksOf(Pathway pathway) =>
        pathway.Route is null ? PeaksOfNamedAtoms(pathway) : PeaksAlongRoute(pathway, pathway.Route);

    /// <summary>For a pathway that names an atom for each axis, such as H, N and CA-1.</summary>
    private IEnumerable<PredictedPeak> PeaksOfNamedAtoms(Pathway pathway)
    {
        var kind = pathway.ToString();
        for (var position = 0; position < molecule.Sequence.Length; position++)
        {
            var atomsByAxis = pathway.RelativeAtoms.Select(relative => AtomsAt(position, relative));
            var standIns = pathway.RelativeAtoms.Select(relative =>
                SideChainAmides.StandIns(molecule, position, relative)
            );
            var ofSideChain = WithSideChainAmides ? CartesianProduct.Of(standIns) : [];
            foreach (var atoms in CartesianProduct.Of(atomsByAxis).Concat(ofSideChain))
            {
                yield return new PredictedPeak(atoms, pathway, pathway.Probability, kind);
            }
        }
    }

    private List<Atom> AtomsAt(int position, RelativeAtom relative) =>
        [.. molecule.Residue(position + relative.Offset).Where(atom => relative.Covers(atom.Name))];

    /// <summary>For a pathway that is a series of transfers. A walk holds every atom passed, recorded or not.</summary>
    private IEnumerable<PredictedPeak> PeaksAlongRoute(Pathway pathway, Route route)
    {
        var starts = molecule.Atoms.Where(atom => atom.Template.Fits(route.Steps[0].Pattern));
        var walks = starts.Select(atom => new PredictedPeak([atom], pathway, pathway.Probability, Kind: ""));
        foreach (var step in route.Steps.Skip(1))
        {
            walks = walks.SelectMany(walk => Extend(walk, step));
        }

        var stepOfAxis = Enumerable
            .Range(0, route.Steps.Count)
            .Where(step => route.Steps[step].Axis >= 0)
            .OrderBy(step => route.Steps[step].Axis)
            .ToArray();
        return walks.Select(walk => walk with { Atoms = Array.ConvertAll(stepOfAxis, step => walk.Atoms[step]) });
    }

    private IEnumerable<PredictedPeak> Extend(PredictedPeak walk, RouteStep step)
    {
        var last = walk.Atoms[walk.Atoms.Length - 1];
        foreach (var next in transfers.From(last, step.Transfer))
        {
            if (next.Atom.Template.Fits(step.Pattern))
            {
                var probability = walk.Probability * next.Probability;
                yield return new PredictedPeak(
                    [.. walk.Atoms, next.Atom],
                    walk.Pathway,
                    probability,
                    walk.Kind + next.Kind
                );
            }
        }
    }
}
