using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>The user's knowledge as rules on which spin system may stand where. Positions count from 0; systems go by index.</summary>
internal sealed class PlacementRules
{
    private readonly ProteinSequence sequence;
    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly Action<string> warn;
    private readonly int[] systemAt;
    private readonly int[] positionOf;
    private readonly string?[] types;
    private readonly HashSet<(int Position, int System)> banned = [];
    private readonly ILookup<int, SpinSystemSelector> stated;

    /// <summary>Knowledge that contradicts itself or the sequence is an error; a pin that matches no spin system, a warning.</summary>
    public PlacementRules(
        UserKnowledge knowledge,
        ProteinSequence sequence,
        IReadOnlyList<SpinSystem> systems,
        Action<string> warn
    )
    {
        (this.sequence, this.systems, this.warn) = (sequence, systems, warn);
        systemAt = Collections.Make(sequence.Length, _ => -1);
        positionOf = Collections.Make(systems.Count, _ => -1);
        types = new string?[systems.Count];
        foreach (var (what, letters) in knowledge.TypeHints)
        {
            Matches(what, "-TypeHint").Take(1).ToList().ForEach(system => types[system] = letters);
        }

        foreach (var (residue, what) in knowledge.Exclusions)
        {
            var position = PositionOf(residue, "-Exclude");
            banned.UnionWith(Matches(what, "-Exclude").Take(1).Select(system => (position, system)));
        }

        stated = knowledge.Pins.ToLookup(pin => PositionOf(pin.Residue, "-Fixed"), pin => pin.What);
        foreach (
            var (residue, what) in knowledge
                .Pins.Where(pin => pin.What.Identifies)
                .OrderBy(pin => systems.Select(pin.What.Distance).DefaultIfEmpty().Min())
        )
        {
            Pin(PositionOf(residue, "-Fixed"), what);
        }
    }

    /// <summary>The spin system pinned to a position, or -1.</summary>
    public int SystemAt(int position) => systemAt[position];

    /// <summary>The position that a spin system is pinned to, or -1.</summary>
    public int PositionOf(int system) => positionOf[system];

    public bool Allows(int position, int system) =>
        Allows(position, system, systems[system].Own, systems[system].Previous);

    /// <summary>For a spin system read in another way than its first.</summary>
    public bool Allows(int position, int system, in LinkShifts own, in LinkShifts previous)
    {
        if (systemAt[position] >= 0 || positionOf[system] >= 0)
        {
            return systemAt[position] == system;
        }

        return !banned.Contains((position, system))
            && types[system]?.Contains(sequence.Letters[position]) != false
            && Agrees(position, own)
            && Agrees(position - 1, previous)
            && !(
                stated.Contains(position)
                && stated[position]
                    .Any(what =>
                        what.Identifies
                        || what.Contradicts("H", systems[system].Amide.H)
                        || what.Contradicts("N", systems[system].Amide.N)
                    )
            );
    }

    /// <summary>Whether a residue's linking shifts agree with those that the user fixed for it.</summary>
    public bool Agrees(int position, in LinkShifts shifts)
    {
        var seen = shifts;
        return !stated.Contains(position)
            || !stated[position]
                .Any(what => LinkAtom.Names.Where((name, atom) => what.Contradicts(name, seen[atom])).Any());
    }

    private int PositionOf(int residue, string parameter) =>
        Enumerable
            .Range(0, sequence.Length)
            .Where(position => sequence.Residues[position].Number == residue)
            .DefaultIfEmpty(-1)
            .First()
            is var found
                and >= 0
            ? found
            : throw new NmrDataException(
                Text.Invariant($"{parameter} names residue {residue}, which is not in the sequence.")
            );

    private List<int> Matches(SpinSystemSelector what, string parameter)
    {
        if (!what.Identifies)
        {
            throw new NmrDataException($"{parameter} needs a spin system, its name, or its H and N, but got {what}.");
        }

        var matches = Enumerable
            .Range(0, systems.Count)
            .Where(system => !double.IsInfinity(what.Distance(systems[system])))
            .OrderBy(system =>
                LinkAtom.Names.Where((name, atom) => what.Contradicts(name, systems[system].Own[atom])).Count()
            )
            .ThenBy(system => what.Distance(systems[system]))
            .ToList();
        if (matches.Count == 0)
        {
            warn($"{parameter} names {what}, but no spin system matches it.");
        }

        return matches;
    }

    private void Pin(int position, SpinSystemSelector what)
    {
        var residue = sequence.Residues[position];
        var matches = Matches(what, "-Fixed");
        if (matches.Count == 0 || matches.Contains(systemAt[position]))
        {
            return;
        }

        // Overlapped amides match alike, so each pin takes the nearest that is still free.
        var system = matches.Where(match => positionOf[match] < 0).DefaultIfEmpty(matches[0]).First();
        var clash =
            systemAt[position] >= 0 ? $"{residue} is fixed to {systems[systemAt[position]]} too"
            : positionOf[system] >= 0 ? $"it is fixed to {sequence.Residues[positionOf[system]]} too"
            : residue.Letter == AminoAcids.Proline && systems[system].H is not null ? "a Pro has no amide"
            : banned.Contains((position, system)) ? "-Exclude forbids that"
            : types[system]?.Contains(residue.Letter) == false ? $"-TypeHint says that it is {types[system]}"
            : null;
        if (clash is not null)
        {
            throw new NmrDataException($"-Fixed puts {what} at {residue}, but {clash}.");
        }

        (systemAt[position], positionOf[system]) = (system, position);
    }
}
