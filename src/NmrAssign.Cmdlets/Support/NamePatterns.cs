using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Matches names against the values of a -Name parameter, whatever their case.</summary>
internal static class NamePatterns
{
    public static WildcardPattern Wildcard(string pattern) =>
        new(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);

    /// <summary>Whether a name is one of these or fits one as a wildcard. Null matches every name.</summary>
    public static bool Match(string[]? patterns, string name)
    {
        if (patterns is null || patterns.Any(name.Is))
        {
            return true;
        }

        try
        {
            return patterns.Any(pattern => Wildcard(pattern).IsMatch(name));
        }
        catch (WildcardPatternException error)
        {
            throw new NmrDataException(error.Message);
        }
    }
}
