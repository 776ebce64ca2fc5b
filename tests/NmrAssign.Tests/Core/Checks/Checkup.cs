using NmrAssign.Checks;
using NmrAssign.Formats.Experiments;

namespace NmrAssign.Tests.Core.Checks;

/// <summary>Runs all checks on simulated lists, as Test-PeakList does.</summary>
internal static class Checkup
{
    public static List<PeakListFinding> Findings(Simulated data)
    {
        var findings = PeakListCheckup.Run(
            data.Lists,
            data.Sequence,
            deuterated: false,
            ExperimentCatalog.BuiltIn,
            new RunContext()
        );

        // Every list is counted, so a test for the absence of faults cannot pass on a checkup that did nothing.
        Assert.NotEmpty(data.Lists);
        Assert.Equal(data.Lists.Count, findings.Count(finding => finding.Check == "Count"));
        return findings;
    }

    /// <summary>The warnings and errors.</summary>
    public static List<PeakListFinding> Faults(Simulated data) =>
        Findings(data).FindAll(finding => finding.Severity > FindingSeverity.Information);

    public static List<PeakListFinding> Errors(Simulated data) =>
        Findings(data).FindAll(finding => finding.Severity == FindingSeverity.Error);

    /// <summary>The same peaks, said to be of another experiment.</summary>
    public static PeakList Misnamed(PeakList list, string experiment)
    {
        var spectrum = new Spectrum("misnamed", null, Simulated.Experiment(experiment), list.Axes);
        return PeakList.Of(spectrum, list.Peaks.Select(peak => peak.Row));
    }
}
