using System.Management.Automation;

namespace NmrAssign.Cmdlets;

internal static class NamePatterns
{
    /// <summary>Whether a name is one of these or fits one as a wildcard. No patterns match every name.</summary>
    public static bool Match(string[]? patterns, string name)
    {
        try
        {
            return patterns is null
                || patterns.Any(name.Is)
                || patterns.Any(pattern =>
                    new WildcardPattern(pattern, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant).IsMatch(
                        name
                    )
                );
        }
        catch (WildcardPatternException error)
        {
            throw new NmrDataException(error.Message);
        }
    }
}
