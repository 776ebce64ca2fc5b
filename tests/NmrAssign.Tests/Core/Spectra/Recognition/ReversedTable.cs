using NmrAssign.Spectra;

namespace NmrAssign.Tests.Core.Spectra.Recognition;

/// <summary>Simulated peaks with their columns in reverse, so that the definition's axis order is wrong.</summary>
internal static class ReversedTable
{
    public static PeakTable Of(string experiment, string name)
    {
        var peaks = Simulated.Of(experiment).Lists[0].Peaks;
        var rows = peaks.Select(peak => peak.Row with { Position = [.. peak.Position.Reverse()] });
        return new PeakTable(name, Path: name, [.. rows], Titles: []);
    }
}
