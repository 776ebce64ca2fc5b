using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Steps.Mapping;

/// <summary>Slides fragments along the sequence, and lets them compete for residues.</summary>
internal sealed class FragmentMapper
{
    /// <summary>The least that one spin system can fit, since it may be joined in error.</summary>
    private const double WorstFit = 1e-3;
    private const double LeastProbability = 1e-3;
    private const double LeastReadingShare = 1e-4;

    /// <summary>The prior odds that a spin system, and so a fragment per member, belongs to the sequence.</summary>
    private const double BelongingOdds = 8;
    private const int Sweeps = 20;

    private readonly IReadOnlyList<Fragment> fragments;
    private readonly SequenceModel residues;
    private readonly SpinSystemRoots roots;
    private readonly GenericResidue generic;
    private readonly LinkModel links;
    private readonly int[] firstRoots;

    private FragmentMapper(IReadOnlyList<Fragment> fragments, ProteinSequence sequence, bool deuterated)
    {
        this.fragments = fragments;
        List<SpinSystem> systems = [.. fragments.SelectMany(fragment => fragment.SpinSystems)];
        residues = new SequenceModel(sequence, SampleGuess.FromSpinSystems(systems, deuterated));
        roots = new SpinSystemRoots(systems, sequence.AmideCount, residues.Sample);
        generic = new GenericResidue(residues.Sample);
        links = LinkModel.For(systems);
        firstRoots = Collections.Make(fragments.Count, f => fragments.Take(f).Sum(fragment => fragment.Length));
    }

    /// <summary>The <paramref name="top"/> likeliest places of each fragment, or one entry saying that it fits nowhere.</summary>
    public static List<FragmentPosition> Map(
        IReadOnlyList<Fragment> fragments,
        ProteinSequence sequence,
        bool deuterated,
        int top,
        RunContext run
    )
    {
        var mapper = new FragmentMapper(fragments, sequence, deuterated);
        var fits = run.InParallel(fragments.Count, f =>
            Collections.Make(Math.Max(0, sequence.Length - fragments[f].Length + 1), start =>
                mapper.Thread(f, start).Sum(step => step.Fit)
            )
        );
        var probabilities = mapper.Compete(fits, run);
        return
        [
            .. fragments.SelectMany(
                (fragment, f) =>
                    Enumerable
                        .Range(0, fits[f].Length)
                        .Where(start => probabilities[f][start] >= LeastProbability)
                        .OrderByDescending(start => probabilities[f][start])
                        .Take(top)
                        .Select(
                            (start, rank) =>
                                new FragmentPosition(fragment, sequence, mapper.residues.Sample)
                                {
                                    Rank = rank + 1,
                                    Start = start,
                                    Score = fits[f][start],
                                    Probability = probabilities[f][start],
                                    Members = mapper.Members(f, start),
                                }
                        )
                        .DefaultIfEmpty(new FragmentPosition(fragment, sequence, mapper.residues.Sample))
            ),
        ];
    }

    /// <summary>For each member in turn, its best reading after the one before, and the log ratio of its types.</summary>
    private List<(int Reading, double Fit)> Thread(int fragment, int start)
    {
        var steps = new List<(int, double)>();
        Reading? before = null;
        for (var member = 0; member < fragments[fragment].Length; member++)
        {
            var (root, position) = (roots.Roots[firstRoots[fragment] + member], start + member);
            if (!residues.Admits(position, root.Amide))
            {
                return [(0, double.NegativeInfinity)];
            }

            var (best, highest, here, anywhere) = (0, 0.0, 0.0, 0.0);
            for (var k = 0; k < root.Readings.Length; k++)
            {
                var reading = root.Readings[k];
                if (reading.Share < LeastReadingShare)
                {
                    continue;
                }

                // What the member before has already shown of its residue is not counted again.
                var known = reading.Previous.Only(before?.Own.Mask ?? 0);
                var linked =
                    reading.Share
                    * (
                        before is null
                            ? 1
                            : links.Ratio(before.Own, reading.Previous, shifts => generic.Density(shifts))
                    );
                var fit =
                    linked
                    * residues.TypeRatio(position, root.Amide, reading, generic)
                    * generic.Density(known)
                    / Math.Max(1e-30, residues.Previous(position).Density(known));
                (here, anywhere) = (here + fit, anywhere + linked);
                (best, highest) = fit > highest ? (k, fit) : (best, highest);
            }

            before = root.Readings[best];
            steps.Add((best, Math.Log(WorstFit + (here / anywhere))));
        }

        return steps;
    }

    /// <summary>Each fragment in turn takes its places in proportion to their fit and to how free the others leave them.</summary>
    private double[][] Compete(double[][] fits, RunContext run)
    {
        var length = residues.Sequence.Length;
        var probabilities = fits.Select(places => new double[places.Length]).ToArray();
        var occupancy = new double[length];
        void Occupy(int f, double sign)
        {
            for (var start = 0; start < fits[f].Length; start++)
            {
                for (var member = 0; member < fragments[f].Length; member++)
                {
                    occupancy[start + member] += sign * probabilities[f][start];
                }
            }
        }

        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            foreach (
                var f in Enumerable
                    .Range(0, fragments.Count)
                    .Where(f => fits[f].Length > 0)
                    .OrderByDescending(f => fits[f].Max())
            )
            {
                Occupy(f, -1);
                var openings = Math.Max(1, residues.Sequence.AmideCount - occupancy.Sum());
                var backbone = fragments[f].SpinSystems.Max(system => system.BackboneProbability ?? 1);
                var prior = Math.Log(1e-9 + (BelongingOdds * fragments[f].Length * backbone / openings));

                // A stretch is as free as its most contested residue; a product would count one rival many times.
                var scores = Collections.Make(fits[f].Length, start =>
                    fits[f][start]
                    + prior
                    + Math.Log(
                        Math.Max(
                            1e-6,
                            1 - Enumerable.Range(start, fragments[f].Length).Max(position => occupancy[position])
                        )
                    )
                );
                var top = Math.Max(0, scores.Max());
                var total = Math.Exp(-top) + scores.Sum(score => Math.Exp(score - top));
                probabilities[f] = [.. scores.Select(score => Math.Exp(score - top) / total)];
                Occupy(f, 1);
            }
        }

        return probabilities;
    }

    /// <summary>At each link, the end of the fragment that fits less is doubted as far as the link and its own fit allow.</summary>
    private List<(SpinSystem, double)> Members(int fragment, int start)
    {
        var steps = Thread(fragment, start);
        var belonging = Collections.Make(steps.Count, _ => 1.0);
        for (var cut = 1; cut < steps.Count; cut++)
        {
            var (head, tail) = (steps.Take(cut).Sum(step => step.Fit), steps.Skip(cut).Sum(step => step.Fit));
            var link = Math.Min(0.99, fragments[fragment].Links[cut - 1].Probability);
            var holds = link / (link + ((1 - link) * Math.Exp(-Math.Min(head, tail))));
            foreach (var member in head < tail ? Enumerable.Range(0, cut) : Enumerable.Range(cut, steps.Count - cut))
            {
                belonging[member] *= holds;
            }
        }

        return
        [
            .. steps.Select(
                (step, member) => (roots.Build(firstRoots[fragment] + member, step.Reading), belonging[member])
            ),
        ];
    }
}
