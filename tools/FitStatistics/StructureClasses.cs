using Classes = System.Collections.Generic.SortedDictionary<(char Type, char Structure), FitStatistics.StudentFit>;

namespace FitStatistics;

/// <summary>Fits the backbone shifts of each type in helix, strand and coil, and how neighbours change them.</summary>
internal sealed class StructureClasses
{
    private readonly List<Observation> residues;

    /// <summary>The residues that no Pro follows, to which the classes are fitted.</summary>
    private readonly List<Observation> ordinary;
    private readonly Dictionary<char, double[]> changesAfterType;
    private readonly Classes classes;

    /// <param name="residues">Each with a known secondary structure and both neighbours.</param>
    public StructureClasses(List<Observation> residues)
    {
        this.residues = residues;
        ordinary = [.. residues.Where(residue => !residue.IsBeforeProline)];

        // The preceding residue moves H and N. That is fitted first and taken out, so that it widens no class.
        var uncorrected = FitClasses(residue => residue.Backbone());
        changesAfterType = Codes.StandardTypes.ToDictionary(type => type, type => FitChangeAfter(type, uncorrected));
        classes = FitClasses(residue => residue.BackboneWithout(changesAfterType));
    }

    /// <summary>How far a residue's shifts lie from its type's class in a structure, given its predecessor.</summary>
    public double[] Deviation(Observation residue, char structure) =>
        classes[(residue.Type, structure)].Deviation(residue.BackboneWithout(changesAfterType));

    public void Write(Table table)
    {
        WriteClasses(table);

        table.Comment("after: preceding type, change of H and N");
        foreach (var type in Codes.StandardTypes)
        {
            table.Add(["after", type], changesAfterType[type]);
        }

        table.Comment("beforePro: G for Gly or * for the rest, structure, factor on the structure's share, 6 changes");
        WriteBeforeProline(table, isGlycine: true);
        WriteBeforeProline(table, isGlycine: false);
        WriteTransitions(table);
        table.Comment("near: a neighbour's type, the residue's structure, the neighbour's offset, 6 further changes");
        foreach (var structure in Codes.Structures)
        {
            var members = ordinary.FindAll(residue => residue.Structure == structure);
            new NeighbourEffects(members, residue => Deviation(residue, structure)).Write(structure, table);
        }
    }

    private static double ShareOf(char structure, IEnumerable<Observation> among) =>
        Observation.Share(among, residue => residue.Structure == structure);

    private Classes FitClasses(Func<Observation, double[]> shifts)
    {
        var fits = new Classes();
        foreach (var members in ordinary.GroupBy(residue => (residue.Type, residue.Structure)))
        {
            fits[members.Key] = StudentFit.Of(members, shifts);
        }

        return fits;
    }

    private double[] FitChangeAfter(char type, Classes uncorrected)
    {
        double[] AmideDeviation(Observation residue) =>
            uncorrected[(residue.Type, residue.Structure)].Deviation(residue.Backbone())[..Observation.AmideAtoms];

        return [.. StudentFit.Of(ordinary.Where(residue => residue.Previous == type), AmideDeviation).Mean];
    }

    private void WriteClasses(Table table)
    {
        table.Comment("class: type, structure, share of the type, 6 centres, 36 entries of the scale matrix");
        foreach (var ((type, structure), fit) in classes)
        {
            var sameLetter = ordinary.Where(residue => residue.Letter == char.ToUpperInvariant(type));
            var share = Observation.Share(sameLetter, residue =>
                residue.Type == type && residue.Structure == structure
            );
            table.AddClass(type, structure, share, fit);
        }
    }

    private void WriteBeforeProline(Table table, bool isGlycine)
    {
        var beforeProline = residues.FindAll(residue => residue.IsBeforeProline && residue.IsGlycine == isGlycine);
        var elsewhere = ordinary.FindAll(residue => residue.IsGlycine == isGlycine);
        foreach (var structure in Codes.Structures)
        {
            var factor = ShareOf(structure, beforeProline) / ShareOf(structure, elsewhere);
            var members = beforeProline.Where(residue => residue.Structure == structure);
            var change = StudentFit.Of(members, residue => Deviation(residue, structure));
            table.AddBeforeProline(isGlycine, structure, factor, change);
        }
    }

    private void WriteTransitions(Table table)
    {
        table.Comment("follows: structure, how much likelier than by chance it is after H, E and C");
        var afterAny = residues.FindAll(residue => Codes.Structures.Contains(residue.PreviousStructure));
        IEnumerable<Observation> After(char previous) =>
            afterAny.Where(residue => residue.PreviousStructure == previous);

        foreach (var structure in Codes.Structures)
        {
            var byChance = ShareOf(structure, afterAny);
            var ratios = Codes.Structures.Select(previous => ShareOf(structure, After(previous)) / byChance);
            table.Add(["follows", structure], ratios);
        }
    }
}
