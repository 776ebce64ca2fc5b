using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>Makes an <see cref="Assignment"/> of spin systems placed on residues.</summary>
internal sealed class AssignmentBuilder(AssignmentRequest request, string method)
{
    public const string DeuteratedParameter = "Deuterated";
    public const string AliphaticAxis = "CA/CB";
    public const string CarbonylAxis = "C";

    /// <summary>Smaller offsets are within what a protein's own structure causes.</summary>
    private const double LeastReportedOffset = 0.7;

    /// <summary>The most that calls may claim when the search is unfinished or the data do not fit.</summary>
    private const double DistrustedCeiling = 0.9;

    private static readonly string[] AmideAtoms = ["H", "N"];

    private readonly Placement?[] placed = new Placement?[request.Sequence.Length + 1];
    private readonly List<ResidueAlternative>[] alternatives = Collections.Make(
        request.Sequence.Length,
        _ => new List<ResidueAlternative>()
    );
    private readonly string?[] reasons = new string?[request.Sequence.Length];
    private readonly List<string> warnings = [];
    private bool distrusted;

    /// <summary>The probability that a linking atom of the residue at a position has this shift.</summary>
    public delegate double AtomProbability(int position, int atom, double shift);

    public List<Correction> Corrections { get; } = [];

    /// <summary>The method's own settings. Values are strings, numbers, booleans or time spans.</summary>
    public List<(string Name, object Value)> Parameters { get; } = [];

    public List<(string Heading, IReadOnlyList<string> Lines)> Details { get; } = [];

    public List<ResidueMapping> Mappings { get; } = [];

    /// <summary>A method's own estimate of an atom at a position, in place of the mean of what was seen.</summary>
    public Func<int, string, (double Shift, double Uncertainty)?> Estimate { get; set; } = (_, _) => null;

    public bool Distrusted => distrusted || request.Run.WasCutShort;

    public void Warn(string message) => warnings.AddRange(warnings.Contains(message) ? [] : [message]);

    /// <summary>Warns, and lets nothing in the result be reliable.</summary>
    public void Distrust(string message)
    {
        Warn(message);
        distrusted = true;
    }

    public void Place(int position, Placement placement) => placed[position] = placement;

    public void Suggest(int position, IEnumerable<ResidueAlternative> others) =>
        alternatives[position].AddRange(others);

    /// <summary>Says why a residue is in doubt or has no call.</summary>
    public void Explain(int position, string? reason) => reasons[position] = reason;

    /// <param name="atomProbability">Without it, an atom takes the probability of the spin system that shows it.</param>
    public Assignment Build(
        IEnumerable<SpinSystem> unassigned,
        CarbonOffset offset,
        LinkModel links,
        AtomProbability? atomProbability = null
    )
    {
        Note(offset);
        CheckPins(offset, links);
        var sequence = request.Sequence;
        var residues = Collections.Make(sequence.Length, position =>
        {
            var shifts = Shifts(position, links, atomProbability).ToList();
            var (call, fromNext) = (placed[position], placed[position] is null && !sequence.HasAmide(position));
            return new ResidueAssignment(
                sequence.Residues[position],
                call?.System,
                shifts,
                fromNext ? shifts.Max(shift => shift.Probability) : Capped(call?.Probability),
                alternatives[position].OrderByDescending(other => other.Probability)
            )
            {
                Reliable = fromNext ? shifts.Any(shift => shift.Reliable) : call is { Reliable: true } && !Distrusted,
                Reason = call?.Reason ?? reasons[position],
                Stage = call?.Stage,
            };
        });
        var leftOver = unassigned.Freeze();
        return Finish(residues, Peaks(residues, leftOver), leftOver);
    }

