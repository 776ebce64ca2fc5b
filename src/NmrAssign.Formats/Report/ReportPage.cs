using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Report;

/// <summary>Puts the files of <c>Page/</c> and an assignment's data together into one HTML file.</summary>
internal static class ReportPage
{
    /// <summary>They share one scope, and run in this order.</summary>
    private static readonly string[] Scripts =
    [
        "drawing",
        "model",
        "wording",
        "summary",
        "sequence",
        "planes",
        "labels",
        "spectrum",
        "zoom",
        "lanes",
        "strips",
        "decisions",
        "panel",
        "tracks",
        "fold",
        "secondary",
        "completeness",
        "changes",
        "doubts",
        "tables",
        "main",
    ];

    /// <summary>Whether they are the steps of one tracing, which share their prior.</summary>
    public static bool IsSeries(IReadOnlyList<Assignment> steps)
    {
        static IEnumerable<double> Start(Assignment step) => step.Origin.Select(shift => shift.Shift);
        return steps.Count > 1
            && steps.All(step => step.Origin.Count > 0 && Start(step).SequenceEqual(Start(steps[0])));
    }

    /// <param name="structure">Null for the one that the assignment was made with, if any.</param>
    /// <param name="earlier">The steps of a series that come before the assignment.</param>
    public static string Write(
        Assignment assignment,
        Structure? structure = null,
        IReadOnlyList<Assignment>? earlier = null
    )
    {
        var style = Read("report.css");
        var script = string.Join("\n", Scripts.Select(name => Read(name + ".js")));
        var title = assignment.Sequence.Name is "" ? "Protein" : assignment.Sequence.Name;
        var parts = new Dictionary<string, string>
        {
            ["title"] = WebUtility.HtmlEncode(title),

            // The browser then refuses every request, and any script but ours.
            ["policy"] = $"default-src 'none'; img-src data:; style-src '{Hash(style)}'; script-src '{Hash(script)}'",
            ["style"] = style,
            ["script"] = script,
            ["data"] = ReportJson.Write(ReportData.Of(assignment, structure, earlier)),
        };

        // One pass, so that a name that looks like a placeholder stays as it is.
        return Regex.Replace(Read("report.html"), @"\{\{(\w+)\}\}", match => parts[match.Groups[1].Value]);
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report/" + name)!);
        return reader.ReadToEnd().Replace("\r\n", "\n");
    }

    /// <summary>As a Content Security Policy names the inline style or script that it allows.</summary>
    private static string Hash(string text)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes(text));
        return "sha256-" + Convert.ToBase64String(hash.GetHashAndReset());
    }
}
