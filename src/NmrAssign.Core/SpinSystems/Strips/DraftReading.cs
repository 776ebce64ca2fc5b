using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// A reading as it grows atom by atom, before it is weighed against the root being no residue at all.
/// </summary>
/// <param name="Evidence">The product of its values' <see cref="AtomValue.Evidence"/>.</param>
/// <param name="Earlier">The draft that this one extends by <paramref name="Choice"/>; null for the empty one.</param>
internal sealed record DraftReading(
    LinkShifts Own,
    LinkShifts Previous,
    double Evidence,
    DetectionOdds Detection,
    DraftReading? Earlier,
    AtomReading? Choice
)
{
    public static readonly DraftReading Empty = new(
        LinkShifts.None,
        LinkShifts.None,
        Evidence: 1,
        DetectionOdds.Certain,
        Earlier: null,
        Choice: null
    );

    public double OwnGlycineBonus { get; init; } = 1;

    public double PreviousGlycineBonus { get; init; } = 1;

    /// <summary>The density of its shifts for two residues of unknown type.</summary>
    public double GenericDensity { get; init; } = 1;

    public double AsResidue => Evidence * Detection.AsResidue * GenericDensity;

    public double AsExtra => Evidence * Detection.AsExtra * GenericDensity;

    public bool SharesPeak(AtomReading other)
    {
        for (var draft = this; draft?.Choice is { } choice; draft = draft.Earlier)
        {
            if (choice.SharesPeak(other))
            {
                return true;
            }
        }

        return false;
    }

    /// <param name="scale">What turns the likelihood of the peaks into a ratio against being no residue.</param>
    /// <param name="totalAsResidue">The sum of <see cref="AsResidue"/> over the strip's drafts.</param>
    public Reading ToReading(double scale, double totalAsResidue) =>
        new(
            Own,
            Previous,
            Weight: scale * Evidence * Detection.AsResidue,
            Share: AsResidue / totalAsResidue,
            OwnGlycineBonus,
            PreviousGlycineBonus,
            Peaks()
        );

    private PeakUse[] Peaks() => Earlier is null ? [] : [.. Earlier.Peaks(), .. Choice!.Peaks];
}
