namespace NmrAssign.Formats.Files;

internal static class FilePart
{
    private const int MostListed = 8;

    /// <summary>The part of a file that the user names or else, with a warning where there are several, the first.</summary>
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

    public static string Names(IEnumerable<string> names) =>
        string.Join(
            ", ",
            names.Take(MostListed + 1).Select((name, index) => index < MostListed ? TextLine.Quote(name) : "...")
        );
}
