namespace FitStatistics;

/// <summary>
/// Fits the narrow, neighbour-corrected shifts of disordered stretches. A residue counts as disordered by its
/// neighbours' shifts alone, so that the choice does not narrow its own.
/// </summary>
internal sealed class RandomCoil
{
    private const int NeighboursEachSide = 4;
    private const int FewestNeighbourShifts = 24;

    /// <summary>How far H, N, CA, CB, C and HA usually lie from the coil centres in such a stretch, in ppm.</summary>
    private static readonly double[] UsualDeviations = [0.2, 2, 0.55, 0.5, 0.6, 0.09];

    private readonly List<Observation> disordered;
    private readonly Dictionary<char, double[]> changesAfterType;
    private readonly NeighbourEffects neighbourEffects;
    private readonly Dictionary<char, StudentFit> classes;

    /// <param name="residues">In sequence order, entry after entry.</param>
    public RandomCoil(List<Observation> residues, StructureClasses structureClasses)
    {
        disordered = FindDisordered(
            residues.FindAll(residue => residue.Type != Codes.OxidisedCysteine),
            structureClasses
        );
        var ordinary = disordered.FindAll(residue => !residue.IsBeforeProline);
        changesAfterType = FitChangesAfterType(ordinary);
        var rough = FitClasses(ordinary, residue => residue.BackboneWithout(changesAfterType));
        neighbourEffects = new NeighbourEffects(ordinary, residue =>
            rough[residue.Type].Deviation(residue.BackboneWithout(changesAfterType))
        );
        classes = FitClasses(ordinary, WithoutNeighbours);
    }

    public int ResidueCount => disordered.Count;

    public void Write(Table table)
    {
        table.Comment("The class, after, near and beforePro rows for disordered stretches, structure D");
        foreach (var (type, fit) in classes.OrderBy(entry => entry.Key))
        {
            table.AddClass(type, Codes.Disordered, share: 0, fit);
            table.Add(["afterD", type], changesAfterType[type]);
        }

        neighbourEffects.Write(Codes.Disordered, table);
        var beforeProline = disordered.Where(residue => residue.IsBeforeProline).GroupBy(residue => residue.IsGlycine);
        foreach (var members in beforeProline.OrderBy(members => members.Key))
        {
            var change = StudentFit.Of(members, Deviation);
            table.AddBeforeProline(isGlycine: members.Key, Codes.Disordered, factor: 1, change);
        }
    }

    private static List<Observation> FindDisordered(List<Observation> residues, StructureClasses structureClasses)
    {
        var squares = residues.ConvertAll(residue => SquaredCoilDeviations(residue, structureClasses));

        bool NeighboursAreNearCoil(int index)
        {
            var around = Enumerable
                .Range(index - NeighboursEachSide, (2 * NeighboursEachSide) + 1)
                .Where(other => other != index && other >= 0 && other < residues.Count)
                .SelectMany(other => squares[other])
                .ToList();
            return around.Count >= FewestNeighbourShifts && around.Average() < 1;
        }

        return [.. residues.Where((residue, index) => residue.HasBothNeighbours && NeighboursAreNearCoil(index))];
    }

    /// <summary>In units of the usual deviations. None before a Pro, where the coil class does not apply.</summary>
    private static List<double> SquaredCoilDeviations(Observation residue, StructureClasses structureClasses)
    {
        if (residue.IsBeforeProline)
        {
            return [];
        }

        var deviations = structureClasses.Deviation(residue, Codes.Coil);
        var squares = deviations.Select((deviation, atom) => Math.Pow(deviation / UsualDeviations[atom], 2));
        return [.. squares.Where(double.IsFinite)];
    }

    private static Dictionary<char, StudentFit> FitClasses(
        List<Observation> residues,
        Func<Observation, double[]> shifts
    ) => residues.GroupBy(residue => residue.Type).ToDictionary(same => same.Key, same => StudentFit.Of(same, shifts));

    /// <summary>How each preceding type moves H and N.</summary>
    private static Dictionary<char, double[]> FitChangesAfterType(List<Observation> residues)
    {
        var uncorrected = FitClasses(residues, residue => residue.Backbone());
        double[] AmideDeviation(Observation residue) =>
            uncorrected[residue.Type].Deviation(residue.Backbone())[..Observation.AmideAtoms];

        return residues
            .Where(residue => residue.Type != Codes.Proline && uncorrected.ContainsKey(residue.Previous))
            .GroupBy(residue => residue.Previous)
            .ToDictionary(same => same.Key, same => StudentFit.Of(same, AmideDeviation).Mean.ToArray());
    }

    private double[] WithoutNeighbours(Observation residue) =>
        neighbourEffects.RemoveFrom(residue, residue.BackboneWithout(changesAfterType));

    private double[] Deviation(Observation residue) => classes[residue.Type].Deviation(WithoutNeighbours(residue));
}
