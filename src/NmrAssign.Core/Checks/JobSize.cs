using NmrAssign.Results;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Refuses a job far larger than any real one. The help on assigning states the sizes.</summary>
internal static class JobSize
{
    public const int MostResidues = 5_000;
    public const int MostPeaks = 500_000;
    public const int MostSpinSystems = 20_000;

    // Every method tries each spin system or peak at each residue.
    public const long MostResiduesTimesSpinSystems = 25_000_000;
    public const long MostResiduesTimesPeaks = 500_000_000;

    public static void Check(AssignmentRequest request)
    {
        var peaks = request.Lists.Sum(list => (long)list.Peaks.Count);
        Check(request.Sequence.Length, peaks, request.SpinSystems.Count);
    }

    public static void Check(long residues, long peaks, long systems)
    {
        const string FewerPeaks = "Pick at a higher threshold, or leave lists out.";
        const string FewerSystems = "Give the spin systems of one sample.";

        Limit(residues, MostResidues, "residues", "Give the sequence of one chain.");
        Limit(peaks, MostPeaks, "peaks", FewerPeaks);
        Limit(systems, MostSpinSystems, "spin systems", FewerSystems);
        Limit(residues * peaks, MostResiduesTimesPeaks, "residues times peaks", FewerPeaks);
        Limit(residues * systems, MostResiduesTimesSpinSystems, "residues times spin systems", FewerSystems);
    }

    private static void Limit(long count, long most, string what, string advice)
    {
        if (count > most)
        {
            throw new NmrDataException(
                Invariant($"The job is too large: {count:N0} {what}, where the limit is {most:N0}. {advice}")
            );
        }
    }
}
