using NmrAssign.Proteins;
using NmrAssign.Spectra;
using NmrAssign.Statistics;

namespace NmrAssign.ExpectedPeaks;

/// <summary>A peak that the molecule should give, with one atom for each of the experiment's axes.</summary>
/// <param name="Kind">Peaks of one kind in one list are seen at the same rate.</param>
internal sealed record PredictedPeak(Atom[] Atoms, Pathway Pathway, double Probability, string Kind);

/// <summary>Derives an experiment's peaks from its pathways and the covalent structure.</summary>
internal sealed class PeakPrediction(Molecule molecule, ProtonPositions? structure = null, bool deuterated = false)
{
    /// <summary>The factor for side-chain NH protons, which exchange.</summary>
    private const double ExchangeLoss = 0.5;

    private readonly Transfers transfers = new(molecule, structure);

    /// <summary>Where two pathways give the same peak, the first counts.</summary>
    public List<PredictedPeak> Of(Experiment experiment) =>
        [
            .. experiment
                .Pathways.SelectMany(pathway =>
                    pathway.Route is null ? Listed(pathway) : Walked(pathway, pathway.Route)
                )
                .Where(peak => peak.Atoms.All(IsObservable))
                .GroupBy(
                    peak => string.Join(" ", peak.Atoms.Select(atom => atom.Index)),
                    (_, same) => Described(same.First())
                ),
        ];

    private static PredictedPeak Described(PredictedPeak peak)
    {
        var exchanges = peak.Atoms.Any(atom => atom.Carrier.Element == 'N' && atom.Carrier.Name != "N");
        var traits = peak.Atoms.Select(atom =>
            atom.Carrier.Element == 'N' ? 'N'
            : atom.Template.IsAromatic ? 'R'
            : 'C'
        );
        var kind =
            peak.Atoms.Distinct().Count() < peak.Atoms.Length ? "diagonal"
            : exchanges ? "exchanging"
            : peak.Kind;
        return peak with
        {
            Probability = peak.Probability * (exchanges ? ExchangeLoss : 1),
            Kind = $"{kind} {string.Concat(traits)}",
        };
    }

    private bool IsObservable(Atom atom) =>
        AtomPriors.Of(atom.Template) is not null
        && !(deuterated && atom.Template.Fits("Hc"))
        && (atom.Name == "C" || atom.Element == 'H' || atom.Protons.Any() || atom.Name == "CB");

    private IEnumerable<PredictedPeak> Listed(Pathway pathway) =>
        Enumerable
            .Range(0, molecule.Sequence.Length)
            .SelectMany(position =>
                pathway
                    .RelativeAtoms.Aggregate<RelativeAtom, IEnumerable<Atom[]>>(
                        [
                            [],
                        ],
                        (starts, next) =>
                            starts.SelectMany(start =>
                                molecule
                                    .Residue(position + next.Offset)
                                    .Where(atom => next.Covers(atom.Name))
                                    .Select(atom => (Atom[])[.. start, atom])
                            )
                    )
                    .Select(atoms => new PredictedPeak(atoms, pathway, pathway.Probability, pathway.ToString()))
            );

    private IEnumerable<PredictedPeak> Walked(Pathway pathway, Route route)
    {
        var walks = molecule
            .Atoms.Where(atom => atom.Template.Fits(route.Steps[0].Pattern))
            .Select(atom => (Atom[])[atom])
            .Select(atoms => new PredictedPeak(atoms, pathway, pathway.Probability, ""));
        foreach (var step in route.Steps.Skip(1))
        {
            walks = walks.SelectMany(walk =>
                transfers
                    .From(walk.Atoms[walk.Atoms.Length - 1], step.Transfer)
                    .Where(next => next.Atom.Template.Fits(step.Pattern))
                    .Select(next => new PredictedPeak(
                        [.. walk.Atoms, next.Atom],
                        pathway,
                        walk.Probability * next.Probability,
                        walk.Kind + next.Kind
                    ))
            );
        }

        var recorded = Enumerable
            .Range(0, route.Steps.Count)
            .Where(k => route.Steps[k].Axis >= 0)
            .OrderBy(k => route.Steps[k].Axis)
            .ToList();
        return walks.Select(walk => walk with { Atoms = [.. recorded.Select(k => walk.Atoms[k])] });
    }
}
