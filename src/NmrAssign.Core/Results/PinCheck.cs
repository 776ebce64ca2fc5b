using NmrAssign.Constraints;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>A pin is obeyed whatever the data say, so the user must hear when they say otherwise.</summary>
/// <param name="placements">For each position; null where it has no spin system.</param>
internal sealed class PinCheck(ProteinSequence sequence, Sample sample, LinkModel links, Placement?[] placements)
{
    /// <summary>Shifts misfit a type whose density is below this share of that for an arbitrary residue.</summary>
    private const double LeastDensityRatio = 1e-3;

    /// <summary>The pins that the data contradict, each with a warning that says how.</summary>
    public IEnumerable<(int Position, string Warning)> Disputed(UserKnowledge knowledge)
    {
        var pinned = knowledge.Pins.Select(pin => pin.Residue).ToHashSet();
        for (var position = 0; position < sequence.Length; position++)
        {
            var residue = sequence.Residues[position];
            if (!pinned.Contains(residue.Number) || placements[position]?.System is not { } system)
            {
                continue;
            }

            if (Objection(position, system) is { } objection)
            {
                yield return (position, $"-Fixed puts {system} at {residue}, but {objection}.");
            }
        }
    }

    private string? Objection(int position, SpinSystem system)
    {
        var reading = system.Readings.OrderByDescending(reading => reading.Probability).First();
        if (Misfits(position, reading.Own))
        {
            return $"its shifts do not fit a {sequence.Residues[position].Type}";
        }

        if (Misfits(position - 1, reading.Previous))
        {
            return "the shifts of its predecessor do not fit the residue before";
        }

        var before = placements.ElementAtOrDefault(position - 1);
        if (before is not null && links.Density(before.System.Own, reading.Previous) == 0)
        {
            return "it does not link to the residue before";
        }

        return null;
    }

    private bool Misfits(int position, LinkShifts shifts)
    {
        var model = ResidueModel.Of(sequence.LetterAt(position), sample, next: sequence.LetterAt(position + 1));
        return model.Density(shifts) < LeastDensityRatio * new GenericResidue(sample).Density(shifts);
    }
}
