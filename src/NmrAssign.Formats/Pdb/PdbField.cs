using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sequences;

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
    public static readonly PdbField BFactor = new(61, 66);

    /// <summary>Takes in the blank column after the name, which names such as CYSS fill.</summary>
    public static readonly PdbField LongResidueName = new(18, 21);

    /// <summary>XPLOR and CHARMM name a chain here.</summary>
    public static readonly PdbField Segment = new(73, 76);

    // SSBOND and CISPEP records. A code is a residue number with its insertion code.
    public static readonly PdbField FirstPartnerChain = new(16, 16);
    public static readonly PdbField FirstPartnerCode = new(18, 22);
    public static readonly PdbField SecondPartnerChain = new(30, 30);
    public static readonly PdbField SecondPartnerCode = new(32, 36);
    public static readonly PdbField CisModel = new(44, 46);

    // SEQRES records.
    public static readonly PdbField SeqresChain = new(12, 12);
    public static readonly PdbField SeqresResidueNames = new(20, 70);

    public static bool HasCoordinates(TextLine line) => line.Content.Length >= Z.Last;

    public static string ChainIn(TextLine line) => Chain.In(line) is { Length: > 0 } chain ? chain : Segment.In(line);

    public static string ResidueNameIn(TextLine line)
    {
        var name = LongResidueName.In(line);
        return ResidueNames.IsKnown(name) ? name : ResidueName.In(line);
    }

    /// <summary>The ATOM and HETATM records of the first model.</summary>
    public static IEnumerable<TextLine> AtomRecords(TextFile file) => Models(file).FirstOrDefault() ?? [];

    /// <summary>The ATOM and HETATM records of each model.</summary>
    public static IEnumerable<List<TextLine>> Models(TextFile file)
    {
        List<TextLine> model = [];
        foreach (var line in file.Lines)
        {
            if (line.Begins("HETATM") || (line.Begins("ATOM") && line.Words()[0].Is("ATOM")))
            {
                model.Add(line with { Content = line.Content.TrimStart() });
            }
            else if (model.Count > 0 && (line.Begins("ENDMDL") || line.Begins("MODEL ")))
            {
                yield return model;
                model = [];
            }
        }

        if (model.Count > 0)
        {
            yield return model;
        }
    }

    /// <summary>The field without its padding. The line may end within it, or before.</summary>
    public string In(TextLine line)
    {
        var start = Math.Min(First - 1, line.Content.Length);
        var end = Math.Min(Last, line.Content.Length);
        return line.Content.Substring(start, end - start).Trim();
    }
}
