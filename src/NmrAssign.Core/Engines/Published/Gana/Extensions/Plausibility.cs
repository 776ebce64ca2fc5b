using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Published.Gana.Extensions;

/// <summary>
/// Our addition to the paper's fitness: the log likelihood ratios of each group's shifts for its residue, and of each
/// link. The fitness knows only five grades of link and eight categories of residue, and so scores many wrong
/// chromosomes as high as the right one.
/// </summary>
internal sealed class Plausibility
{
    /// <summary>By position, then group; 0 where the group is no candidate.</summary>
    private readonly float[][] typing;

    /// <summary>By left group, then right group; 0 where they do not connect.</summary>
    private readonly float[][] linking;

    /// <param name="weight">The factor on every log likelihood ratio.</param>
    public Plausibility(
        IReadOnlyList<SpinSystemGroup> groups,
        CandidateLists candidates,
        AdjacencyLists links,
        Calibration calibration,
        double weight,
        RunContext run
    )
    {
        var generic = new GenericResidue(calibration.Residues.Sample);
        var evidence = run.InParallel(groups.Count, group => new TypeEvidence(groups[group], generic));
        Func<LinkShifts, double> genericDensity = shifts => generic.Density(shifts);

        float Linking(int left, int right)
        {
            if (!links.Connect(left, right))
            {
                return 0;
            }

            var ratio = LinkRatio(groups[left], groups[right], calibration.LinkModel, genericDensity);
            return (float)(weight * Math.Log(ratio));
        }

        float Typing(int position, int group)
        {
            if (!candidates.Contain(position, group))
            {
                return 0;
            }

            var ratio = evidence[group].Ratio(calibration.Residues, position);
            return (float)(weight * Math.Log(GanaTuning.TypingRatioFloor + ratio));
        }

        linking = run.InParallel(groups.Count, left => Collections.Make(groups.Count, right => Linking(left, right)));
        typing = run.InParallel(candidates.ResidueCount, position =>
            Collections.Make(groups.Count, group => Typing(position, group))
        );
    }

    /// <summary>How well a group's shifts suit a residue, whatever its neighbours' groups are.</summary>
    public float OfPlacing(int position, int group) => typing[position][group];

    public double Of(int[] genes)
    {
        double total = 0;
        var previous = Gene.Empty;
        for (var position = 0; position < genes.Length; position++)
        {
            var gene = genes[position];
            if (Gene.IsGroup(gene))
            {
                var link = Gene.IsGroup(previous) ? linking[previous][gene] : 0;
                total += typing[position][gene] + link;
            }

            previous = gene;
        }

        return total;
    }

    /// <summary>The likelihood ratio of the best-matching pair of alternatives.</summary>
    private static double LinkRatio(
        SpinSystemGroup left,
        SpinSystemGroup right,
        LinkModel model,
        Func<LinkShifts, double> genericDensity
    ) => left.Intra.Max(intra => right.Inter.Max(inter => model.Ratio(intra, inter, genericDensity)));

    /// <summary>A group, with the density that each of its alternatives has for a residue of unknown type.</summary>
    private sealed class TypeEvidence
    {
        private readonly SpinSystemGroup group;
        private readonly Amide amide;
        private readonly double[] genericIntra;
        private readonly double[] genericInter;

        public TypeEvidence(SpinSystemGroup group, GenericResidue generic)
        {
            this.group = group;
            amide = group.System.H is null ? Amide.Unseen : group.System.Amide;
            genericIntra = Array.ConvertAll(group.Intra, shifts => generic.Density(amide) * generic.Density(shifts));
            genericInter = Array.ConvertAll(group.Inter, shifts => generic.Density(shifts));
        }

        /// <summary>The likelihood ratio of the best alternatives for this residue, against any residue.</summary>
        public double Ratio(SequenceModel residues, int position)
        {
            var own = residues.Own(position);
            var previous = residues.Previous(position);
            var intraRatio = group.Intra.Select((shifts, k) => own.Density(amide, shifts) / genericIntra[k]).Max();
            var interRatio = group.Inter.Select((shifts, k) => previous.Density(shifts) / genericInter[k]).Max();

            // The preceding residue has half the weight: its own group usually shows the same shifts again.
            return intraRatio * Math.Sqrt(interRatio) * (group.System.BackboneProbability ?? 1);
        }
    }
}
