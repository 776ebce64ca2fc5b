using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Says which experiments a table may be of, going by its positions alone.</summary>
internal sealed class ChoiceByPositions(PeakTable table, ExperimentFits fits)
{
    /// <summary>Those that the positions cannot tell apart. Empty where none is plausible.</summary>
    public List<Experiment> LeftOpen(IEnumerable<Experiment> candidates)
    {
        var plausible = candidates.Where(fits.IsPlausible).Where(BondsArePlausible).ToList();
        if (plausible.Best(fits.Score) is not { } best)
        {
            return [];
        }

        // The nuclei come first: any list of amides shows "NOEs" once its 15N is taken for an aromatic 13C.
        var alike = plausible.Where(experiment => Elements(experiment).SequenceEqual(Elements(best)));
        var noesy = alike.Where(ShowsNoes).Best(fits.Score);
        if (noesy is not null && !AreNoise(noesy, best))
        {
            return [noesy];
        }

        var close = plausible.FindAll(experiment => fits.Score(best) - fits.Score(experiment) < Lead.Decisive);
        return close.All(experiment => experiment.HasNoe) ? [best] : close;
    }

    private static IEnumerable<char> Elements(Experiment experiment) =>
        experiment.Axes.Select(axis => axis[0]).OrderBy(element => element);

    /// <summary>
    /// An experiment with few kinds of peak, as an HNHA has, must fit closely to lead. A TOCSY leads any NOESY with few
    /// amides in it, so its lead says nothing.
    /// </summary>
    private bool AreNoise(Experiment noesy, Experiment best) =>
        best.Pathways.All(pathway => pathway.Route is null) && fits.Score(best) - fits.Score(noesy) >= Lead.AgainstNoes;

    /// <summary>
    /// The H-C plane of an HNCA lies in the ranges of a 13C-HSQC, but no C-H group has such shifts. Only planes are
    /// judged so, since the 13C axis of a 3D list is often aliased.
    /// </summary>
    private bool BondsArePlausible(Experiment experiment)
    {
        if (experiment.Dimensions > 2 || experiment.Pathways[0].Route is null)
        {
            return true;
        }

        var contenders = AxisOrderChoice.Contenders(fits.Ranking(experiment));
        return contenders.Any(fit => AxisCoupling.Of(table, fit) >= Coupling.LeastPlausible);
    }

    /// <summary>
    /// Of experiments with the same ranges, only a NOESY ties amide protons to other amides or to C-H groups.
    /// </summary>
    private bool ShowsNoes(Experiment experiment)
    {
        var fit = fits.Best(experiment);
        var protonColumns = Enumerable.Range(0, table.Dimensions).Where(column => fit.Element(column) == 'H').ToList();
        if (protonColumns.Count != 2 || !experiment.HasNoe)
        {
            return false;
        }

        var amidesNeeded = Elements(experiment).Contains('C') ? 1 : 2;
        bool IsAmideCrossPeak(PeakRow row)
        {
            var fromDiagonal = Math.Abs(row.Position[protonColumns[0]] - row.Position[protonColumns[1]]);
            var amides = protonColumns.Count(column => row.Position[column] > Noesy.LowestAmideShift);
            return fromDiagonal > Noesy.DiagonalHalfWidth && amides >= amidesNeeded;
        }

        return table.Rows.Count(IsAmideCrossPeak) >= (Noesy.LeastShare * table.Rows.Count) + Noesy.ChancePeaks;
    }
}
