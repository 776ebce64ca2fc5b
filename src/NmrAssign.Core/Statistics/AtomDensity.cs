using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The distribution of an atom's shift over all residue types, tabulated.</summary>
internal sealed class AtomDensity
{
    private const int Cells = 800;
    private const double Reach = 6;

    private static readonly ConcurrentDictionary<string, AtomDensity> Known = new();

    private readonly double[] table;

    private AtomDensity(string name)
    {
        var atoms = Covered(name).ToList();
        Low = atoms.Select(atom => atom.Centre - (Reach * atom.Scale)).Min();
        High = atoms.Select(atom => atom.Centre + (Reach * atom.Scale)).Max();
        var weights = atoms.Select(atom => ShiftStatistics.Abundance(atom.Type)).ToArray();
        var total = weights.Sum();
        table = new double[Cells];
        for (var k = 0; k < atoms.Count; k++)
        {
            for (var cell = 0; cell < Cells; cell++)
            {
                table[cell] +=
                    weights[k]
                    / total
                    * Numbers.Student(Low + ((cell + 0.5) * (High - Low) / Cells) - atoms[k].Centre, atoms[k].Scale);
            }
        }
    }

    public double Low { get; }

    public double High { get; }

    public static AtomDensity Of(string atom) => Known.GetOrAdd(atom, name => new AtomDensity(name));

    /// <summary>Whether any residue has such an atom.</summary>
    public static bool Exists(string atom) => Covered(atom).Any();

    /// <summary>Zero outside the range in which the atom is ever seen.</summary>
    public double At(double shift) =>
        shift > Low && shift < High ? table[Math.Min(Cells - 1, (int)((shift - Low) / (High - Low) * Cells))] : 0;

    /// <summary>The shifts within range that an aliased position may stand for.</summary>
    public IEnumerable<double> Images(double position, double sweep)
    {
        var shift = sweep > 0 ? position - (sweep * Math.Floor((position - Low) / sweep)) : position;
        for (; shift >= Low && shift < High; shift += sweep > 0 ? sweep : double.PositiveInfinity)
        {
            yield return shift;
        }
    }

    private static IEnumerable<AtomStatistic> Covered(string pattern) =>
        AminoAcids
            .Letters.SelectMany(type => ResidueTemplate.Of(type).Atoms)
            .Where(atom => atom.Fits(pattern) && AtomPriors.Of(atom) is not null)
            .Select(atom => new AtomStatistic(
                atom.Type,
                atom.Name,
                AtomPriors.Of(atom)!.Centre,
                AtomPriors.Of(atom)!.Scale
            ));
}
