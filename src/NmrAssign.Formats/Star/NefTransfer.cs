using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>How magnetisation passes between two axes of a spectrum, in NEF's words. Axes count from 1.</summary>
/// <param name="IsIndirect">Whether it also passes atoms that no axis records.</param>
internal sealed record NefTransfer(int LowerAxis, int HigherAxis, string Type, bool IsIndirect)
{
    public const string OneBond = "onebond";
    private const string JCoupling = "jcoupling";
    private const string Relayed = "relayed";
    private const string ThroughSpace = "through-space";

    /// <summary>Each type allows more pairs of atoms than the one before it.</summary>
    private static readonly string[] ByReach = [OneBond, JCoupling, Relayed, ThroughSpace];

    /// <summary>NEF's J coupling may be one step or several, and a definition need not say which.</summary>
    public bool IsFullyKnown => Type != JCoupling;

    /// <summary>Where pathways differ between two axes, the transfer that reaches furthest stands for all.</summary>
    public static List<NefTransfer> Of(Spectrum spectrum)
    {
        var routes = spectrum.Experiment.Pathways.Select(pathway => pathway.Route).OfType<Route>().ToList();
        var transfers = routes.Count > 0 ? routes.SelectMany(route => Along(route, spectrum)) : OfFixedAtoms(spectrum);
        return transfers
            .OrderBy(transfer => Array.IndexOf(ByReach, transfer.Type))
            .GroupBy(transfer => (transfer.LowerAxis, transfer.HigherAxis))
            .Select(rivals => rivals.Last())
            .ToList();
    }

    /// <summary>One transfer from each recorded atom to the next.</summary>
    private static IEnumerable<NefTransfer> Along(Route route, Spectrum spectrum)
    {
        SpectrumAxis AxisAt(int step) => spectrum.Axes.First(axis => axis.ExperimentAxis == route.Steps[step].Axis);

        var recorded = Enumerable.Range(0, route.Steps.Count).Where(step => route.Steps[step].IsRecorded).ToList();
        foreach (var (from, to) in recorded.Zip(recorded.Skip(1), (from, to) => (from, to)))
        {
            var steps = route.Steps.Skip(from + 1).Take(to - from).Select(step => step.Transfer).ToList();
            yield return Between(AxisAt(from), AxisAt(to), TypeOf(steps), isIndirect: steps.Count > 1);
        }
    }

    private static string TypeOf(List<Transfer> steps)
    {
        if (steps.Contains(Transfer.Noe))
        {
            return ThroughSpace;
        }

        if (steps.Contains(Transfer.Tocsy))
        {
            return Relayed;
        }

        return steps is [Transfer.Bond] ? OneBond : JCoupling;
    }

    /// <summary>Pairs protons with their heavy atoms. J couplings join the rest, in the definition's order.</summary>
    private static IEnumerable<NefTransfer> OfFixedAtoms(Spectrum spectrum)
    {
        var chain = spectrum.Axes.OrderBy(axis => axis.ExperimentAxis).ToList();
        foreach (var proton in spectrum.Axes.Where(IsProton))
        {
            if (chain.Find(heavy => AreBonded(spectrum.Experiment, proton, heavy)) is { } partner)
            {
                chain.Remove(proton);
                yield return Between(proton, partner, OneBond, isIndirect: false);
            }
        }

        for (var k = 1; k < chain.Count; k++)
        {
            yield return Between(chain[k - 1], chain[k], JCoupling, isIndirect: false);
        }
    }

    private static NefTransfer Between(SpectrumAxis one, SpectrumAxis other, string type, bool isIndirect) =>
        new(Math.Min(one.Number, other.Number), Math.Max(one.Number, other.Number), type, isIndirect);

    private static bool IsProton(SpectrumAxis axis) => axis.Name[0] == 'H';

    private static bool AreBonded(Experiment experiment, SpectrumAxis proton, SpectrumAxis heavy) =>
        !IsProton(heavy)
        && experiment.Pathways.All(pathway =>
            AreBonded(pathway.Atoms[proton.ExperimentAxis], pathway.Atoms[heavy.ExperimentAxis])
        );

    /// <summary>Bonded atoms differ only in their element, as HA and CA do; but the carbonyl has no proton.</summary>
    private static bool AreBonded(string proton, string heavy) =>
        heavy is not ("C" or "C-1" or "C+1") && proton.Substring(1) == heavy.Substring(1);
}
