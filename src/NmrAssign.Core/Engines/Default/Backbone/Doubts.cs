using NmrAssign.SpinSystems.Strips;
using static NmrAssign.Engines.Default.Backbone.BackboneTuning;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>Says in words why a residue has no reliable call.</summary>
/// <param name="possible">For each position, the roots that were sampled there.</param>
/// <param name="calls">For each position, the one that was chosen, or null.</param>
internal sealed class Doubts(ChainModel chain, List<PossibleCall>[] possible, PossibleCall?[] calls)
{
    /// <param name="position">Of a residue that has an amide, and so is not the first.</param>
    public string At(int position)
    {
        if (calls[position] is { } call)
        {
            return string.Join(" ", About(call).DefaultIfEmpty("Its fragment is not placed with certainty."));
        }

        return possible[position].Any(IsSerious) ? "No candidate stands out." : "No spin system fits here.";
    }

    private static bool IsSerious(PossibleCall call) => call.RootProbability >= Calling.SeriousProbability;

    private IEnumerable<string> About(PossibleCall call)
    {
        var position = call.Position;
        if (BestOtherPlace(call) is { } elsewhere)
        {
            yield return $"It fits {chain.Sequence.Residues[elsewhere.Position]} too.";
        }

        if (possible[position].Any(other => other != call && IsSerious(other)))
        {
            yield return "Another spin system fits here too.";
        }

        if (!AreLinked(calls[position - 1], call))
        {
            yield return "No link to i-1.";
        }

        if (position + 1 < chain.Length && !AreLinked(call, calls[position + 1]))
        {
            yield return "No link to i+1.";
        }

        if (OverlapsAnother(call.Root))
        {
            yield return "Its amide overlaps another.";
        }
    }

    private PossibleCall? BestOtherPlace(PossibleCall call) =>
        possible
            .SelectMany(atPosition => atPosition)
            .Where(other => other.Root == call.Root && other.Position != call.Position && IsSerious(other))
            .Best(other => other.RootProbability);

    private bool AreLinked(PossibleCall? first, PossibleCall? second)
    {
        if (first is null || second is null)
        {
            return false;
        }

        var own = first.State.Reading.Own;
        var seenByNext = second.State.Reading.Previous;
        return (own.Mask & seenByNext.Mask) != 0 && chain.Links.Density(own, seenByNext) > 0;
    }

    private bool OverlapsAnother(int root) =>
        Enumerable
            .Range(0, chain.Roots.Count)
            .Any(other => other != root && Strip.Overlap(chain.Roots[other].Amide, chain.Roots[root].Amide));
}
