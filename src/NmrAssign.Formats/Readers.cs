using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Gana;
using NmrAssign.Formats.Mars;
using NmrAssign.Formats.NmrPipe;
using NmrAssign.Formats.Pdb;
using NmrAssign.Formats.Sequences;
using NmrAssign.Formats.Shifts;
using NmrAssign.Formats.Star;

namespace NmrAssign.Formats;

/// <summary>Picks a reader by a file's content, since suffixes lie.</summary>
internal static partial class Readers
{
    /// <param name="name">Picks one of several records, chains or entities.</param>
    /// <param name="firstResidue">Numbers the residues anew, from this number on.</param>
    public static ProteinSequence Sequence(TextFile file, string? name = null, int? firstResidue = null)
    {
        var sequence = ReadSequence(file, name, renumbered: firstResidue is not null);
        ResidueList.CheckLength(file, sequence.Residues.Count);
        return firstResidue is { } first ? sequence.NumberedFrom(first) : sequence;
    }

    /// <param name="name">Picks one of several shift lists.</param>
    public static List<ChemicalShift> Shifts(TextFile file, string? name = null, string? chain = null) =>
        AssignedShifts.From(file, RowsOfShifts(file, name), chain);

    /// <summary>Every row of a shift list, with the unassigned ones and the placeholders.</summary>
    public static List<ShiftRow> RowsOfShifts(TextFile file, string? name = null)
    {
        var format = KnownFormats.Of(file);
        if (format is null)
        {
            return ShiftTable.Rows(file);
        }

        if (format == KnownFormats.Star)
        {
            return StarShiftReader.Read(new StarFile(file), name);
        }

        var read = format.Shifts ?? throw format.Lacks(file, "assigned shifts");
        return read(file);
    }

    /// <param name="name">Picks one of several shift lists.</param>
    public static List<SpinSystem> SpinSystems(TextFile file, string? name = null)
    {
        var format = KnownFormats.Of(file);
        if (format == KnownFormats.Star || format?.Shifts is not null)
        {
            return ShiftListSpinSystems.From(file, RowsOfShifts(file, name));
        }

        if (format is not null && format != KnownFormats.Mars)
        {
            throw format.Lacks(file, "spin systems");
        }

        if (GanaGroupReader.Recognises(file))
        {
            return GanaGroupReader.Read(file);
        }

        return SpinSystemTable.Read(file) ?? MarsReader.Read(file);
    }

    private static ProteinSequence ReadSequence(TextFile file, string? name, bool renumbered)
    {
        var format = KnownFormats.Of(file);
        if (format == KnownFormats.Star)
        {
            return StarSequenceReader.Read(new StarFile(file), name, renumbered);
        }

        if (format == KnownFormats.Pdb)
        {
            return PdbSequenceReader.Read(file, name, renumbered);
        }

        if (TalosTable.HasSequence(file))
        {
            return TalosSequence.Read(file);
        }

        if (format is not null)
        {
            throw format.Lacks(file, "sequence");
        }

        return PlainSequence.Read(file, name, renumbered);
    }
}
