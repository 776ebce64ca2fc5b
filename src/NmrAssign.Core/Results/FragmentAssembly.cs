using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>Makes an assignment of placed fragments. Where places clash, the likelier one wins.</summary>
internal static class FragmentAssembly
{
    public const string Name = "Steps";

    public static Assignment Assemble(IReadOnlyList<FragmentPosition> positions, double minimumProbability)
    {
        var (sequence, sample) = (positions[0].Sequence, positions[0].Sample);
        if (positions.Any(position => position.Sequence.Letters != sequence.Letters))
        {
            throw new NmrDataException(
                "The fragments were placed on different sequences. Make one assignment for each."
            );
        }

        var builder = new AssignmentBuilder(
            new AssignmentRequest(sequence, new RunContext()) { Deuterated = sample.Deuterated },
            Name
        );
        var taken = new bool[sequence.Length];
        var placed = new HashSet<SpinSystem>();
        var calls = positions.SelectMany(place =>
            place.Members.Select(
                (member, k) =>
                    (
                        Place: place,
                        Position: place.Start!.Value + k,
                        Original: place.Fragment.SpinSystems[k],
                        member.System,
                        Probability: place.Probability * member.Belonging
                    )
            )
        );
        foreach (
            var (place, position, original, system, probability) in calls.OrderByDescending(call => call.Probability)
        )
        {
            var wanted = probability >= minimumProbability && !placed.Contains(original);
            if (wanted && !taken[position])
            {
                builder.Place(position, new Placement(system, probability));
                taken[position] = placed.Add(original);
                continue;
            }

            builder.Suggest(position, [new ResidueAlternative(system, probability)]);
            if (wanted)
            {
                builder.Warn($"{place} overlaps a likelier fragment, and is left out where it does.");
            }
        }

        List<SpinSystem> all = [.. positions.SelectMany(position => position.Fragment.SpinSystems).Distinct()];
        return builder.Build(all.Where(system => !placed.Contains(system)), sample.Offset, LinkModel.For(all));
    }
}
