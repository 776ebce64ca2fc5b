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

/// <summary>Picks a writer by the target's format. Nothing here touches the disk.</summary>
internal static class Writers
{
    /// <param name="all">Whether hand-over formats also get the calls that are not reliable. CSV and JSON always do.</param>
    public static List<OutputFile> Assignment(Assignment assignment, OutputTarget target, bool all, Action<string> warn)
    {
        var shifts = target.Format is CsvFormat or JsonFormat
            ? assignment.Shifts
            : Calls(assignment, target, all, warn);
        if (shifts.Count == 0 && target.Format is not (CsvFormat or JsonFormat))
        {
            throw new NmrDataException(
                $"Cannot write {target.Path}: "
                    + (
                        assignment.Shifts.Count == 0
                            ? "the assignment has no shifts."
                            : "none of the shifts is reliable. Use -All to write them anyway."
                    )
            );
        }

        var content = target.Format switch
        {
            CsvFormat => ShiftTable.Write(shifts),
            JsonFormat => ObjectWriter.Write(assignment),
            NefFormat => NefWriter.Write(assignment, shifts, []),
            NmrStarFormat => NmrStarWriter.Write(assignment, shifts),
            XeasyFormat => new XeasyWriter(assignment.Shifts).Atoms(shifts),
            SparkyFormat => SparkyWriter.Resonances(shifts),
            _ => TalosTable.Write(assignment.Sequence, shifts),
        };
        return
        [
            new(target.Path, content),
            .. target.Files([]).Skip(1).Select(path => new OutputFile(path, XeasyWriter.Sequence(assignment.Sequence))),
        ];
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
        if (lists.Count == 0 || (assignment is null && target.Format == NefFormat))
        {
            throw new NmrDataException(
                $"Cannot write {target.Path}: "
                    + (
                        lists.Count == 0
                            ? "there are no peaks."
                            : "a NEF file needs a sequence and shifts, so pipe in an assignment."
                    )
            );
        }

        var paths = target.Files([.. lists.Select(list => list.Spectrum.Name)]);
        var shifts = assignment is null ? [] : Calls(assignment, target, all, warn);
        var xeasy = new XeasyWriter(assignment?.Shifts ?? []);
        return
        [
            .. paths.Select(
                (path, k) =>
                    new OutputFile(
                        path,
                        target.Format switch
                        {
                            NefFormat => NefWriter.Write(assignment!, shifts, paths.Count == 1 ? lists : [lists[k]]),
                            XeasyFormat => xeasy.Peaks(lists[k]),
                            _ => SparkyWriter.Peaks(lists[k]),
                        }
                    )
            ),
        ];
    }

    public static List<OutputFile> SpinSystems(IReadOnlyList<SpinSystem> systems, OutputTarget target)
    {
        var twice = systems.GroupBy(system => system.Id).FirstOrDefault(same => same.Count() > 1);
        return systems.Count == 0 || twice is not null
            ? throw new NmrDataException(
                $"Cannot write {target.Path}: "
                    + (
                        twice is null
                            ? "there are no spin systems."
                            : $"several spin systems are named {TextLine.Quote(twice.Key)}."
                    )
            )
            :
            [
                new(
                    target.Path,
                    target.Format == CsvFormat ? SpinSystemTable.Write(systems) : MarsWriter.Write(systems)
                ),
            ];
    }

    /// <summary>Those on residues, in the sequence's order, and then the rest.</summary>
    public static List<SpinSystem> SpinSystemsOf(Assignment assignment) =>
        [
            .. assignment
                .Residues.Select(residue => residue.SpinSystem)
                .OfType<SpinSystem>()
                .Union(assignment.Unassigned),
        ];

    private static List<ChemicalShift> Calls(Assignment assignment, OutputTarget target, bool all, Action<string> warn)
    {
        var calls = assignment.Shifts.Where(shift => all || shift.Reliable).ToList();
        if (calls.Count < assignment.Shifts.Count)
        {
            var cause = Text.Invariant(
                $"{assignment.Shifts.Count - calls.Count} of {assignment.Shifts.Count} shifts are not reliable and are left out."
            );
            warn(NmrDataException.Locate(cause + " Use -All to write them too.", target.Path, null));
        }

        return calls;
    }
}
