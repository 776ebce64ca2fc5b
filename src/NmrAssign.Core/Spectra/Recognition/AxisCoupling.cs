using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Tells axes of one element apart by which other axis they vary with: a proton's shift follows its own carbon's.</summary>
internal static class AxisCoupling
{
    private const int LargestSample = 300;
    private const double Doubt = 0.05;

    /// <summary>The mean log ratio, per peak, of the joint density of related axes over the product of their own.</summary>
    public static double Of(IReadOnlyList<PeakRow> rows, AxisFit fit)
    {
        var sample = rows.Where((_, index) => index % (1 + (rows.Count / LargestSample)) == 0).ToList();
        var pathway = fit.Experiment.Pathways[0];
        int Column(int axis) => Array.IndexOf(fit.Order, axis);
        if (pathway.Route is { } route)
        {
            return route.BondedAxes.Sum(pair =>
                Bonded(
                    sample,
                    pathway.RelativeAtoms[pair.Heavy].Name,
                    Column(pair.Proton),
                    Column(pair.Heavy),
                    fit.Sweeps
                )
            );
        }

        var anyType = ResidueModel.Of(AminoAcids.Unknown, default);
        return pathway
            .RelativeAtoms.Select((atom, axis) => (atom, Column: Column(axis)))
            .GroupBy(item => item.atom.Offset)
            .Sum(residue =>
                sample.Average(row =>
                {
                    double Density(Func<string, bool> included)
                    {
                        double Shift(string name) =>
                            residue
                                .Where(item => item.atom.Name == name && included(name) && fit.Sweeps[item.Column] == 0)
                                .Select(item => row.Position[item.Column])
                                .DefaultIfEmpty(double.NaN)
                                .First();
                        return 1e-30
                            + anyType.Density(
                                new Amide(Shift("H"), Shift("N")),
                                LinkShifts.Of(atom => Shift(LinkAtom.Names[atom]))
                            );
                    }

                    return Math.Log(
                        Doubt
                            + residue.Aggregate(Density(_ => true), (ratio, item) =>
                                ratio / Density(name => name == item.atom.Name)
                            )
                    );
                })
            );
    }

    private static double Bonded(
        List<PeakRow> sample,
        string heavyPattern,
        int protonColumn,
        int heavyColumn,
        double[] sweeps
    )
    {
        var pairs = AminoAcids
            .Letters.SelectMany(type =>
                ResidueTemplate
                    .Of(type)
                    .Atoms.Select(proton =>
                        (
                            Proton: AtomPriors.Of(proton),
                            Heavy: ResidueTemplate.Of(type).Atoms.FirstOrDefault(heavy => heavy.Name == proton.Carrier)
                        )
                    )
                    .Where(pair =>
                        pair.Proton is not null
                        && pair.Heavy?.Fits(heavyPattern) == true
                        && AtomPriors.Of(pair.Heavy) is not null
                    )
                    .Select(pair =>
                        (
                            Proton: pair.Proton!,
                            Heavy: AtomPriors.Of(pair.Heavy!)!,
                            Weight: ShiftStatistics.Abundance(type)
                        )
                    )
            )
            .ToList();
        double At(ShiftPrior prior, PeakRow row, int column) =>
            Numbers.Student(Numbers.Wrap(row.Position[column] - prior.Centre, sweeps[column]), prior.Scale);

        return sample.Average(row =>
        {
            double joint = 0,
                protons = 0,
                heavies = 0,
                total = 0;
            foreach (var (proton, heavy, weight) in pairs)
            {
                var (first, second) = (At(proton, row, protonColumn), At(heavy, row, heavyColumn));
                (joint, protons, heavies, total) = (
                    joint + (weight * first * second),
                    protons + (weight * first),
                    heavies + (weight * second),
                    total + weight
                );
            }

            return Math.Log(Doubt + (joint * total / (1e-300 + (protons * heavies))));
        });
    }
}
