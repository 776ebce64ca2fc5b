namespace NmrAssign.Formats.Star;

/// <summary>How magnetisation passes between two axes of a spectrum, in NEF's words. Axes count from 1.</summary>
internal sealed record NefTransfer(int LowerAxis, int HigherAxis, string Type)
{
    public const string OneBond = "onebond";
    private const string JCoupling = "jcoupling";

    /// <summary>
    /// Pairs each proton with the atom that it is bound to, and joins those pairs by the experiment's mixing step.
    /// </summary>
    public static List<NefTransfer> Of(Spectrum spectrum)
    {
        var groups = BondedGroups(spectrum);
        var pairs = groups.Where(group => group.Length == 2);
        var transfers = pairs.Select(pair => Between(pair[0], pair[1], OneBond)).ToList();

        // A J coupling joins the heavy atoms of two groups; NOESY and TOCSY mixing join their protons.
        var mixing = MixingType(spectrum.Experiment);
        var joined = groups.Select(group => mixing == JCoupling ? group.Last() : group[0]).ToList();
        for (var k = 1; k < joined.Count; k++)
        {
            transfers.Add(Between(joined[k - 1], joined[k], mixing));
        }

        return transfers;
    }

    private static NefTransfer Between(SpectrumAxis one, SpectrumAxis other, string type) =>
        new(Math.Min(one.Number, other.Number), Math.Max(one.Number, other.Number), type);

    private static string MixingType(Experiment experiment)
    {
        bool NameHas(string part) => experiment.Name.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

        if (NameHas("NOESY"))
        {
            return "through-space";
        }

        return NameHas("TOCSY") ? "relayed" : JCoupling;
    }

    /// <summary>Each axis once: a proton followed by its heavy atom, or an axis alone. Protons come first.</summary>
    private static List<SpectrumAxis[]> BondedGroups(Spectrum spectrum)
    {
        var groups = new List<SpectrumAxis[]>();
        var ungrouped = spectrum.Axes.OrderBy(axis => !IsProton(axis)).ThenBy(axis => axis.ExperimentAxis).ToList();
        while (ungrouped.Count > 0)
        {
            var axis = ungrouped[0];
            var partner = ungrouped.Find(other => AreBonded(spectrum.Experiment, axis, other));
            SpectrumAxis[] group = partner is null ? [axis] : [axis, partner];
            groups.Add(group);
            ungrouped.RemoveAll(other => other == axis || other == partner);
        }

        return groups;
    }

    private static bool IsProton(SpectrumAxis axis) => axis.Name[0] == 'H';

    private static bool AreBonded(Experiment experiment, SpectrumAxis proton, SpectrumAxis heavy)
    {
        if (!IsProton(proton) || IsProton(heavy))
        {
            return false;
        }

        return experiment.Pathways.All(pathway => AreBonded(pathway, proton.ExperimentAxis, heavy.ExperimentAxis));
    }

    private static bool AreBonded(Pathway pathway, int protonAxis, int heavyAxis)
    {
        if (pathway.Route is { } route)
        {
            return route.BondedAxes.Contains((protonAxis, heavyAxis));
        }

        // Bonded atoms differ only in their element, as HA and CA or H and N do; but the carbonyl has no proton.
        var proton = pathway.Atoms[protonAxis];
        var heavy = pathway.Atoms[heavyAxis];
        return heavy is not ("C" or "C-1") && proton.Substring(1) == heavy.Substring(1);
    }
}
