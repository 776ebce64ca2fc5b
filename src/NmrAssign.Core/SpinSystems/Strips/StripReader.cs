using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Combines the choices for each atom into the likeliest readings of a whole strip.</summary>
internal sealed class StripReader
{
    private const int MostReadings = 120;
    private const double LeastShare = 2e-5;

    private readonly AtomReader[] atoms;
    private readonly GenericResidue generic;
    private readonly DetectionOdds ownBetaMissing;
    private readonly DetectionOdds previousBetaMissing;

    public StripReader(IReadOnlyList<StripList> lists, GenericResidue generic, CarbonOffset offset)
    {
        this.generic = generic;
        atoms = Collections.Make(LinkAtom.Count, atom => new AtomReader(atom, lists, offset));
        (ownBetaMissing, previousBetaMissing) = (atoms[LinkAtom.CB].OwnMissing, atoms[LinkAtom.CB].PreviousMissing);
    }

    /// <summary>Likeliest first.</summary>
    public List<Draft> Read(Strip strip)
    {
        List<Draft> drafts = [new(LinkShifts.None, LinkShifts.None, 1, DetectionOdds.Certain, null, null)];
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var choices = atoms[atom].Read(strip);
            var extended = new List<Draft>();
            foreach (var draft in drafts)
            {
                foreach (var choice in choices)
                {
                    if (!draft.SharesPeak(choice))
                    {
                        extended.Add(Extend(draft, atom, choice));
                    }
                }
            }

            // A CA says little before its CB is chosen, so nothing is cut until then.
            var least = atom == LinkAtom.CA ? 0 : LeastShare * extended.Max(draft => draft.AsResidue);
            drafts =
            [
                .. extended
                    .Where(draft => draft.AsResidue >= least)
                    .OrderByDescending(draft => draft.AsResidue)
                    .Take(MostReadings),
            ];
        }

        return drafts;
    }

    private Draft Extend(Draft draft, int atom, AtomReading choice)
    {
        var own = draft.Own.With(atom, choice.Own.Shift, choice.Own.Blurred);
        var previous = draft.Previous.With(atom, choice.Previous.Shift, choice.Previous.Blurred);
        var detection = draft.Detection * choice.Detection;
        double Bonus(in LinkShifts shifts, DetectionOdds missing) =>
            atom < LinkAtom.CB || shifts.Has(LinkAtom.CB) ? 1 : (detection / missing).AsResidue / detection.AsResidue;

        var (ownBonus, previousBonus) = (Bonus(own, ownBetaMissing), Bonus(previous, previousBetaMissing));
        return new Draft(
            own,
            previous,
            draft.Evidence * choice.Own.Evidence * choice.Previous.Evidence,
            detection,
            draft,
            choice
        )
        {
            OwnGlycineBonus = ownBonus,
            PreviousGlycineBonus = previousBonus,
            GenericDensity = generic.Density(own, ownBonus) * generic.Density(previous, previousBonus),
        };
    }

    /// <summary>A reading before it is weighed against the root being no residue at all.</summary>
    internal sealed record Draft(
        LinkShifts Own,
        LinkShifts Previous,
        double Evidence,
        DetectionOdds Detection,
        Draft? Earlier,
        AtomReading? Choice
    )
    {
        public double OwnGlycineBonus { get; init; } = 1;

        public double PreviousGlycineBonus { get; init; } = 1;

        public double GenericDensity { get; init; } = 1;

        public double AsResidue => Evidence * Detection.AsResidue * GenericDensity;

        public double AsExtra => Evidence * Detection.AsExtra * GenericDensity;

        public PeakUse[] Peaks() => Earlier is null ? [] : [.. Earlier.Peaks(), .. Choice!.Peaks];

        public bool SharesPeak(AtomReading other)
        {
            foreach (var mine in Choice?.Peaks ?? [])
            {
                foreach (var theirs in other.Peaks)
                {
                    if (mine.Peak == theirs.Peak)
                    {
                        return true;
                    }
                }
            }

            return Earlier?.SharesPeak(other) ?? false;
        }
    }
}
