namespace NmrAssign.Checks;

/// <summary>
/// The spin system at each residue, as far as links vouch for it. A wrong type makes a method doubt or drop the two
/// spin systems that see it, but they still link to their neighbours.
/// </summary>
internal sealed class Witnesses
{
    /// <summary>The most residues in a row that leftovers may fill.</summary>
    private const int LongestBridge = 6;

    /// <summary>The likelihood ratio that each link of a bridge needs. One atom can give it.</summary>
    private const double FairLink = 8;

    /// <summary>The same for the geometric mean of a bridge's links.</summary>
    private const double SoundBridge = 50;

    private readonly Assignment assignment;
    private readonly ShiftEvidence evidence;
    private readonly SpinSystem?[] systems;

    public Witnesses(Assignment assignment, ShiftEvidence evidence)
    {
        this.assignment = assignment;
        this.evidence = evidence;
        systems = [.. assignment.Residues.Select(residue => residue.Reliable ? residue.SpinSystem : null)];

        // A place that links vouch for at both ends goes before a doubtful call of the same spin system.
        BridgeGaps();
        var positions = Enumerable.Range(0, systems.Length).ToList();
        foreach (var position in positions.Concat(Enumerable.Reverse(positions)))
        {
            AcceptIfLinked(position);
        }

        BridgeGaps();
    }

    public IEnumerable<SpinSystem> All => systems.OfType<SpinSystem>();

    /// <summary>Null where there is none, and outside the sequence.</summary>
    public SpinSystem? this[int position] => systems.ElementAtOrDefault(position);

    public static bool IsBackbone(SpinSystem system) => system is { IsSideChain: false, H: not null };

    private bool AreLinked(SpinSystem? first, SpinSystem? next) =>
        first is not null && next is not null && evidence.Link(first, next) >= ShiftEvidence.ClearLink;

    /// <summary>Takes a doubtful call that links to a witness beside it.</summary>
    private void AcceptIfLinked(int position)
    {
        var called = assignment.Residues[position].SpinSystem;
        if (systems[position] is not null || systems.Contains(called))
        {
            return;
        }

        if (AreLinked(this[position - 1], called) || AreLinked(called, this[position + 1]))
        {
            systems[position] = called;
        }
    }

    /// <summary>Fills short gaps with free spin systems that link to both of their ends.</summary>
    private void BridgeGaps()
    {
        var free = assignment.AllSpinSystems().Except(All).Where(IsBackbone).ToList();
        for (var start = 1; start < systems.Length; start++)
        {
            var length = Enumerable.Range(start, LongestBridge).TakeWhile(position => this[position] is null).Count();
            if (length == 0 || this[start - 1] is not { } first || this[start + length] is not { } last)
            {
                continue;
            }

            var bridge = Bridge(first, last, length, free);
            Array.Copy(bridge.ToArray(), 0, systems, start, bridge.Count);
            free.RemoveAll(bridge.Contains);
        }
    }

    /// <summary>The spin systems between two others, by the best link at each step; none if they do not join.</summary>
    private List<SpinSystem> Bridge(SpinSystem first, SpinSystem last, int length, List<SpinSystem> free)
    {
        var bridge = new List<SpinSystem>();
        while (bridge.Count < length)
        {
            var before = bridge.LastOrDefault() ?? first;
            var closes = bridge.Count == length - 1;
            var linked = free.Except(bridge).Where(system => evidence.Link(before, system) >= FairLink);
            var fitting = linked.Where(system => !closes || evidence.Link(system, last) >= FairLink);
            if (fitting.Best(system => evidence.Link(before, system)) is not { } next)
            {
                return [];
            }

            bridge.Add(next);
        }

        var links = bridge.Prepend(first).Zip(bridge.Append(last), evidence.Link);
        return links.Average(link => Math.Log(link)) >= Math.Log(SoundBridge) ? bridge : [];
    }
}
