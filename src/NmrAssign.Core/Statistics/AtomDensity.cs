using System.Collections.Concurrent;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The distribution of an atom's shift over all residue types, tabulated.</summary>
internal sealed class AtomDensity
{
    private const int Cells = 800;

    /// <summary>How many scales the table reaches beyond the centre of each type.</summary>
    private const double ReachInScales = 6;

    private static readonly ConcurrentDictionary<string, AtomDensity> Cache = new();

    private readonly double[] table = new double[Cells];

    private AtomDensity(string pattern)
    {
        var atoms = AtomsFitting(pattern).ToList();
        Low = atoms.Min(atom => atom.Centre - (ReachInScales * atom.Scale));
        High = atoms.Max(atom => atom.Centre + (ReachInScales * atom.Scale));

        var totalAbundance = atoms.Sum(atom => ShiftStatistics.Abundance(atom.Type));
        foreach (var atom in atoms)
        {
            var share = ShiftStatistics.Abundance(atom.Type) / totalAbundance;
            for (var cell = 0; cell < Cells; cell++)
            {
                var middle = Low + ((cell + 0.5) * (High - Low) / Cells);
                table[cell] += share * Numbers.Student(middle - atom.Centre, atom.Scale);
            }
        }
    }

    /// <summary>The lower end, in ppm, of the range in which the atom is ever seen.</summary>
    public double Low { get; }

    /// <summary>The upper end of that range.</summary>
    public double High { get; }

    /// <param name="atom">A name or a pattern, as <see cref="AtomTemplate.Fits"/> takes.</param>
    public static AtomDensity Of(string atom) => Cache.GetOrAdd(atom, pattern => new AtomDensity(pattern));

    /// <summary>Whether any residue has such an atom.</summary>
    public static bool Exists(string atom) => AtomsFitting(atom).Any();

    /// <summary>Zero outside the range in which the atom is ever seen.</summary>
    public double At(double shift)
    {
        var isInRange = shift > Low && shift < High;
        if (!isInRange)
        {
            return 0;
        }

        var cell = (int)((shift - Low) / (High - Low) * Cells);
        return table[Math.Min(Cells - 1, cell)];
    }

    /// <summary>The shifts within range that a position may stand for, lowest first.</summary>
    /// <param name="sweep">The sweep width of an aliased axis in ppm, or 0.</param>
    public IEnumerable<double> Images(double position, double sweep)
    {
        var isAliased = sweep > 0;
        var shift = isAliased ? Numbers.FoldAbove(Low, position, sweep) : position;
        while (shift >= Low && shift < High)
        {
            yield return shift;
            if (!isAliased)
            {
                yield break;
            }

            shift += sweep;
        }
    }

    private static IEnumerable<AtomStatistic> AtomsFitting(string pattern)
    {
        foreach (var atom in AminoAcids.Letters.SelectMany(type => ResidueTemplate.Of(type).Atoms))
        {
            if (atom.Fits(pattern) && AtomPriors.Of(atom) is { } prior)
            {
                yield return new AtomStatistic(atom.Type, atom.Name, prior.Centre, prior.Scale);
            }
        }
    }
}
