using NmrAssign.Grouping;
using NmrAssign.Linking;
using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Results;

/// <summary>Makes an <see cref="Assignment"/> of spin systems placed on residues.</summary>
internal sealed class AssignmentBuilder(AssignmentRequest request, string method)
{
    public const string DeuteratedParameter = "Deuterated";
    public const string AliphaticAxis = "CA/CB";
    public const string CarbonylAxis = "C";

    /// <summary>Smaller offsets are within what a protein's own structure causes.</summary>
    private const double LeastReportedOffset = 0.7;

    /// <summary>The most that calls from an unfinished search may claim.</summary>
    private const double UnfinishedCeiling = 0.9;

    private static readonly string[] AmideAtoms = ["H", "N"];

    private readonly (SpinSystem System, double? Probability)?[] placed = new (SpinSystem, double?)?[request.Sequence.Length + 1];
    private readonly List<ResidueAlternative>[] alternatives = Collections.Make(request.Sequence.Length, _ => new List<ResidueAlternative>());
    private readonly List<string> warnings = [];

    /// <summary>The probability that a linking atom of the residue at a position has this shift.</summary>
    public delegate double AtomProbability(int position, int atom, double shift);

    public List<Correction> Corrections { get; } = [];

    public void Warn(string message) => warnings.Add(message);

    public void Place(int position, SpinSystem system, double? probability) => placed[position] = (system, probability);

    public void Suggest(int position, IEnumerable<ResidueAlternative> others) => alternatives[position].AddRange(others);

    /// <param name="atomProbability">Without it, an atom takes the probability of the spin system that shows it.</param>
    public Assignment Build(IEnumerable<SpinSystem> unassigned, CarbonOffset offset, LinkModel links, AtomProbability? atomProbability = null)
    {
        Note(offset);
        var sequence = request.Sequence;
        var residues = Collections.Make(sequence.Length, position =>
        {
            var shifts = Shifts(position, links, atomProbability).ToList();
            var probability = placed[position] is { } call ? Capped(call.Probability)
                : sequence.HasAmide(position) ? null : shifts.Max(shift => shift.Probability);
            return new ResidueAssignment(sequence.Residues[position], placed[position]?.System, shifts,
                probability, alternatives[position].OrderByDescending(other => other.Probability));
        });
        var leftOver = unassigned.Freeze();
        List<(string, object)> parameters = [(DeuteratedParameter, request.Deuterated)];
        parameters.AddRange(request.Run.TimeLimit is { } limit ? [("TimeLimit", limit)] : []);
        return new Assignment(sequence, method)
        {
            Residues = residues.Freeze(),
            Shifts = residues.SelectMany(residue => residue.Shifts).Freeze(),
            Peaks = Peaks(residues, leftOver).Freeze(),
            Unassigned = leftOver,
            Parameters = parameters.FreezeByName(),
            Seed = request.Run.Seed,
            Corrections = Corrections.Freeze(),
            Warnings = warnings.Freeze(),
        };
    }

    private double? Capped(double? probability) => request.Run.WasCutShort && probability > UnfinishedCeiling ? UnfinishedCeiling : probability;

    private void Note(CarbonOffset offset)
    {
        var systems = placed.Select(call => call?.System).OfType<SpinSystem>().ToList();
        foreach (var (axis, atom) in new[] { (AliphaticAxis, LinkAtom.CA), (CarbonylAxis, LinkAtom.C) })
        {
            if (Math.Abs(offset.Of(atom)) > 0.01 && systems.Any(system => system.Own.Has(atom) || system.Previous.Has(atom)))
            {
                Corrections.Add(new Correction(Correction.Referencing, null, axis, offset.Of(atom)));
                if (Math.Abs(offset.Of(atom)) >= LeastReportedOffset)
                {
                    Warn($"The {Corrections[Corrections.Count - 1]}. The assignment allows for that; the shifts stay as they were given.");
                }
            }
        }

        if (systems.Any(system => system.NitrogenSweepWidth is not null))
        {
            Warn("15N is aliased in every list of some amides. Their N is given as picked, and may be off by whole sweep widths.");
        }

        if (request.Run.WasCutShort)
        {
            Warn("The time limit stopped the search early. The result is incomplete, and nothing in it is marked reliable.");
        }
    }

