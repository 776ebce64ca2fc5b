using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Pdb;

/// <summary>A field of a PDB record, by its first and last columns from 1, as the format counts them.</summary>
internal sealed record PdbField(int First, int Last)
{
    // ATOM and HETATM records.
    public static readonly PdbField AtomName = new(13, 16);
    public static readonly PdbField ResidueName = new(18, 20);
    public static readonly PdbField Chain = new(22, 22);
    public static readonly PdbField NumberAndInsertionCode = new(23, 27);
    public static readonly PdbField X = new(31, 38);
    public static readonly PdbField Y = new(39, 46);
    public static readonly PdbField Z = new(47, 54);

    /// <summary>Takes in the blank column after the name, which names such as CYSS fill.</summary>
    public static readonly PdbField LongResidueName = new(18, 21);

    // SEQRES records.
    public static readonly PdbField SeqresChain = new(12, 12);
    public static readonly PdbField SeqresResidueNames = new(20, 70);

    public static bool HasCoordinates(TextLine line) => line.Content.Length >= Z.Last;

    /// <summary>The field without its padding. The line may end within it.</summary>
    public string In(TextLine line)
    {
        var start = First - 1;
        var end = Math.Min(Last, line.Content.Length);
        return line.Content.Substring(start, end - start).Trim();
    }
}
