using NmrAssign.Proteins;
using NmrAssign.Results;
using NmrAssign.Steps.Linking;
using Tuning = NmrAssign.Engines.Published.Mba.MbaTuning.Input;

namespace NmrAssign.Engines.Published.Mba.Extensions;

/// <summary>The model trusts its input. These checks keep out, or warn of, what would lead it astray.</summary>
internal static class InputChecks
{
    /// <summary>
    /// Whether the search gets a spin system. The penalty would fill any gap with a side chain, a bare amide or a
    /// cluster that grouping takes for noise.
    /// </summary>
    public static bool IsCandidate(SpinSystem system)
    {
        var isNoise = system.BackboneProbability < Tuning.LeastBackboneProbability;
        var isBareAmide = system.Own.Mask == 0 && system.Previous.Mask == 0;
        return !system.IsSideChain && !isNoise && !isBareAmide;
    }

    public static void DistrustIfNothingMatches(IReadOnlyList<SpinSystem> systems, AssignmentBuilder builder)
    {
        var ownAtoms = systems.Aggregate(0, (mask, system) => mask | system.Own.Mask);
        var previousAtoms = systems.Aggregate(0, (mask, system) => mask | system.Previous.Mask);
        if ((ownAtoms & previousAtoms) == 0)
        {
            builder.Distrust(
                "No atom is seen both in its own residue and from the next, so spin systems cannot be matched."
            );
        }
    }

    /// <summary>
    /// On a grid as coarse as the tolerance, bound 1 breaks every link whose two readings are one step apart, and the
    /// search then proves a wrong answer.
    /// </summary>
    public static void DistrustCoarseGrids(LinkModel links, LinkShifts tolerance, AssignmentBuilder builder)
    {
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var widestScale = Math.Max(LinkModel.Usual.Scale(atom), Tuning.CoarseGridShare * tolerance[atom]);
            if (links.Scale(atom) > widestScale)
            {
                var name = LinkAtom.Names[atom];
                builder.Distrust(
                    $"{name} lies on a grid as coarse as its tolerance, so nothing is marked reliable. "
                        + $"Raise -{name}Tolerance."
                );
            }
        }
    }
}
