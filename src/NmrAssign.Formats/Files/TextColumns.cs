namespace NmrAssign.Formats.Files;

/// <summary>Lays out the fixed-width columns of the formats that are read by eye too.</summary>
internal static class TextColumns
{
    /// <summary>Each cell comes after a space, so that one which is too wide stays apart from its neighbour.</summary>
    public static string RightAligned(IEnumerable<string> cells, int width) =>
        string.Concat(cells.Select(cell => " " + cell.PadLeft(width)));

    /// <summary>Fills a composite format, such as <c>{0,8:F3}</c>, the same way in every culture.</summary>
    public static string Format(string layout, params object[] cells) =>
        string.Format(PortableNumbers.Provider, layout, cells);
}