    /// <summary>For a method that makes the residues and explains the peaks itself.</summary>
    public Assignment Finish(
        IReadOnlyList<ResidueAssignment> residues,
        IEnumerable<PeakAssignment> peaks,
        IEnumerable<SpinSystem> unassigned
    )
    {
        if (request.Run.WasCutShort)
        {
            Warn(
                "The time limit stopped the search early. The result is incomplete, and nothing in it is marked reliable."
            );
        }

        List<(string, object)> parameters =
        [
            (DeuteratedParameter, request.Deuterated),
            .. Parameters,
            .. request.Knowledge.AsParameters(),
        ];
        parameters.AddRange(request.Structure is { } structure ? [("Structure", structure.Path)] : []);
        parameters.AddRange(
            request.Prior.Count > 0 ? [("Prior", Text.Invariant($"{request.Prior.Count} shifts"))] : []
        );
        parameters.AddRange(request.Run.TimeLimit is { } limit ? [("TimeLimit", limit)] : []);
        return new Assignment(request.Sequence, method)
        {
            Residues = residues.Freeze(),
            Shifts = residues.SelectMany(residue => residue.Shifts).Freeze(),
            Peaks = peaks.Freeze(),
            Unassigned = unassigned.Freeze(),
            Parameters = parameters.FreezeByName(),
            Seed = request.Run.Seed,
            Corrections = Corrections.Freeze(),
            Warnings = warnings.Freeze(),
            IsComplete = !request.Run.WasCutShort,
            Mappings = Mappings.Freeze(),
            Details = Details
                .Select(detail => (detail.Heading, (IReadOnlyList<string>)detail.Lines.Freeze()))
                .FreezeByName(),
        };
    }

    public double? Capped(double? probability) =>
        Distrusted && probability > DistrustedCeiling ? DistrustedCeiling : probability;

    /// <summary>A pin is obeyed whatever the data say, so the user must hear when they say otherwise.</summary>
    private void CheckPins(CarbonOffset offset, LinkModel links)
    {
        const double WorstFit = 1e-3;
        var (sequence, sample) = (request.Sequence, new Sample(request.Deuterated, offset));
        var pinned = request.Knowledge.Pins.Select(pin => pin.Residue).ToHashSet();
        foreach (
            var position in Enumerable
                .Range(0, sequence.Length)
                .Where(position => pinned.Contains(sequence.Residues[position].Number))
        )
        {
            if (placed[position]?.System is not { } system)
            {
                continue;
            }

            var readings = system.Readings.OrderByDescending(reading => reading.Probability).First();
            bool Misfits(int at, LinkShifts shifts) =>
                ResidueModel.Of(sequence.LetterAt(at), sample, next: sequence.LetterAt(at + 1)).Density(shifts)
                < WorstFit * new GenericResidue(sample).Density(shifts);
            var cause =
                Misfits(position, readings.Own) ? $"its shifts do not fit a {sequence.Residues[position].Type}"
                : Misfits(position - 1, readings.Previous)
                    ? "the shifts of its predecessor do not fit the residue before"
                : placed.ElementAtOrDefault(position - 1) is { } before
                && links.Density(before.System.Own, readings.Previous) == 0
                    ? "it does not link to the residue before"
                : null;
            if (cause is not null)
            {
                Warn($"-Fixed puts {system} at {sequence.Residues[position]}, but {cause}.");
            }
        }
    }

    private void Note(CarbonOffset offset)
    {
        var systems = placed.Select(call => call?.System).OfType<SpinSystem>().ToList();
        foreach (var (axis, atom) in new[] { (AliphaticAxis, LinkAtom.CA), (CarbonylAxis, LinkAtom.C) })
        {
            if (
                Math.Abs(offset.Of(atom)) > 0.01
                && systems.Any(system => system.Own.Has(atom) || system.Previous.Has(atom))
            )
            {
                Corrections.Add(new Correction(Correction.Referencing, null, axis, offset.Of(atom)));
                if (Math.Abs(offset.Of(atom)) >= LeastReportedOffset)
                {
                    Warn(
                        $"The {Corrections[Corrections.Count - 1]}. The assignment allows for that; the shifts stay as they were given."
                    );
                }
            }
        }

        if (systems.Any(system => system.NitrogenSweepWidth is not null))
        {
            Warn(
                "15N is aliased in every list of some amides. Their N is given as picked, and may be off by whole sweep widths."
            );
        }
    }

