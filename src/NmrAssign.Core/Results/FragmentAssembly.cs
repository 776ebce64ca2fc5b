using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>Makes an assignment of placed fragments. Where places clash, the likelier one wins.</summary>
internal static class FragmentAssembly
{
    public const string Name = "Steps";

    /// <param name="minimumProbability">A spin system that is less likely is only listed as an alternative.</param>
    public static Assignment Assemble(IReadOnlyList<FragmentPosition> positions, double minimumProbability)
    {
        var sequence = positions[0].Sequence;
        var sample = positions[0].Sample;
        if (positions.Any(position => position.Sequence.Letters != sequence.Letters))
        {
            throw new NmrDataException(
                "The fragments were placed on different sequences. Make one assignment for each."
            );
        }

        var request = new AssignmentRequest(sequence, new RunContext()) { Deuterated = sample.Deuterated };
        var builder = new AssignmentBuilder(request, Name);
        var isTaken = new bool[sequence.Length];
        var placed = new HashSet<SpinSystem>();
        foreach (var call in positions.SelectMany(Calls).OrderByDescending(call => call.Probability))
        {
            var isWanted = call.Probability >= minimumProbability && !placed.Contains(call.Original);
            if (isWanted && !isTaken[call.Position])
            {
                builder.Place(call.Position, new Placement(call.AsRead, call.Probability));
                isTaken[call.Position] = true;
                placed.Add(call.Original);
                continue;
            }

            builder.Suggest(call.Position, [new ResidueAlternative(call.AsRead, call.Probability)]);
            if (isWanted)
            {
                builder.Warn($"{call.Place} overlaps a likelier fragment, and is left out where it does.");
            }
        }

        var all = positions.SelectMany(position => position.Fragment.SpinSystems).Distinct().ToList();
        return builder.Build(all.Except(placed), sample.Offset, LinkModel.For(all));
    }

    private static IEnumerable<Call> Calls(FragmentPosition place)
    {
        var originals = place.Fragment.SpinSystems;
        return place.Members.Select(
            (member, k) =>
                new Call(
                    place,
                    place.Start!.Value + k,
                    originals[k],
                    member.System,
                    place.Probability * member.Belonging
                )
        );
    }

    /// <summary>One spin system of a placed fragment.</summary>
    /// <param name="Original">The spin system as the fragment holds it, which is the same at all its places.</param>
    /// <param name="AsRead">The same, read as suits this position.</param>
    private sealed record Call(
        FragmentPosition Place,
        int Position,
        SpinSystem Original,
        SpinSystem AsRead,
        double Probability
    );
}
