using System.Globalization;
using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>A residue type in one secondary structure (H, E or C), or in a random coil (D). Vectors run over H, N, CA, CB, C and HA.</summary>
internal sealed record ShiftClass(char Structure, double Share, double[] Centre, ShiftShape Shape);

/// <summary>The distribution of one atom of one residue type.</summary>
internal sealed record AtomStatistic(char Type, string Atom, double Centre, double Scale);

/// <summary>The figures that <c>tools/FitStatistics</c> fits to deposited shifts.</summary>
internal static class ShiftStatistics
{
    private static readonly ILookup<string, string[]> Rows = ReadRows();
    private static readonly int Freedom = (int)Values(Rows["freedom"].Single(), 1)[0];
    private static readonly Dictionary<char, double[]> AfterType = Rows["after"]
        .ToDictionary(row => row[1][0], row => Values(row, 2));
    private static readonly Dictionary<char, double[]> AfterTypeInRandomCoil = Rows["afterD"]
        .ToDictionary(row => row[1][0], row => Values(row, 2));
    private static readonly Dictionary<char, double[]> Types = Rows["type"]
        .ToDictionary(row => row[1][0], row => Values(row, 2));

    private static readonly Dictionary<(bool Glycine, char Structure), double[]> BeforeProlines = Rows["beforePro"]
        .ToDictionary(row => (row[1][0] == AminoAcids.Glycine, row[2][0]), row => Values(row, 3));

    /// <summary>Cys has the classes of both its reduced and its oxidised form.</summary>
    public static ILookup<char, ShiftClass> Classes { get; } =
        Rows["class"].ToLookup(row => char.ToUpperInvariant(row[1][0]), ReadClass);

    public static ILookup<char, AtomStatistic> Atoms { get; } =
        Rows["atom"]
            .ToLookup(
                row => row[1][0],
                row => new AtomStatistic(row[1][0], row[2], Values(row, 3)[0], Values(row, 3)[1])
            );

    /// <summary>Over CA and CB of all types.</summary>
    public static double MeanIsotopeShift { get; } =
        AminoAcids.Letters.Sum(type => Abundance(type) * (IsotopeShift(type).CA + IsotopeShift(type).CB) / 2);

    /// <summary>The pairs of a type's atoms whose shifts are correlated.</summary>
    public static IEnumerable<(string First, string Second, double Correlation)> Pairs(char type) =>
        Rows["pair"].Where(row => row[1][0] == type).Select(row => (row[2], row[3], Values(row, 4)[0]));

    public static double Abundance(char type) => Types[type][0];

    public static (double CA, double CB) IsotopeShift(char type) => (Types[type][1], Types[type][2]);

    /// <summary>The part of the isotope shifts that cannot be mistaken for a referencing error.</summary>
    public static (double CA, double CB) RelativeIsotopeShift(char type) =>
        (Types[type][1] - MeanIsotopeShift, Types[type][2] - MeanIsotopeShift);

    /// <summary>How a preceding residue moves the amide.</summary>
    public static (double H, double N) After(char previous, bool inRandomCoil = false) =>
        (inRandomCoil ? AfterTypeInRandomCoil : AfterType).TryGetValue(previous, out var change)
            ? (change[0], change[1])
            : (0, 0);

    /// <summary>How much likelier than by chance a secondary structure is after a helix, a strand and a coil.</summary>
    public static double[] Follows(char structure) => Values(Rows["follows"].Single(row => row[1][0] == structure), 2);

    /// <summary>How a following Pro changes a class: a factor on its share, and a move of its centre.</summary>
    public static (double Factor, double[] Change) BeforeProline(char type, char structure)
    {
        var values = BeforeProlines[(type == AminoAcids.Glycine, structure)];
        return (values[0], [.. values.Skip(1)]);
    }

    private static ShiftClass ReadClass(string[] row)
    {
        var values = Values(row, 3);
        return new ShiftClass(
            row[2][0],
            values[0],
            [.. values.Skip(1).Take(ShiftShape.Size)],
            new ShiftShape([.. values.Skip(1 + ShiftShape.Size)], Freedom)
        );
    }

    private static double[] Values(string[] row, int first) =>
        [.. row.Skip(first).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private static ILookup<string, string[]> ReadRows()
    {
        using var reader = new StreamReader(
            typeof(ShiftStatistics).Assembly.GetManifestResourceStream("shift-statistics.tsv")!
        );
        return reader.ReadToEnd().Split('\n').Select(line => line.TrimEnd().Split('\t')).ToLookup(row => row[0]);
    }
}
