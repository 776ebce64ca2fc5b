using NmrAssign.Linking;
using NmrAssign.Results;

namespace NmrAssign.Mapping;

/// <summary>Makes an assignment of placed fragments. Where places clash, the likelier one wins.</summary>
internal static class FragmentAssembly
{
    public const string Name = "Steps";

    public static Assignment Assemble(IReadOnlyList<FragmentPosition> positions, double minimumProbability)
    {
        var (sequence, sample) = (positions[0].Sequence, positions[0].Sample);
        if (positions.Any(position => position.Sequence.Letters != sequence.Letters))
        {
            throw new NmrDataException("The fragments were placed on different sequences. Make one assignment for each.");
        }

        var builder = new AssignmentBuilder(new AssignmentRequest(sequence, new RunContext()) { Deuterated = sample.Deuterated }, Name);
        var taken = new bool[sequence.Length];
        var placed = new HashSet<SpinSystem>();
        foreach (var position in positions.Where(position => position.Start is not null).OrderByDescending(position => position.Probability))
        {
            var (start, systems) = (position.Start!.Value, position.Fragment.SpinSystems);
            var wanted = position.Probability >= minimumProbability && !systems.Any(placed.Contains);
            var fits = wanted && !taken.Skip(start).Take(systems.Count).Contains(true);
            if (wanted && !fits)
            {
                builder.Warn($"{position} overlaps a likelier fragment, and is left out.");
            }

            for (var member = 0; member < systems.Count; member++)
            {
                var (system, belonging) = position.Members[member];
                if (fits && belonging >= minimumProbability)
                {
                    builder.Place(start + member, new Placement(system, position.Probability * belonging));
                    taken[start + member] = placed.Add(systems[member]);
                }
                else
                {
                    builder.Suggest(start + member, [new ResidueAlternative(system, position.Probability * belonging)]);
                }
            }
        }

        List<SpinSystem> all = [.. positions.SelectMany(position => position.Fragment.SpinSystems).Distinct()];
        return builder.Build(all.Where(system => !placed.Contains(system)), sample.Offset, LinkModel.For(all));
    }
}
