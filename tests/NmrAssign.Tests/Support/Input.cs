using CsCheck;
using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Support;

internal static class Input
{
    public static TextFile File(string content, string name = "input.txt", List<string>? warnings = null) =>
        new(name, content, warning => warnings?.Add(warning));

    /// <summary>Asserts that reading fails with our own error, at this line, and with these words.</summary>
    public static void Refused(Func<object> read, int? line, string cause)
    {
        var error = Assert.Throws<NmrDataException>(read);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
        Assert.Equal(line, error.Line);
        Assert.StartsWith(error.Path!, error.Message, StringComparison.Ordinal);
    }

    /// <summary>CsCheck seeds only the first of its iterations, so each case gets its own run and seed.</summary>
    public static void ForAll<T>(this Gen<T> generator, Action<T> check, int cases = 100)
    {
        for (var seed = 1u; seed <= cases; seed++)
        {
            generator.Sample(check, seed: new PCG(seed, seed * 0x9E3779B97F4A7C15UL).ToString(), iter: 1, threads: 1);
        }
    }
}
