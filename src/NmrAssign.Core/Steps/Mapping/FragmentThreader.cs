using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Prediction;
using NmrAssign.Steps.Linking;
using NmrAssign.Steps.Typing;

namespace NmrAssign.Steps.Mapping;

/// <summary>Threads a fragment onto a stretch of the sequence, choosing each member's reading greedily.</summary>
internal sealed class FragmentThreader
{
    /// <summary>The least that one spin system can fit, since it may be joined in error.</summary>
    private const double WorstFit = 1e-3;
    private const double LeastReadingShare = 1e-4;
    private const double LeastDensity = 1e-30;

    /// <summary>No link is so sure that a misfit cannot break it.</summary>
    private const double MostLinkProbability = 0.99;

    private readonly IReadOnlyList<Fragment> fragments;
    private readonly SequenceModel residues;
    private readonly SpinSystemRoots roots;
    private readonly GenericResidue generic;
    private readonly Func<LinkShifts, double> genericDensity;
    private readonly LinkModel links;

    /// <summary>For each fragment, the index of its first member among the roots.</summary>
    private readonly int[] firstRoots;

    /// <param name="predicted">From a structure; null without one.</param>
    public FragmentThreader(
        IReadOnlyList<Fragment> fragments,
        ProteinSequence sequence,
        bool deuterated,
        PredictedResidue[]? predicted
    )
    {
        this.fragments = fragments;
        List<SpinSystem> systems = [.. fragments.SelectMany(fragment => fragment.SpinSystems)];
        var sample = SampleGuess.FromSpinSystems(systems, deuterated);
        roots = new SpinSystemRoots(systems, sequence.AmideCount, sample);
        var known = predicted is null
            ? null
            : SampleGuess.Referenced(KnownShifts.Of(predicted, sequence, deuterated), roots.Roots);
        residues = new SequenceModel(sequence, sample, known is null ? null : Expectations.Of(sequence, known));
        generic = new GenericResidue(Sample);
        genericDensity = shifts => generic.Density(shifts);
        links = LinkModel.For(systems);
        firstRoots = Collections.Make(fragments.Count, f => fragments.Take(f).Sum(fragment => fragment.Length));
    }

    public Sample Sample => residues.Sample;

    /// <summary>
    /// For each start, the log of how much better the fragment fits there than at arbitrary residues.
    /// </summary>
    public double[] Fits(int fragment)
    {
        var startCount = Math.Max(0, residues.Sequence.Length - fragments[fragment].Length + 1);
        return Collections.Make(startCount, start => Thread(fragment, start).Sum(member => member.Fit));
    }

    /// <summary>
    /// Each member as it is best read, with the probability that it belongs to the fragment. At each link, the end of
    /// the fragment that fits less is doubted as far as the link and that end's own fit allow.
    /// </summary>
    public List<(SpinSystem System, double Belonging)> Members(int fragment, int start)
    {
        var members = Thread(fragment, start);
        var belonging = Collections.Make(members.Count, _ => 1.0);
        for (var cut = 1; cut < members.Count; cut++)
        {
            var headFit = members.Take(cut).Sum(member => member.Fit);
            var tailFit = members.Skip(cut).Sum(member => member.Fit);
            var prior = Math.Min(MostLinkProbability, fragments[fragment].Links[cut - 1].Probability);
            var posterior = prior / (prior + ((1 - prior) * Math.Exp(-Math.Min(headFit, tailFit))));
            var weakerEnd = headFit < tailFit ? Enumerable.Range(0, cut) : Enumerable.Range(cut, members.Count - cut);
            foreach (var m in weakerEnd)
            {
                belonging[m] *= posterior;
            }
        }

        return
        [
            .. members.Select((member, m) => (roots.Build(firstRoots[fragment] + m, member.Reading), belonging[m])),
        ];
    }

    /// <summary>One entry for each member; or a single impossible one, if a residue cannot take its member.</summary>
    private List<MemberFit> Thread(int fragment, int start)
    {
        var members = new List<MemberFit>();
        Reading? before = null;
        for (var m = 0; m < fragments[fragment].Length; m++)
        {
            var root = roots.Roots[firstRoots[fragment] + m];
            if (!residues.Admits(start + m, root.Amide))
            {
                return [new MemberFit(Reading: 0, double.NegativeInfinity)];
            }

            var member = FitMember(root, start + m, before);
            members.Add(member);
            before = root.Readings[member.Reading];
        }

        return members;
    }

    /// <param name="before">The reading chosen for the member before; null for the first member.</param>
    private MemberFit FitMember(Root root, int position, Reading? before)
    {
        var best = 0;
        double highest = 0;
        double totalHere = 0;
        double totalAnywhere = 0;
        for (var k = 0; k < root.Readings.Length; k++)
        {
            var reading = root.Readings[k];
            if (reading.Share < LeastReadingShare)
            {
                continue;
            }

            var linkRatio = before is null ? 1 : links.Ratio(before.Own, reading.Previous, genericDensity);
            var anywhere = reading.Share * linkRatio;

            // What the member before has already shown of its residue is not counted again.
            var known = reading.Previous.Only(before?.Own.Mask ?? 0);
            var knownDensity = Math.Max(LeastDensity, residues.Previous(position).Density(known));
            var typeRatio = residues.TypeRatio(position, root.Amide, reading, generic);
            var here = anywhere * typeRatio * generic.Density(known) / knownDensity;

            totalHere += here;
            totalAnywhere += anywhere;
            if (here > highest)
            {
                best = k;
                highest = here;
            }
        }

        return new MemberFit(best, Math.Log(WorstFit + (totalHere / totalAnywhere)));
    }

    /// <summary>The index of a member's best reading, and the log ratio of its fit to the residue types.</summary>
    private readonly record struct MemberFit(int Reading, double Fit);
}
