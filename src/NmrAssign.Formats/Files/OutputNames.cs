namespace NmrAssign.Formats.Files;

/// <summary>Checks the names of what is written: files, or the rows of a table.</summary>
internal static class OutputNames
{
    /// <summary>The first name that occurs more than once, or null.</summary>
    public static string? FirstRepeated(IEnumerable<string> names, StringComparer comparer) =>
        names.GroupBy(name => name, comparer).FirstOrDefault(same => same.Count() > 1)?.Key;
}
