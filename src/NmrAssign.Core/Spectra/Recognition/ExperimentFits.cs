using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>How well one table's positions fit each experiment, worked out on demand.</summary>
internal sealed class ExperimentFits(PeakTable table, PeakListSettings settings)
{
    private readonly Dictionary<Experiment, List<AxisFit>> rankings = [];
    private readonly Dictionary<Experiment, double> scores = [];

    /// <summary>The fits of the experiment's axis orders, best first.</summary>
    public List<AxisFit> Ranking(Experiment experiment) =>
        rankings.GetOrAdd(experiment, _ => AxisFit.Rank(table, experiment, settings));

    public AxisFit Best(Experiment experiment) => Ranking(experiment)[0];

    public bool IsInRange(Experiment experiment) =>
        experiment.Dimensions == table.Dimensions
        && Ranking(experiment).Count > 0
        && Best(experiment).WorstShare >= Ranges.LeastShare;

    /// <summary>The ranges are wide. This asks that the peaks lie where a protein's mostly do.</summary>
    public bool IsPlausible(Experiment experiment) =>
        IsInRange(experiment) && Score(experiment) >= Ranges.LeastScorePerAxis * table.Dimensions;

    /// <summary>The mean log density of a peak, for an experiment that is in range.</summary>
    public double Score(Experiment experiment) => scores.GetOrAdd(experiment, ScoreOfBestRegion);

    /// <summary>
    /// The same experiment on aromatic groups alone, or null. They are too few among all C-H groups for a list of them
    /// to score as well as it would for amides, whose 15N shifts are alike.
    /// </summary>
    private static Experiment? AromaticRegion(Experiment experiment)
    {
        var atoms = experiment.Pathways[0].RelativeAtoms;
        if (atoms.Count(atom => atom.Name == "Hc") != 1 || atoms.Any(atom => atom.Nucleus == 'N'))
        {
            return null;
        }

        var aromatic = atoms.Select(atom => atom with { Name = atom.Name.Replace("Hc", "Haro").Replace("C*", "Caro") });
        var pathway = new Pathway(aromatic, probability: 1, height: 1);
        return new Experiment(experiment.Name, aliases: [], description: "", experiment.Axes, [pathway]);
    }

    private double ScoreOfBestRegion(Experiment experiment)
    {
        var whole = Best(experiment).Score;
        return AromaticRegion(experiment) is { } region ? Math.Max(whole, Best(region).Score - Lead.Region) : whole;
    }
}
