using NmrAssign.Proteins;

namespace NmrAssign.SpinSystems.Tables;

/// <summary>A table's reading without the values, if any, that are taken for wrong.</summary>
/// <param name="Weight">The probability that those values are wrong, times their density if they are.</param>
internal readonly record struct ReadingVariant(LinkShifts Own, LinkShifts Previous, double Weight)
{
    private const double WrongValueRate = 0.02;
    private const int MostWrongValues = 2;

    /// <summary>A mask has a bit for each linking atom of the own residue, then for each of the one before.</summary>
    private const int MaskBits = 2 * LinkAtom.Count;

    /// <summary>The range in ppm over which a wrong CA, CB, C or HA may lie.</summary>
    private static readonly double[] WrongValueRange = [40, 60, 15, 4];

    /// <summary>The reading as it stands comes first.</summary>
    public static IEnumerable<ReadingVariant> AllOf(SpinSystemReading reading)
    {
        var presentMask = reading.Own.Mask | (reading.Previous.Mask << LinkAtom.Count);
        for (var wrongMask = 0; wrongMask < 1 << MaskBits; wrongMask++)
        {
            if ((wrongMask & ~presentMask) != 0)
            {
                continue;
            }

            var wrongAtoms = AtomsIn(wrongMask);
            if (wrongAtoms.Count <= MostWrongValues)
            {
                var own = reading.Own.Only(~wrongMask);
                var previous = reading.Previous.Only(~wrongMask >> LinkAtom.Count);
                yield return new ReadingVariant(own, previous, WeightOf(wrongAtoms));
            }
        }
    }

    private static List<int> AtomsIn(int mask)
    {
        var bits = Enumerable.Range(0, MaskBits).Where(bit => LinkAtom.In(mask, bit));
        return [.. bits.Select(bit => bit % LinkAtom.Count)];
    }

    private static double WeightOf(List<int> wrongAtoms)
    {
        double weight = 1;
        foreach (var atom in wrongAtoms)
        {
            weight = weight * WrongValueRate / WrongValueRange[atom];
        }

        return weight;
    }
}
