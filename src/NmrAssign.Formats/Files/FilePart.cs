namespace NmrAssign.Formats.Files;

/// <summary>Picks among the chains, shift lists or other parts of which a file may hold several.</summary>
internal static class FilePart
{
    private const int MostListed = 8;

    /// <summary>The part that the user names or else, with a warning where there are several, the first.</summary>
    /// <param name="kind">What messages call a part, such as "chain".</param>
    /// <param name="parameter">The cmdlet parameter that picks a part, such as "-Chain".</param>
    public static T Pick<T>(
        TextFile file,
        IReadOnlyList<T> parts,
        Func<T, string> nameOf,
        string? wanted,
        string kind,
        string parameter
    )
        where T : class
    {
        var names = Names(parts.Select(nameOf));
        if (wanted is not null)
        {
            return parts.FirstOrDefault(part => nameOf(part) == wanted)
                ?? parts.FirstOrDefault(part => nameOf(part).Is(wanted))
                ?? throw file.Fail($"the file has no {kind} {TextLine.Quote(wanted)}, only {names}.");
        }

        if (parts.Count > 1)
        {
            file.Warn(
                $"the file has more than one {kind} ({names}). The first is read; pick another with {parameter}."
            );
        }

        return parts[0];
    }

    /// <summary>The first few names, quoted for a message.</summary>
    public static string Names(IEnumerable<string> names)
    {
        var all = names.ToList();
        var listed = string.Join(", ", all.Take(MostListed).Select(TextLine.Quote));
        return all.Count > MostListed ? listed + ", ..." : listed;
    }
}
