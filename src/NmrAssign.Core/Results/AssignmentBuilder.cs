using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;
using NmrAssign.Steps.Linking;

namespace NmrAssign.Results;

/// <summary>Collects what a method finds, and makes an <see cref="Assignment"/> of it.</summary>
internal sealed class AssignmentBuilder(AssignmentRequest request, string method)
{
    public const string DeuteratedParameter = "Deuterated";
    public const string StructureParameter = "Structure";
    private const string PriorParameter = "Prior";
    public const string AliphaticAxis = "CA/CB";
    public const string CarbonylAxis = "C";

    /// <summary>In ppm. A smaller referencing offset is not recorded.</summary>
    private const double LeastRecordedOffset = 0.01;

    /// <summary>Where a pin and the data disagree, either is as likely to be wrong.</summary>
    private const double DisputedFactor = 0.5;

    /// <summary>The most that calls may claim when the search is unfinished or the data do not fit.</summary>
    private const double DistrustedCeiling = 0.9;

    private const string DistrustedReason = "The whole result is in doubt; see its warnings.";

    private readonly Placement?[] placements = new Placement?[request.Sequence.Length];
    private readonly List<ResidueAlternative>[] alternatives = Collections.Make(
        request.Sequence.Length,
        _ => new List<ResidueAlternative>()
    );
    private readonly string?[] reasons = new string?[request.Sequence.Length];
    private readonly List<string> warnings = [];
    private readonly List<string> unusedInputs = [];

    /// <summary>The positions whose pinned spin system the data contradict. Only its amide is taken on trust.</summary>
    private readonly HashSet<int> disputedPins = [];

    /// <summary>The probability that a linking atom of the residue at a position has this shift.</summary>
    public delegate double AtomProbability(int position, int atom, double shift);

    public List<Correction> Corrections { get; } = [];

    /// <summary>The method's own settings. Values are strings, numbers, booleans or time spans.</summary>
    public List<(string Name, object Value)> Parameters { get; } = [];

    public List<(string Heading, IReadOnlyList<string> Lines)> Details { get; } = [];

    public List<ResidueMapping> Mappings { get; } = [];

    /// <inheritdoc cref="Assignment.Origin"/>
    public IReadOnlyList<ChemicalShift> Origin { get; set; } = [];

    /// <summary>A method's own estimate of an atom at a position, in place of the mean of what was seen.</summary>
    public Func<int, string, (double Shift, double Uncertainty)?> Estimate { get; set; } = (_, _) => null;

    public bool DataDoNotFit { get; private set; }

    /// <summary>Whether nothing in the result may be reliable.</summary>
    public bool Distrusted => DataDoNotFit || request.Run.WasCutShort;

    /// <summary>Each message is kept once.</summary>
    public void Warn(string message)
    {
        if (!warnings.Contains(message))
        {
            warnings.Add(message);
        }
    }

    /// <summary>
    /// For a method that has no use for them: warns of each that was given, and records it as unused.
    /// </summary>
    public void IgnoreStructureAndPrior()
    {
        IgnoreStructure($"{method} takes none");
        if (request.Prior.Count > 0)
        {
            Warn($"The prior shifts are not used: {method} takes none. Invoke-NmrAssignment does.");
            unusedInputs.Add(PriorParameter);
        }
    }

    public void IgnoreStructure(string cause)
    {
        if (request.Structure is not null)
        {
            Warn($"The structure is not used: {cause}. Invoke-NmrAssignment predicts shifts from it.");
            unusedInputs.Add(StructureParameter);
        }
    }

    /// <summary>Warns, and lets nothing in the result be reliable.</summary>
    public void Distrust(string message)
    {
        Warn(message);
        DataDoNotFit = true;
    }

    public void Place(int position, Placement placement) => placements[position] = placement;

    public void Suggest(int position, IEnumerable<ResidueAlternative> others) =>
        alternatives[position].AddRange(others);

    /// <summary>Says why a residue is in doubt or has no call.</summary>
    public void Explain(int position, string? reason) => reasons[position] = reason;

    /// <summary>What a call may claim, given whether the result is distrusted.</summary>
    public double? Capped(double? probability) =>
        Distrusted && probability > DistrustedCeiling ? DistrustedCeiling : probability;

    /// <param name="isSeen">Whether a linking atom has any shift. If not, its offset means nothing.</param>
    public void NoteReferencing(CarbonOffset offset, Func<int, bool> isSeen)
    {
        NoteReferencing(AliphaticAxis, isSeen(LinkAtom.CA) ? offset.Aliphatic : 0);
        NoteReferencing(CarbonylAxis, isSeen(LinkAtom.C) ? offset.Carbonyl : 0);
    }

