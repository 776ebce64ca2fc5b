using NmrAssign.Formats.Ansig;
using NmrAssign.Formats.AutoAssign;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;
using NmrAssign.Formats.Mars;
using NmrAssign.Formats.NmrPipe;
using NmrAssign.Formats.NmrView;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Shifts;
using NmrAssign.Formats.Sparky;
using NmrAssign.Formats.Star;
using NmrAssign.Formats.TopSpin;
using NmrAssign.Formats.Xeasy;
using NmrAssign.Spectra;

namespace NmrAssign.Formats;

/// <summary>A format that its content gives away, and what can be read from it.</summary>
/// <param name="Name">What an error calls a file of this format.</param>
/// <param name="Cmdlet">Where to send a user who tried to read something else from it.</param>
internal sealed record KnownFormat(string Name, string Cmdlet, Func<TextFile, bool> Recognises)
{
    public Func<TextFile, PeakTable>? Peaks { get; init; }

    public Func<TextFile, List<ShiftRow>>? Shifts { get; init; }

    public NmrDataException Lacks(TextFile file, string what) =>
        file.Fail($"this is {Name}, which holds no {what} to read. Use {Cmdlet}.");
}

/// <summary>The formats that have marks of their own, and the order in which they are tried.</summary>
internal static class KnownFormats
{
    private const string ForPeaks = "Import-PeakList";
    private const string ForShifts = "Import-ChemicalShift";
    private const string ForSequence = "Import-ProteinSequence";
    private const string ForSpinSystems = "Import-SpinSystem";
    private const string ForAssignment = "Import-Assignment";

    public static readonly KnownFormat Star = new("a STAR file", ForShifts, StarFile.Recognises);
    public static readonly KnownFormat Pdb = new("a PDB file", ForSequence, PdbSequenceReader.Recognises);
    public static readonly KnownFormat Mars = new("a spin-system table", ForSpinSystems, MarsReader.Recognises);

    /// <summary>Those with the surest marks first. JSON and XML lead, since they may be one long line.</summary>
    private static readonly KnownFormat[] All =
    [
        new("a saved assignment", ForAssignment, SavedFile.Recognises),
        new("a TopSpin peak list", ForPeaks, TopSpinReader.Recognises) { Peaks = TopSpinReader.Read },
        new("a Sparky save file", ForPeaks, SparkySaveReader.Recognises) { Peaks = SparkySaveReader.Read },
        Star,
        new("a TALOS or SPARTA+ table", ForShifts, TalosTable.Recognises) { Shifts = TalosTable.ReadShifts },
        new("an NMRPipe peak table", ForPeaks, PipePeakReader.Recognises) { Peaks = PipePeakReader.Read },
        new("an NMRView peak list", ForPeaks, XpkReader.Recognises) { Peaks = XpkReader.Read },
        new("a list of NMRView STAR peaks", ForPeaks, NmrViewStarReader.Recognises) { Peaks = NmrViewStarReader.Read },
        new("an ANSIG peak list", ForPeaks, AnsigReader.Recognises) { Peaks = AnsigReader.Read },
        new("an XEASY peak list", ForPeaks, XeasyPeakReader.Recognises) { Peaks = XeasyPeakReader.Read },
        new("a SHIFTX table", ForShifts, ShiftxReader.Recognises) { Shifts = ShiftxReader.Read },
        new("a table of shifts", ForShifts, ShiftTable.Recognises) { Shifts = ShiftTable.Rows },
        new("an XEASY atom list", ForShifts, ShiftLines.Xeasy.Recognises) { Shifts = ShiftLines.Xeasy.Read },
        new("a Sparky resonance list", ForShifts, ShiftLines.Sparky.Recognises) { Shifts = ShiftLines.Sparky.Read },
        new("an NMRView shift list", ForShifts, ShiftLines.NmrView.Recognises) { Shifts = ShiftLines.NmrView.Read },
        new("an NMR-STAR shift loop", ForShifts, ShiftLines.BareStar.Recognises) { Shifts = ShiftLines.BareStar.Read },
        new("an AutoAssign peak list", ForPeaks, PksReader.Recognises) { Peaks = PksReader.Read },
        Pdb,
        Mars,
    ];

    /// <summary>Null for the formats without marks: Sparky lists, plain tables and bare sequences.</summary>
    public static KnownFormat? Of(TextFile file) => All.FirstOrDefault(format => format.Recognises(file));
}
