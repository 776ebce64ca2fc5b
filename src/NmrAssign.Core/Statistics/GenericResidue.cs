using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The density of shifts for a residue of unknown type, against which every typing is weighed.</summary>
internal sealed class GenericResidue(Sample sample)
{
    private const double CellWidth = 0.25;
    private const double Floor = 1e-12;

    private readonly ResidueModel anyType = ResidueModel.Of(AminoAcids.Unknown, sample);
    private readonly ResidueModel glycine = ResidueModel.Of(AminoAcids.Glycine, sample);
    private readonly ConcurrentDictionary<(double CA, double CB), (double Any, double Glycine)> carbons = [];

    public double Density(in Amide amide) => Floor + anyType.Density(amide, LinkShifts.None);

    /// <summary><paramref name="glycineBonus"/> is how much likelier the missing peaks become if the residue is a Gly.</summary>
    public double Density(in LinkShifts shifts, double glycineBonus = 1)
    {
        // Only CA and CB are taken jointly: they carry nearly all of the type.
        var cell = (
            CA: CellWidth * Math.Round(shifts.CA / CellWidth),
            CB: CellWidth * Math.Round(shifts.CB / CellWidth)
        );
        if (!carbons.TryGetValue(cell, out var known))
        {
            var pair = LinkShifts.None with { CA = cell.CA, CB = cell.CB };
            carbons[cell] = known = (
                anyType.Density(pair),
                ShiftStatistics.Abundance(AminoAcids.Glycine) * glycine.Density(pair)
            );
        }

        return (Floor + known.Any + ((glycineBonus - 1) * known.Glycine))
            * Alone(shifts, LinkAtom.C)
            * Alone(shifts, LinkAtom.HA);
    }

    private double Alone(in LinkShifts shifts, int atom) =>
        shifts.Has(atom) ? Floor + AtomDensity.Of(LinkAtom.Names[atom]).At(shifts[atom] - sample.Offset.Of(atom)) : 1;
}