    /// <summary>For a method that places spin systems. Shifts and explained peaks follow from those.</summary>
    /// <param name="atomProbability">Without it, an atom takes the probability of the spin system showing it.</param>
    public Assignment Build(
        IEnumerable<SpinSystem> unassigned,
        CarbonOffset offset,
        LinkModel links,
        AtomProbability? atomProbability = null
    )
    {
        NoteReferencing(offset, atom =>
            PlacedSystems().Any(system => system.Own.Has(atom) || system.Previous.Has(atom))
        );
        NoteAliasing();
        var pinCheck = new PinCheck(request.Sequence, new Sample(request.Deuterated, offset), links, placements);
        foreach (var (position, warning) in pinCheck.Disputed(request.Knowledge))
        {
            disputedPins.Add(position);
            Warn(warning);
        }

        var residues = Collections.Make(request.Sequence.Length, position =>
            ResidueAt(position, ShiftsAt(position, links, atomProbability))
        );
        var leftOver = unassigned.Freeze();
        return Finish(residues, SpinSystemPeaks.Explain(request.Lists, residues, leftOver), leftOver);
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
            var trusted = residues.Any(residue => residue.Reliable)
                ? "only the backbone's calls are"
                : "nothing in it is";
            Warn($"The time limit stopped the search early. The result is incomplete, and {trusted} marked reliable.");
        }

        var details = Details.Select(detail => (detail.Heading, (IReadOnlyList<string>)detail.Lines.Freeze()));
        return new Assignment(request.Sequence, method)
        {
            Residues = residues.Freeze(),
            Shifts = residues.SelectMany(residue => residue.Shifts).Freeze(),
            Peaks = peaks.Freeze(),
            Unassigned = unassigned.Freeze(),
            Parameters = AllParameters().FreezeByName(),
            Seed = request.Run.Seed,
            Corrections = Corrections.Freeze(),
            Warnings = warnings.Freeze(),
            IsComplete = !request.Run.WasCutShort,
            Mappings = Mappings.Freeze(),
            Origin = Origin,
            Details = details.FreezeByName(),
        };
    }

    private List<(string Name, object Value)> AllParameters()
    {
        List<(string Name, object Value)> all = [(DeuteratedParameter, request.Deuterated)];
        all.AddRange(Parameters);
        all.AddRange(request.Knowledge.AsParameters());
        if (request.Structure is { } structure)
        {
            all.Add((NameOfInput(StructureParameter), structure.Path));
        }

        if (request.Prior.Count > 0)
        {
            all.Add((NameOfInput(PriorParameter), Text.Invariant($"{request.Prior.Count} shifts")));
        }

        if (request.Run.TimeLimit is { } limit)
        {
            all.Add(("TimeLimit", limit));
        }

        return all;
    }

    private string NameOfInput(string name) => unusedInputs.Contains(name) ? "Unused" + name : name;

    private IEnumerable<SpinSystem> PlacedSystems() => placements.OfType<Placement>().Select(call => call.System);

    private void NoteReferencing(string axis, double offset)
    {
        if (Math.Abs(offset) > LeastRecordedOffset)
        {
            var correction = new Correction(Correction.Referencing, null, axis, offset);
            Corrections.Add(correction);
            if (Math.Abs(offset) >= Referencing.LeastReportedOffset)
            {
                Warn($"The {correction}. The assignment allows for that; the shifts stay as they were given.");
            }
        }
    }

    private void NoteAliasing()
    {
        if (PlacedSystems().Any(system => system.NitrogenSweepWidth is not null))
        {
            Warn(
                "15N is aliased in every list of some amides. "
                    + "Their N is given as picked, and may be off by whole sweep widths."
            );
        }
    }

    private ResidueAssignment ResidueAt(int position, List<ChemicalShift> shifts)
    {
        var call = placements[position];
        var probability = Capped(call?.Probability);
        var reliable = call is { Reliable: true } && !Distrusted;
        if (call is null && !request.Sequence.HasAmide(position))
        {
            // A Pro or the first residue is as sure as what the next amide shows of it.
            probability = shifts.Max(shift => shift.Probability);
            reliable = shifts.Any(shift => shift.Reliable);
        }

        var others = alternatives[position].OrderByDescending(other => other.Probability);
        return new ResidueAssignment(request.Sequence.Residues[position], call?.System, shifts, probability, others)
        {
            Reliable = reliable,
            Reason = call?.Reason ?? reasons[position] ?? (call is not null && Distrusted ? DistrustedReason : null),
            Stage = call?.Stage,
        };
    }

    private List<ChemicalShift> ShiftsAt(int position, LinkModel links, AtomProbability? atomProbability)
    {
        var residue = request.Sequence.Residues[position];
        var next = disputedPins.Contains(position + 1) ? null : placements.ElementAtOrDefault(position + 1);
        var seen = new SeenShifts(residue.Letter, placements[position], next);
        var shifts = new List<ChemicalShift>();
        foreach (var (atom, seenShift, witness) in seen.All(links))
        {
            var probability = witness.Probability;
            var reliable = witness.Reliable;
            var linkAtom = LinkAtom.IndexOf(atom);
            if (linkAtom >= 0 && atomProbability is not null)
            {
                probability = atomProbability(position, linkAtom, seenShift);
                reliable = probability >= ChemicalShift.ReliableProbability;
            }

            if (atom is not ("H" or "N") && disputedPins.Contains(position))
            {
                probability *= DisputedFactor;
                reliable = false;
            }

            var estimate = Estimate(position, atom);
            var shift = estimate?.Shift ?? seenShift;
            shifts.Add(
                new(residue.Number, residue.Type, atom, shift, Capped(probability), reliable && !Distrusted)
                {
                    Uncertainty = estimate?.Uncertainty,
                }
            );
        }

        return shifts;
    }
}
