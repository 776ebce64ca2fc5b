namespace NmrAssign.Tests.Formats.Sequences;

internal static class Warnings
{
    /// <summary>Asserts that there is one warning with these words, or none where they are null.</summary>
    public static void AssertOnly(string? words, List<string> warnings)
    {
        if (words is null)
        {
            Assert.Empty(warnings);
        }
        else
        {
            Assert.Contains(words, Assert.Single(warnings), StringComparison.Ordinal);
        }
    }
}
