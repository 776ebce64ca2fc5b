namespace NmrAssign.Engines.Published.Mba;

/// <summary>
/// Bound 3 between windows: a spin system that every strand of one window holds leaves all other windows. Within a
/// window, <see cref="Contraction"/> sees to it.
/// </summary>
internal static class UniqueMapBound
{
    private const int NoOwner = -1;

    public static Window[] Apply(Window[] space, ScoringFunction model)
    {
        var owners = FindOwners(space, model);
        bool MayStay(Strand strand, int window)
        {
            foreach (var system in strand.Systems)
            {
                var owner = owners[model.Origin[system]];
                if (owner != NoOwner && owner != window)
                {
                    return false;
                }
            }

            return true;
        }

        return Collections.Make(space.Length, window => space[window].Where(strand => MayStay(strand, window)));
    }

    /// <summary>For each spin system, the window all of whose strands hold it.</summary>
    private static int[] FindOwners(Window[] space, ScoringFunction model)
    {
        var owners = Collections.Make(model.WildCard + 1, _ => NoOwner);
        var uses = new int[owners.Length];
        for (var window = 0; window < space.Length; window++)
        {
            Array.Clear(uses, 0, uses.Length);
            var strands = space[window].Strands;
            foreach (var strand in strands)
            {
                foreach (var system in strand.Systems)
                {
                    var origin = model.Origin[system];
                    uses[origin]++;
                    if (uses[origin] == strands.Length && system != model.WildCard)
                    {
                        owners[origin] = window;
                    }
                }
            }
        }

        return owners;
    }
}
