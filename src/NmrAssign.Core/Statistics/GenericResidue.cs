using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The density of shifts for a residue of unknown type, against which every typing is weighed.</summary>
internal sealed class GenericResidue(Sample sample)
{
    /// <summary>In ppm. CA and CB are rounded to a grid of this step, so that their density can be cached.</summary>
    private const double CellWidth = 0.25;

    /// <summary>Far more than any shift reaches, so that no two cells have one number.</summary>
    private const long CellsPerRow = 100_003;

    /// <summary>Keeps a density above zero, since it is divided by.</summary>
    private const double Floor = 1e-12;

    private readonly ResidueModel anyType = ResidueModel.Of(AminoAcids.Unknown, sample);
    private readonly ResidueModel glycine = ResidueModel.Of(AminoAcids.Glycine, sample);
    private readonly ConcurrentDictionary<long, (double AnyType, double GlycinePart)> cells = [];

    public double Density(in Amide amide) => Floor + anyType.Density(amide, LinkShifts.None);

    /// <param name="glycineBonus">How much likelier the missing peaks become if the residue is a Gly.</param>
    public double Density(in LinkShifts shifts, double glycineBonus = 1)
    {
        // Only CA and CB are taken jointly: they carry nearly all of the type.
        var (ofAnyType, glycinePart) = CarbonDensity(shifts);
        var joint = Floor + ofAnyType + ((glycineBonus - 1) * glycinePart);
        return joint * MarginalDensity(shifts, LinkAtom.C) * MarginalDensity(shifts, LinkAtom.HA);
    }

    private static double OnGrid(double shift) => CellWidth * Math.Round(shift / CellWidth);

    private static long CellOf(double shift) =>
        double.IsNaN(shift) ? CellsPerRow / 2 : (long)Math.Round(shift / CellWidth);

    private (double AnyType, double GlycinePart) CarbonDensity(in LinkShifts shifts)
    {
        var cell = (CellOf(shifts.CA) * CellsPerRow) + CellOf(shifts.CB);
        if (!cells.TryGetValue(cell, out var density))
        {
            var carbons = LinkShifts.None with { CA = OnGrid(shifts.CA), CB = OnGrid(shifts.CB) };
            var glycinePart = ShiftStatistics.Abundance(AminoAcids.Glycine) * glycine.Density(carbons);
            density = (anyType.Density(carbons), glycinePart);
            cells[cell] = density;
        }

        return density;
    }

    /// <summary>1 for an atom that is unseen.</summary>
    private double MarginalDensity(in LinkShifts shifts, int atom)
    {
        if (!shifts.Has(atom))
        {
            return 1;
        }

        return Floor + AtomDensity.Of(LinkAtom.Names[atom]).At(shifts[atom] - sample.Offset.Of(atom));
    }
}
