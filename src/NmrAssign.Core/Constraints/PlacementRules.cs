using NmrAssign.Proteins;

namespace NmrAssign.Constraints;

/// <summary>
/// The user's knowledge as rules on which spin system may stand where. Positions count from 0; systems go by index.
/// </summary>
internal sealed class PlacementRules
{
    public const int NotPinned = -1;

    private readonly ProteinSequence sequence;
    private readonly IReadOnlyList<SpinSystem> systems;
    private readonly Action<string> warn;
    private readonly int[] systemAt;
    private readonly int[] positionOf;

    /// <summary>For each system, the one-letter types that it may have; null for any.</summary>
    private readonly string?[] allowedTypes;

    private readonly HashSet<(int Position, int System)> excluded = [];

    /// <summary>For each position, all that -Fixed says of it, whether or not that identifies a system.</summary>
    private readonly ILookup<int, SpinSystemSelector> fixedAt;

    /// <summary>
    /// Knowledge that contradicts itself or the sequence is an error; a pin that matches no spin system, a warning.
    /// </summary>
    public PlacementRules(
        UserKnowledge knowledge,
        ProteinSequence sequence,
        IReadOnlyList<SpinSystem> systems,
        Action<string> warn
    )
    {
        this.sequence = sequence;
        this.systems = systems;
        this.warn = warn;
        systemAt = Collections.Make(sequence.Length, _ => NotPinned);
        positionOf = Collections.Make(systems.Count, _ => NotPinned);
        allowedTypes = new string?[systems.Count];
        foreach (var (selector, types) in knowledge.TypeHints)
        {
            if (Matches(selector, "-TypeHint") is [var best, ..])
            {
                allowedTypes[best] = types;
            }
        }

        foreach (var (residue, selector) in knowledge.Exclusions)
        {
            var position = FindResidue(residue, "-Exclude");
            if (Matches(selector, "-Exclude") is [var best, ..])
            {
                excluded.Add((position, best));
            }
        }

        fixedAt = knowledge.Pins.ToLookup(pin => FindResidue(pin.Residue, "-Fixed"), pin => pin.What);
        var closestFirst = knowledge.Pins.Where(pin => pin.What.Identifies).OrderBy(pin => LeastDistance(pin.What));
        foreach (var (residue, selector) in closestFirst)
        {
            Pin(FindResidue(residue, "-Fixed"), selector);
        }
    }

    /// <summary>The spin system pinned to a position, or <see cref="NotPinned"/>.</summary>
    public int SystemAt(int position) => systemAt[position];

    /// <summary>The position that a spin system is pinned to, or <see cref="NotPinned"/>.</summary>
    public int PositionOf(int system) => positionOf[system];

    public bool Allows(int position, int system) =>
        Allows(position, system, systems[system].Own, systems[system].Previous);

    /// <summary>For a spin system read in another way than its first.</summary>
    public bool Allows(int position, int system, in LinkShifts own, in LinkShifts previous)
    {
        if (systemAt[position] != NotPinned || positionOf[system] != NotPinned)
        {
            return systemAt[position] == system;
        }

        return !excluded.Contains((position, system))
            && AllowsType(system, sequence.Letters[position])
            && Agrees(position, own)
            && Agrees(position - 1, previous)
            && AllowsAmide(position, system);
    }

    /// <summary>Whether a residue's linking shifts agree with those that the user fixed for it.</summary>
    public bool Agrees(int position, in LinkShifts shifts)
    {
        if (!fixedAt.Contains(position))
        {
            return true;
        }

        foreach (var selector in fixedAt[position])
        {
            if (selector.Contradictions(shifts) > 0)
            {
                return false;
            }
        }

        return true;
    }

    private bool AllowsType(int system, char type) => allowedTypes[system] is not { } types || types.Contains(type);

    /// <summary>For a position without a pinned system. One whose pin matched nothing stays empty.</summary>
    private bool AllowsAmide(int position, int system)
    {
        if (!fixedAt.Contains(position))
        {
            return true;
        }

        var amide = systems[system].Amide;
        foreach (var selector in fixedAt[position])
        {
            if (selector.Identifies || selector.Contradicts("H", amide.H) || selector.Contradicts("N", amide.N))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The position of the residue with this number.</summary>
    private int FindResidue(int number, string parameter)
    {
        for (var position = 0; position < sequence.Length; position++)
        {
            if (sequence.Residues[position].Number == number)
            {
                return position;
            }
        }

        throw new NmrDataException(
            Text.Invariant($"{parameter} names residue {number}, which is not in the sequence.")
        );
    }

    private double LeastDistance(SpinSystemSelector selector) =>
        systems.Select(selector.Distance).DefaultIfEmpty().Min();

    /// <summary>The systems that a selector may mean, best first. Warns if there is none.</summary>
    private List<int> Matches(SpinSystemSelector selector, string parameter)
    {
        if (!selector.Identifies)
        {
            throw new NmrDataException(
                $"{parameter} needs a spin system, its name, or its H and N, but got {selector}."
            );
        }

        var matches = Enumerable
            .Range(0, systems.Count)
            .Where(system => !double.IsInfinity(selector.Distance(systems[system])))
            .OrderBy(system => selector.Contradictions(systems[system].Own))
            .ThenBy(system => selector.Distance(systems[system]))
            .ToList();
        if (matches.Count == 0)
        {
            warn($"{parameter} names {selector}, but no spin system matches it.");
        }

        return matches;
    }

    private void Pin(int position, SpinSystemSelector selector)
    {
        var matches = Matches(selector, "-Fixed");
        if (matches.Count == 0 || matches.Contains(systemAt[position]))
        {
            return;
        }

        // Overlapped amides match alike, so each pin takes the nearest that is still free.
        var system = matches.Where(match => positionOf[match] == NotPinned).DefaultIfEmpty(matches[0]).First();
        if (Clash(position, system) is { } clash)
        {
            throw new NmrDataException($"-Fixed puts {selector} at {sequence.Residues[position]}, but {clash}.");
        }

        systemAt[position] = system;
        positionOf[system] = position;
    }

    /// <summary>Why a system cannot be pinned to a position, as the end of a sentence; null if it can.</summary>
    private string? Clash(int position, int system)
    {
        var residue = sequence.Residues[position];
        if (systemAt[position] != NotPinned)
        {
            return $"{residue} is fixed to {systems[systemAt[position]]} too";
        }

        if (positionOf[system] != NotPinned)
        {
            return $"it is fixed to {sequence.Residues[positionOf[system]]} too";
        }

        if (residue.Letter == AminoAcids.Proline && systems[system].H is not null)
        {
            return "a Pro has no amide";
        }

        if (excluded.Contains((position, system)))
        {
            return "-Exclude forbids that";
        }

        return AllowsType(system, residue.Letter) ? null : $"-TypeHint says that it is {allowedTypes[system]}";
    }
}