    private IEnumerable<ChemicalShift> Shifts(int position, LinkModel links, AtomProbability? atomProbability)
    {
        var residue = request.Sequence.Residues[position];
        var (own, next) = (placed[position], placed[position + 1]);
        ChemicalShift Shift(string atom, double shift, double? probability) => new(residue.Number, residue.Type, atom, shift, Capped(probability));

        foreach (var name in AmideAtoms.Where(name => own?.System.Shifts.ContainsKey(name) ?? false))
        {
            yield return Shift(name, own!.Value.System.Shifts[name], own.Value.Probability);
        }

        var isGlycine = residue.Letter == AminoAcids.Glycine;
        foreach (var atom in Enumerable.Range(0, LinkAtom.Count).Where(atom => !(isGlycine && atom == LinkAtom.CB)))
        {
            var (mine, theirs) = (own?.System.Own ?? LinkShifts.None, next?.System.Previous ?? LinkShifts.None);
            var agree = Math.Abs(mine[atom] - theirs[atom]) <= links.Reach(atom);
            var preferOwn = mine.Has(atom) && (!theirs.Has(atom) || (agree ? !LinkAtom.In(mine.Blurred, atom) : !(next?.Probability > own?.Probability)));
            var shift = agree && !LinkAtom.In(mine.Blurred ^ theirs.Blurred, atom) ? (mine[atom] + theirs[atom]) / 2 : preferOwn ? mine[atom] : theirs[atom];
            var witness = agree ? new[] { own?.Probability, next?.Probability }.Max() : (preferOwn ? own : next)?.Probability;
            if (isGlycine && atom == LinkAtom.HA)
            {
                // Samples take either proton for the link, so neither alone shows how sure the pair is.
                foreach (var (value, k) in GlycineProtons(own?.System, next?.System).Select((value, k) => (value, k)))
                {
                    yield return Shift(k == 0 ? "HAx" : "HAy", value, witness);
                }
            }
            else if (!double.IsNaN(shift))
            {
                yield return Shift(LinkAtom.Names[atom], shift, atomProbability?.Invoke(position, atom, shift) ?? witness);
            }
        }
    }

    private static IEnumerable<double> GlycineProtons(SpinSystem? own, SpinSystem? next)
    {
        var distinct = new List<double>();
        const string Second = SpinSystemBuilder.SecondAlphaProton;
        foreach (var (system, atom) in new[] { (next, "HA-1"), (own, "HA"), (next, Second + "-1"), (own, Second) })
        {
            if (system is not null && system.Shifts.TryGetValue(atom, out var shift)
                && distinct.All(other => Math.Abs(other - shift) > AtomScales.Tolerance('H')))
            {
                distinct.Add(shift);
            }
        }

        return distinct.Take(2).OrderBy(shift => shift);
    }

    private IEnumerable<PeakAssignment> Peaks(ResidueAssignment[] residues, IEnumerable<SpinSystem> unassigned)
    {
        ChemicalShift? Find(int position, RelativeAtom atom, double near) => residues.ElementAtOrDefault(position + atom.Offset)?.Shifts
            .Where(shift => (atom.Name == SpinSystemBuilder.SecondAlphaProton ? atom with { Name = "HA" } : atom).Covers(shift.Atom))
            .Best(shift => -Math.Abs(shift.Shift - near));

        var explanations = residues
            .SelectMany((residue, position) => (residue.SpinSystem?.Peaks ?? []).Select(use =>
                (use.Peak, Atoms: use.RelativeAtoms.Select((atom, column) => Find(position, atom, use.Peak.Position[column])).ToList())))
            .Where(use => !use.Atoms.Contains(null))
            .ToLookup(use => use.Peak, use => new PeakExplanation(use.Atoms.OfType<ChemicalShift>()));
        var given = request.Lists.Count > 0
            ? request.Lists.SelectMany(list => list.Peaks)
            : residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>().Concat(unassigned)
                .SelectMany(system => system.Peaks).Select(use => use.Peak).Distinct();
        return given.Select(peak => new PeakAssignment(peak, explanations[peak]));
    }
}