    private IEnumerable<ChemicalShift> Shifts(int position, LinkModel links, AtomProbability? atomProbability)
    {
        var residue = request.Sequence.Residues[position];
        var (own, next) = (placed[position], placed[position + 1]);
        ChemicalShift Shift(string atom, double shift, Placement witness, double? probability = null)
        {
            var estimate = Estimate(position, atom);
            var reliable =
                !Distrusted
                && (probability is null ? witness.Reliable : probability >= ChemicalShift.ReliableProbability);
            return new(
                residue.Number,
                residue.Type,
                atom,
                estimate?.Shift ?? shift,
                Capped(probability ?? witness.Probability),
                reliable
            )
            {
                Uncertainty = estimate?.Uncertainty,
            };
        }

        foreach (var name in AmideAtoms)
        {
            // High-dimensional experiments show the amide of the residue before too.
            foreach (
                var (witness, key) in new[] { (own, name), (next, name + "-1") }
                    .Where(item => item.Item1?.System.Shifts.ContainsKey(item.Item2) ?? false)
                    .Where(item => item.Item1 == own || residue.Letter != AminoAcids.Proline)
                    .Take(1)
            )
            {
                yield return Shift(name, witness!.System.Shifts[key], witness);
            }
        }

        var isGlycine = residue.Letter == AminoAcids.Glycine;
        foreach (var atom in Enumerable.Range(0, LinkAtom.Count).Where(atom => !(isGlycine && atom == LinkAtom.CB)))
        {
            var (mine, theirs) = (own?.System.Own ?? LinkShifts.None, next?.System.Previous ?? LinkShifts.None);
            var agree = Math.Abs(mine[atom] - theirs[atom]) <= links.Reach(atom);
            var preferOwn =
                mine.Has(atom)
                && (
                    !theirs.Has(atom)
                    || (agree ? !LinkAtom.In(mine.Blurred, atom) : !(next?.Probability > own?.Probability))
                );
            var shift =
                agree && !LinkAtom.In(mine.Blurred ^ theirs.Blurred, atom) ? (mine[atom] + theirs[atom]) / 2
                : preferOwn ? mine[atom]
                : theirs[atom];
            var witness =
                agree ? (next!.Probability > own!.Probability || (next.Reliable && !own.Reliable) ? next : own)
                : preferOwn ? own
                : next ?? own;
            if (isGlycine && atom == LinkAtom.HA)
            {
                // Samples take either proton for the link, so neither alone shows how sure the pair is.
                foreach (var (value, k) in GlycineProtons(own?.System, next?.System).Select((value, k) => (value, k)))
                {
                    yield return Shift(k == 0 ? "HAx" : "HAy", value, witness!);
                }
            }
            else if (!double.IsNaN(shift))
            {
                yield return Shift(
                    LinkAtom.Names[atom],
                    shift,
                    witness!,
                    atomProbability?.Invoke(position, atom, shift)
                );
            }
        }
    }

    private static IEnumerable<double> GlycineProtons(SpinSystem? own, SpinSystem? next)
    {
        var distinct = new List<double>();
        const string Second = SpinSystem.SecondAlphaProton;
        foreach (var (system, atom) in new[] { (next, "HA-1"), (own, "HA"), (next, Second + "-1"), (own, Second) })
        {
            if (
                system is not null
                && system.Shifts.TryGetValue(atom, out var shift)
                && distinct.All(other => Math.Abs(other - shift) > AtomScales.Tolerance('H'))
            )
            {
                distinct.Add(shift);
            }
        }

        return distinct.Take(2).OrderBy(shift => shift);
    }

    private IEnumerable<PeakAssignment> Peaks(ResidueAssignment[] residues, IEnumerable<SpinSystem> unassigned)
    {
        ChemicalShift? Find(int position, RelativeAtom atom, double near) =>
            residues
                .ElementAtOrDefault(position + atom.Offset)
                ?.Shifts.Where(shift =>
                    (atom.Name == SpinSystem.SecondAlphaProton ? atom with { Name = "HA" } : atom).Covers(shift.Atom)
                )
                .Best(shift => -Math.Abs(shift.Shift - near));

        var explanations = residues
            .SelectMany(
                (residue, position) =>
                    (residue.SpinSystem?.Peaks ?? []).Select(use =>
                        (
                            use.Peak,
                            Atoms: use.RelativeAtoms.Select(
                                    (atom, column) => Find(position, atom, use.Peak.Position[column])
                                )
                                .ToList()
                        )
                    )
            )
            .Where(use => !use.Atoms.Contains(null))
            .ToLookup(use => use.Peak, use => new PeakExplanation(use.Atoms.OfType<ChemicalShift>()));
        var given =
            request.Lists.Count > 0
                ? request.Lists.SelectMany(list => list.Peaks)
                : residues
                    .Select(residue => residue.SpinSystem)
                    .OfType<SpinSystem>()
                    .Concat(unassigned)
                    .SelectMany(system => system.Peaks)
                    .Select(use => use.Peak)
                    .Distinct();
        return given.Select(peak => new PeakAssignment(peak, explanations[peak]));
    }
}
