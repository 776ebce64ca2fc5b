using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;
using static NmrAssign.Engines.Default.Transfer.TransferTuning;

namespace NmrAssign.Engines.Default.Transfer;

/// <summary>The amides of the new spectrum, and what else than a site each may be.</summary>
internal sealed class SeenAmides
{
    /// <summary>For each amide, the intensity per ppm squared of peaks there that are no backbone amide.</summary>
    private readonly double[] strayIntensities;

    /// <summary>For each amide, the density per ppm squared of a backbone amide there.</summary>
    private readonly double[] usualDensities;

    /// <summary>How many more backbone amides there are than sites; negative if there are fewer.</summary>
    private readonly double surplus;

    public SeenAmides(AssignmentRequest request, Sites sites, AssignmentBuilder builder)
    {
        var data = new RegisteredLists(
            [.. request.Lists.Where(list => StripList.From(list) is not null)],
            request.Run,
            builder.Warn
        );
        var grouping = new PeakGrouping(data, request.Deuterated, request.Run);
        var presenter = new SpinSystemBuilder(grouping);
        Systems = Collections.Make(grouping.Roots.Count, root => presenter.Build(root, readingIndex: 0));
        Amides = [.. grouping.Roots.Select(root => root.Amide)];
        Rules = request.Knowledge.IsEmpty
            ? null
            : new PlacementRules(request.Knowledge, request.Sequence, Systems, builder.Warn);
        builder.Corrections.AddRange(data.Corrections());

        var generic = new GenericResidue(grouping.Sample);
        usualDensities = Array.ConvertAll(Amides, amide => generic.Density(amide));
        strayIntensities =
        [
            .. grouping.Roots.Zip(usualDensities, (root, density) => Amides.Length * density * StrayOdds(root)),
        ];
        surplus = grouping.Roots.Sum(root => root.BackboneProbability) - sites.Count;
    }

    public SpinSystem[] Systems { get; }

    public Amide[] Amides { get; }

    /// <summary>Null when the user knows nothing beforehand.</summary>
    public PlacementRules? Rules { get; }

    public bool IsPinned(int position) => Rules is not null && Rules.SystemAt(position) != PlacementRules.NotPinned;

    /// <summary>
    /// The factor on a site taking a peak. The first explains what would else be a stray, or the amide of a residue
    /// without a prior, or of one that has moved out of reach. A further site must happen to overlap with it.
    /// </summary>
    public double Claim(int amide, bool isTaken, int vanished) =>
        isTaken
            ? Presence.MergingArea
            : 1 / (strayIntensities[amide] + ((Math.Max(1, surplus + vanished)) * usualDensities[amide]));

    private static double StrayOdds(Root root) =>
        Presence.StrayFactor
        * (1 - root.BackboneProbability)
        / Math.Max(Presence.LeastBackboneProbability, root.BackboneProbability);
}
