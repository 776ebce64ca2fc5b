using System.Globalization;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>
/// The figures that <c>tools/FitStatistics</c> fits to deposited shifts, read from shift-statistics.tsv. The comments
/// in that file name the columns of each kind of row. Shifts and their changes are in ppm.
/// </summary>
internal static class ShiftStatistics
{
    private const int NeighbourReach = 2;

    // These are initialised in order, and later ones use earlier ones.
    private static readonly ILookup<string, Row> Rows = ReadRows();
    private static readonly int Freedom = (int)Rows["freedom"].Single().NumbersAfter(labels: 0)[0];
    private static readonly Dictionary<char, double[]> AfterType = NumbersByLetter("after");
    private static readonly Dictionary<char, double[]> AfterTypeInRandomCoil = NumbersByLetter("afterD");
    private static readonly Dictionary<char, double[]> Transitions = NumbersByLetter("follows");
    private static readonly Dictionary<char, TypeFigures> Types = Rows["type"]
        .ToDictionary(row => row.Letter, ReadType);

    private static readonly Dictionary<(bool IsGlycine, char Structure), double[]> ProlineRows = Rows["beforePro"]
        .ToDictionary(row => (row.Letter == AminoAcids.Glycine, row.Structure), row => row.NumbersAfter(labels: 2));

    private static readonly Dictionary<(char Type, char Structure, int Offset), double[]> NeighbourRows = Rows["near"]
        .ToDictionary(row => (row.Letter, row.Structure, row.Offset), row => row.NumbersAfter(labels: 3));

    /// <summary>By type. Cys has the classes of both its reduced and its oxidised form.</summary>
    public static ILookup<char, ShiftClass> Classes { get; } =
        Rows["class"].ToLookup(row => char.ToUpperInvariant(row.Letter), ReadClass);

    /// <summary>By type, under the names that the BMRB gives the atoms.</summary>
    public static ILookup<char, AtomStatistic> Atoms { get; } = Rows["atom"].ToLookup(row => row.Letter, ReadAtom);

    /// <summary>Over CA and CB of all types.</summary>
    public static double MeanIsotopeShift { get; } =
        AminoAcids.Letters.Sum(type => Abundance(type) * (IsotopeShift(type).CA + IsotopeShift(type).CB) / 2);

    /// <summary>The pairs of a type's atoms whose shifts are correlated, with their rank correlation.</summary>
    public static IEnumerable<(string First, string Second, double Correlation)> Pairs(char type) =>
        Rows["pair"]
            .Where(row => row.Letter == type)
            .Select(row => (row.Cells[1], row.Cells[2], row.NumbersAfter(labels: 3)[0]));

    /// <summary>The type's share of all residues.</summary>
    public static double Abundance(char type) => Types[type].Abundance;

    /// <summary>How perdeuteration moves CA and CB.</summary>
    public static (double CA, double CB) IsotopeShift(char type) => Types[type].IsotopeShift;

    /// <summary>The part of the isotope shifts that cannot be mistaken for a referencing error.</summary>
    public static (double CA, double CB) RelativeIsotopeShift(char type)
    {
        var (alpha, beta) = IsotopeShift(type);
        return (alpha - MeanIsotopeShift, beta - MeanIsotopeShift);
    }

    /// <summary>How a preceding residue moves the amide; not at all if its type is unknown.</summary>
    public static (double H, double N) After(char previous, bool inRandomCoil = false)
    {
        var changes = inRandomCoil ? AfterTypeInRandomCoil : AfterType;
        if (!changes.TryGetValue(previous, out var change))
        {
            return (0, 0);
        }

        return (change[BackboneVector.H], change[BackboneVector.N]);
    }

    /// <summary>How much likelier than by chance a secondary structure is after a helix, a strand and a coil.</summary>
    public static IReadOnlyList<double> Follows(char structure) => Transitions[structure];

    /// <summary>How a following Pro changes a class: a factor on its share, and a move of its centre.</summary>
    public static (double Factor, double[] Change) BeforeProline(char type, char structure)
    {
        var numbers = ProlineRows[(type == AminoAcids.Glycine, structure)];
        return (numbers[0], [.. numbers.Skip(1)]);
    }

    /// <summary><see cref="BeforeProline"/> for a residue that is, and no change for any other.</summary>
    public static (double Factor, double[] Change) ProlineEffect(char type, char structure, bool isBeforeProline) =>
        isBeforeProline ? BeforeProline(type, structure) : (1, new double[BackboneVector.Size]);

    /// <summary>
    /// How the nearest residues move a class's centre, beyond <see cref="After"/> and <see cref="BeforeProline"/>.
    /// </summary>
    public static double[] NeighbourEffect(ProteinSequence sequence, int position, char structure)
    {
        var sum = new double[BackboneVector.Size];
        for (var offset = -NeighbourReach; offset <= NeighbourReach; offset++)
        {
            if (NeighbourRows.TryGetValue((sequence.LetterAt(position + offset), structure, offset), out var change))
            {
                sum = [.. sum.Zip(change, (earlier, added) => earlier + added)];
            }
        }

        return sum;
    }

    private static ShiftClass ReadClass(Row row)
    {
        var numbers = row.NumbersAfter(labels: 2);
        var share = numbers[0];
        double[] centre = [.. numbers.Skip(1).Take(BackboneVector.Size)];
        double[] scale = [.. numbers.Skip(1 + BackboneVector.Size)];
        return new ShiftClass(row.Structure, share, centre, new ShiftShape(scale, Freedom));
    }

    private static AtomStatistic ReadAtom(Row row)
    {
        var numbers = row.NumbersAfter(labels: 2);
        return new AtomStatistic(row.Letter, Atom: row.Cells[1], Centre: numbers[0], Scale: numbers[1]);
    }

    private static TypeFigures ReadType(Row row)
    {
        var numbers = row.NumbersAfter(labels: 1);
        return new TypeFigures(Abundance: numbers[0], IsotopeShift: (numbers[1], numbers[2]));
    }

    private static Dictionary<char, double[]> NumbersByLetter(string kind) =>
        Rows[kind].ToDictionary(row => row.Letter, row => row.NumbersAfter(labels: 1));

    /// <summary>By kind, which is the first cell.</summary>
    private static ILookup<string, Row> ReadRows()
    {
        var resource = typeof(ShiftStatistics).Assembly.GetManifestResourceStream("shift-statistics.tsv")!;
        using var reader = new StreamReader(resource);
        var lines = reader.ReadToEnd().Split('\n').Select(line => line.TrimEnd().Split('\t'));
        return lines.ToLookup(cells => cells[0], cells => new Row([.. cells.Skip(1)]));
    }

    private sealed record TypeFigures(double Abundance, (double CA, double CB) IsotopeShift);

    /// <summary>The cells after a row's kind: its labels, and then its numbers.</summary>
    private sealed record Row(string[] Cells)
    {
        /// <summary>The first label, which is mostly a residue type.</summary>
        public char Letter => Cells[0][0];

        /// <summary>The second label of a class, beforePro or near row.</summary>
        public char Structure => Cells[1][0];

        /// <summary>The third label of a near row.</summary>
        public int Offset => int.Parse(Cells[2], CultureInfo.InvariantCulture);

        public double[] NumbersAfter(int labels) =>
            [.. Cells.Skip(labels).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
    }
}
