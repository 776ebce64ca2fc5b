using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.SpinSystems.Strips.GroupingTuning.Readings;

namespace NmrAssign.SpinSystems.Strips;

/// <summary>Combines the choices for each atom into the likeliest readings of a whole strip, by beam search.</summary>
internal sealed class StripReader
{
    private readonly AtomReader[] atomReaders;
    private readonly GenericResidue generic;
    private readonly DetectionOdds ownBetaMissing;
    private readonly DetectionOdds previousBetaMissing;

    public StripReader(Strip strip, IReadOnlyList<StripList> lists, GenericResidue generic, CarbonOffset offset)
    {
        this.generic = generic;
        atomReaders = Collections.Make(LinkAtom.Count, atom => new AtomReader(strip, atom, lists, offset));
        ownBetaMissing = atomReaders[LinkAtom.CB].OwnMissing;
        previousBetaMissing = atomReaders[LinkAtom.CB].PreviousMissing;
    }

    /// <summary>Likeliest first.</summary>
    public List<DraftReading> Read()
    {
        List<DraftReading> drafts = [DraftReading.Empty];
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            drafts = BestExtensions(drafts, atom);
        }

        return drafts;
    }

    /// <summary>How much likelier the seen and missing peaks become if the residue has no CB to miss.</summary>
    private static double GlycineBonus(in LinkShifts shifts, int lastAtom, DetectionOdds all, DetectionOdds betaMissing)
    {
        if (lastAtom < LinkAtom.CB || shifts.Has(LinkAtom.CB))
        {
            return 1;
        }

        return (all / betaMissing).AsResidue / all.AsResidue;
    }

    private List<DraftReading> BestExtensions(List<DraftReading> drafts, int atom)
    {
        var choices = atomReaders[atom].Read();

        // A CA says little before its CB is chosen, so nothing is cut for being unlikely until then.
        var leastShare = atom == LinkAtom.CA ? 0 : Tuning.LeastShareOfBest;
        double best = 0;
        var extended = new List<DraftReading>();
        foreach (var draft in drafts)
        {
            foreach (var choice in choices)
            {
                if (!draft.SharesPeak(choice) && Extend(draft, atom, choice, least: leastShare * best) is { } longer)
                {
                    extended.Add(longer);
                    best = Math.Max(best, longer.AsResidue);
                }
            }
        }

        var likely = extended.Where(draft => draft.AsResidue >= leastShare * best);
        return [.. likely.OrderByDescending(draft => draft.AsResidue).Take(Tuning.MostPerStrip)];
    }

    /// <summary>Null where its likelihood is below the least, as nearly all are.</summary>
    private DraftReading? Extend(DraftReading draft, int atom, AtomReading choice, double least)
    {
        var own = draft.Own.With(atom, choice.Own.Shift, choice.Own.Blurred);
        var previous = draft.Previous.With(atom, choice.Previous.Shift, choice.Previous.Blurred);
        var evidence = draft.Evidence * choice.Own.Evidence * choice.Previous.Evidence;
        var detection = draft.Detection * choice.Detection;
        var ownBonus = GlycineBonus(own, atom, detection, ownBetaMissing);
        var previousBonus = GlycineBonus(previous, atom, detection, previousBetaMissing);
        var genericDensity = generic.Density(own, ownBonus) * generic.Density(previous, previousBonus);
        if (evidence * detection.AsResidue * genericDensity < least)
        {
            return null;
        }

        return new DraftReading(own, previous, evidence, detection, draft, choice)
        {
            OwnGlycineBonus = ownBonus,
            PreviousGlycineBonus = previousBonus,
            GenericDensity = genericDensity,
        };
    }
}
