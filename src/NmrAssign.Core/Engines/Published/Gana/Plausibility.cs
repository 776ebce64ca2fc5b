using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Engines.Published.Gana;

/// <summary>
/// Our addition to the paper's fitness, which knows five grades of link and eight classes of residue, and so scores many
/// wrong chromosomes as high as the right one: the log likelihood ratios of each group's shifts for its residue, and of each link.
/// </summary>
internal sealed class Plausibility
{
    private const double LeastRatio = 0.01;

    private readonly float[][] typing;
    private readonly float[][] linking;

    public Plausibility(
        IReadOnlyList<SpinSystemGroup> groups,
        CandidateLists candidates,
        AdjacencyLists links,
        SequenceModel residues,
        LinkModel model,
        double weight,
        RunContext run
    )
    {
        var generic = new GenericResidue(residues.Sample);
        var amides = groups.Select(group => group.System.H is null ? Amide.Unseen : group.System.Amide).ToArray();
        var backgrounds = run.InParallel(groups.Count, group =>
            (
                Intra: Array.ConvertAll(groups[group].Intra, shifts =>
                    generic.Density(amides[group]) * generic.Density(shifts)
                ),
                Inter: Array.ConvertAll(groups[group].Inter, shifts => generic.Density(shifts))
            )
        );
        double Ratio(int position, int group) =>
            groups[group]
                .Intra.Select(
                    (shifts, k) => residues.Own(position).Density(amides[group], shifts) / backgrounds[group].Intra[k]
                )
                .Max()
            * Math.Sqrt(
                groups[group]
                    .Inter.Select(
                        (shifts, k) => residues.Previous(position).Density(shifts) / backgrounds[group].Inter[k]
                    )
                    .Max()
            )
            * (groups[group].System.BackboneProbability ?? 1);

        Func<LinkShifts, double> chance = shifts => generic.Density(shifts);
        linking = run.InParallel(groups.Count, left =>
            Collections.Make(groups.Count, right =>
                !links.Connect(left, right)
                    ? 0
                    : (float)(
                        weight
                        * Math.Log(
                            groups[left]
                                .Intra.Max(own => groups[right].Inter.Max(next => model.Ratio(own, next, chance)))
                        )
                    )
            )
        );
        typing = run.InParallel(candidates.Length, position =>
            Collections.Make(groups.Count, group =>
                candidates.Hold(position, group) ? (float)(weight * Math.Log(LeastRatio + Ratio(position, group))) : 0
            )
        );
    }

    public float Typing(int position, int group) => typing[position][group];

    public double Of(int[] genes)
    {
        double total = 0;
        for (var position = 0; position < genes.Length; position++)
        {
            total +=
                genes[position] < 0
                    ? 0
                    : typing[position][genes[position]]
                        + (
                            position > 0 && genes[position - 1] >= 0 ? linking[genes[position - 1]][genes[position]] : 0
                        );
        }

        return total;
    }
}
