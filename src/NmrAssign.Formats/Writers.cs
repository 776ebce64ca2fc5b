using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Formats.Mars;
using NmrAssign.Formats.NmrPipe;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Sparky;
using NmrAssign.Formats.Star;
using NmrAssign.Formats.Xeasy;
using static NmrAssign.Formats.OutputTarget;

namespace NmrAssign.Formats;

/// <summary>Picks a writer by the target's format. Nothing here changes the disk.</summary>
internal static class Writers
{
    /// <param name="all">
    /// Whether hand-over formats also get the calls that are not reliable. CSV and JSON always do.
    /// </param>
    public static List<OutputFile> Assignment(Assignment assignment, OutputTarget target, bool all, Action<string> warn)
    {
        if (target.Format == CsvFormat)
        {
            return [new OutputFile(target.Path, ShiftTable.Write(assignment.Shifts))];
        }

        if (target.Format == JsonFormat)
        {
            return [new OutputFile(target.Path, ObjectWriter.Write(assignment))];
        }

        if (assignment.Shifts.Count == 0)
        {
            throw target.CannotWrite("the assignment has no shifts.");
        }

        var shifts = ShiftsToHandOver(assignment, target, all, warn);
        if (shifts.Count == 0)
        {
            throw target.CannotWrite("none of the shifts is reliable. Use -All to write them anyway.");
        }

        if (target.Format == XeasyFormat)
        {
            return XeasyAtomsAndSequence(assignment, shifts, target, warn);
        }

        var content = target.Format switch
        {
            NefFormat => NefWriter.Write(assignment, shifts, []),
            NmrStarFormat => NmrStarWriter.Write(assignment, shifts),
            SparkyFormat => SparkyWriter.Resonances(shifts),
            _ => TalosWriter.Write(assignment.Sequence, shifts),
        };
        return [new OutputFile(target.Path, content)];
    }

    /// <param name="assignment">Null for lists that are only converted.</param>
    public static List<OutputFile> Peaks(
        IReadOnlyList<LabelledList> lists,
        Assignment? assignment,
        OutputTarget target,
        bool all,
        Action<string> warn
    )
    {
        if (lists.Count == 0)
        {
            throw target.CannotWrite("there are no peaks.");
        }

        if (assignment is null && target.Format == NefFormat)
        {
            throw target.CannotWrite("a NEF file needs a sequence and shifts, so pipe in an assignment.");
        }

        var paths = target.Files([.. lists.Select(list => list.Spectrum.Name)]);
        var shifts = assignment is null ? [] : ShiftsToHandOver(assignment, target, all, warn);
        if (target.Format == NefFormat && paths.Count == 1)
        {
            return [new OutputFile(paths[0], NefWriter.Write(assignment!, shifts, lists))];
        }

        var xeasy = new XeasyWriter(assignment?.Shifts ?? []);
        string ContentOf(LabelledList list, string path) =>
            target.Format switch
            {
                NefFormat => NefWriter.Write(assignment!, shifts, [list]),
                XeasyFormat => xeasy.Peaks(list),
                _ => SparkyWriter.Peaks(list, About(path, warn)),
            };

        return [.. paths.Zip(lists, (path, list) => new OutputFile(path, ContentOf(list, path)))];
    }

    public static List<OutputFile> SpinSystems(
        IReadOnlyList<SpinSystem> systems,
        OutputTarget target,
        Action<string> warn
    )
    {
        if (systems.Count == 0)
        {
            throw target.CannotWrite("there are no spin systems.");
        }

        if (OutputNames.FirstRepeated(systems.Select(system => system.Id), StringComparer.Ordinal) is { } repeated)
        {
            throw target.CannotWrite($"several spin systems are named {TextLine.Quote(repeated)}.");
        }

        var content =
            target.Format == CsvFormat
                ? SpinSystemTable.Write(systems)
                : MarsWriter.Write(systems, About(target.Path, warn));
        return [new OutputFile(target.Path, content)];
    }

    /// <summary>Those on residues, in the sequence's order, and then the rest.</summary>
    public static List<SpinSystem> SpinSystemsOf(Assignment assignment)
    {
        var placed = assignment.Residues.Select(residue => residue.SpinSystem).OfType<SpinSystem>();
        return [.. placed.Union(assignment.Unassigned)];
    }

    private static List<OutputFile> XeasyAtomsAndSequence(
        Assignment assignment,
        List<ChemicalShift> shifts,
        OutputTarget target,
        Action<string> warn
    )
    {
        var paths = target.Files([]);
        var atoms = new OutputFile(paths[0], new XeasyWriter(assignment.Shifts).Atoms(shifts));
        if (SequenceBeside.IsInPlace(paths[1], assignment.Sequence, warn))
        {
            return [atoms];
        }

        return [atoms, new OutputFile(paths[1], XeasyWriter.Sequence(assignment.Sequence))];
    }

    private static Action<string> About(string path, Action<string> warn) =>
        cause => warn(NmrDataException.Locate(cause, path, null));

    /// <summary>Other programs take every shift as certain, so they get the doubtful ones only on request.</summary>
    private static List<ChemicalShift> ShiftsToHandOver(
        Assignment assignment,
        OutputTarget target,
        bool all,
        Action<string> warn
    )
    {
        var shifts = assignment.Shifts.Where(shift => all || shift.Reliable).ToList();
        var total = assignment.Shifts.Count;
        var leftOut = total - shifts.Count;
        if (leftOut > 0)
        {
            var cause = Text.Invariant($"{leftOut} of {total} shifts are not reliable and are left out.");
            warn(NmrDataException.Locate(cause + " Use -All to write them too.", target.Path, null));
        }

        return shifts;
    }
}
