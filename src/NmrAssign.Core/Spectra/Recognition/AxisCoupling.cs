using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Spectra.Recognition.RecognitionTuning;

namespace NmrAssign.Spectra.Recognition;

/// <summary>
/// Tells axes of one element apart by which other axis they vary with: a proton's shift follows its own carbon's.
/// </summary>
internal static class AxisCoupling
{
    // These keep divisors above zero for a peak far from every expected shift.
    private const double LeastResidueDensity = 1e-30;
    private const double LeastDensityProduct = 1e-300;

    /// <summary>
    /// The mean pointwise mutual information of related axes: the log ratio, per peak, of their joint density over the
    /// product of their own.
    /// </summary>
    public static double Of(PeakTable table, AxisFit fit)
    {
        // A proton's shift says too little of its 15N to tell that from a neighbour's, least of all without a fold.
        if (fit.Experiment.NeighbourAxis >= 0)
        {
            return NitrogenAxes.FormStrips(table, fit) ? Lead.Unassailable : 0;
        }

        var sample = table.SampleRows(Coupling.MostSampledPeaks);
        var pathway = fit.Experiment.Pathways[0];
        var atoms = pathway.RelativeAtoms.Select((atom, axis) => AtomColumn.Of(atom, axis, fit)).ToList();
        if (pathway.Route is { } route)
        {
            return route.BondedAxes.Sum(axes => OfBond(sample, atoms[axes.Proton], atoms[axes.Heavy]));
        }

        var residues = atoms.GroupBy(column => column.Atom.Offset);
        return residues.Sum(residue => OfResidue(sample, [.. residue]));
    }

    /// <summary>The shifts of one residue are related through its type.</summary>
    private static double OfResidue(List<PeakRow> sample, List<AtomColumn> columns)
    {
        var anyType = ResidueModel.Of(AminoAcids.Unknown, default);
        return sample.Average(row =>
        {
            var ratio = Density(anyType, row, columns);
            foreach (var column in columns)
            {
                ratio /= Density(anyType, row, columns.FindAll(other => other.Atom == column.Atom));
            }

            return Math.Log(Coupling.RatioFloor + ratio);
        });
    }

    /// <summary>The density of a peak's positions in these columns. Aliased ones count as missing.</summary>
    private static double Density(ResidueModel model, PeakRow row, List<AtomColumn> columns)
    {
        double Shift(string atom)
        {
            var column = columns.Find(candidate => candidate.Atom.Name == atom && candidate.Sweep == 0);
            return column is null ? double.NaN : row.Position[column.Index];
        }

        var amide = new Amide(Shift("H"), Shift("N"));
        var linkShifts = LinkShifts.Of(atom => Shift(LinkAtom.Names[atom]));
        return LeastResidueDensity + model.Density(amide, linkShifts);
    }

    /// <summary>The shifts of a proton and its carrier are a mixture over all such pairs in a protein.</summary>
    private static double OfBond(List<PeakRow> sample, AtomColumn proton, AtomColumn carrier)
    {
        var pairs = BondedPairs(carrier.Atom.Name);
        var totalWeight = pairs.Sum(pair => pair.Weight);
        return sample.Average(row =>
        {
            var joint = 0.0;
            var protonMarginal = 0.0;
            var carrierMarginal = 0.0;
            foreach (var pair in pairs)
            {
                var protonDensity = proton.Density(row, pair.Proton);
                var carrierDensity = carrier.Density(row, pair.Carrier);
                joint += pair.Weight * protonDensity * carrierDensity;
                protonMarginal += pair.Weight * protonDensity;
                carrierMarginal += pair.Weight * carrierDensity;
            }

            var ratio = joint * totalWeight / (LeastDensityProduct + (protonMarginal * carrierMarginal));
            return Math.Log(Coupling.RatioFloor + ratio);
        });
    }

    private static List<BondedPair> BondedPairs(string carrierPattern)
    {
        var pairs = new List<BondedPair>();
        foreach (var type in AminoAcids.Letters)
        {
            var atoms = ResidueTemplate.Of(type).Atoms;
            foreach (var proton in atoms)
            {
                var carrier = atoms.FirstOrDefault(atom => atom.Name == proton.Carrier);
                if (carrier is null || !carrier.Fits(carrierPattern))
                {
                    continue;
                }

                if (AtomPriors.Of(proton) is { } protonPrior && AtomPriors.Of(carrier) is { } carrierPrior)
                {
                    pairs.Add(new BondedPair(protonPrior, carrierPrior, ShiftStatistics.Abundance(type)));
                }
            }
        }

        return pairs;
    }

    private sealed record BondedPair(ShiftPrior Proton, ShiftPrior Carrier, double Weight);

    /// <summary>The column of the table in which a fit puts an atom.</summary>
    private sealed record AtomColumn(RelativeAtom Atom, int Index, double Sweep)
    {
        public static AtomColumn Of(RelativeAtom atom, int axis, AxisFit fit)
        {
            var column = Array.IndexOf(fit.Order, axis);
            return new AtomColumn(atom, column, fit.Sweeps[column]);
        }

        public double Density(PeakRow row, ShiftPrior prior) =>
            Numbers.Student(Numbers.Wrap(row.Position[Index] - prior.Centre, Sweep), prior.Scale);
    }
}
