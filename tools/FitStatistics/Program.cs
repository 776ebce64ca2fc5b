using FitStatistics;
using MathNet.Numerics.Statistics;

if (args.Length != 2)
{
    Console.Error.WriteLine("usage: FitStatistics BMRB_FOLDER OUTPUT.tsv");
    return 2;
}

const string Types = "ACDEFGHIKLMNPQRSTVWY";
const string Structures = "HEC";
const double RarestAtom = 0.08;
const double WeakestCorrelation = 0.2;

var all = TrainingSet.Read(args[0]).Where(residue => Types.Contains(char.ToUpperInvariant(residue.Type))).ToList();
var inner = all.Where(residue =>
        Structures.Contains(residue.Structure) && residue.Previous != '-' && residue.Next != '-'
    )
    .ToList();
var ordinary = inner.Where(residue => residue.Next != 'P').ToList();
List<string> lines =
[
    "# Written by tools/FitStatistics from shifts deposited in the BMRB and re-referenced by RefDB. See docs/statistics.md.",
    "# Backbone columns: H N CA CB C HA. 'c' is oxidised Cys. H, E and C after a type are helix, strand and coil.",
];

// The preceding residue moves H and N. It is fitted first and taken out, so that it does not widen the classes.
var rough = FitClasses(residue => residue.Backbone());
var after = Types.ToDictionary(
    type => type,
    type =>
        Fit(ordinary.Where(residue => residue.Previous == type), residue =>
            Deviation(residue.Backbone(), residue, rough)[..2]
        ).Mean
);
var classes = FitClasses(WithoutPrevious);

lines.Add("# freedom: degrees of freedom of every Student-t below");
Add("freedom", StudentFit.DegreesOfFreedom);

lines.Add("# class: type, structure, share of the type, 6 centres, 36 entries of the scale matrix");
foreach (var ((type, structure), fit) in classes)
{
    var share = Share(ordinary.Where(r => char.ToUpperInvariant(r.Type) == char.ToUpperInvariant(type)), r =>
        r.Type == type && r.Structure == structure
    );
    Add($"class\t{type}\t{structure}", [share, .. fit.Mean, .. fit.Scale.ToRowMajorArray()]);
}

lines.Add("# after: preceding type, change of H and N");
foreach (var type in Types)
{
    Add($"after\t{type}", [.. after[type]]);
}

lines.Add("# beforePro: G for Gly or * for the rest, structure, factor on the structure's share, 6 changes");
foreach (var glycine in new[] { true, false })
{
    var before = inner.Where(residue => residue.Next == 'P' && residue.Type == 'G' == glycine).ToList();
    foreach (var structure in Structures)
    {
        var factor =
            Share(before, residue => residue.Structure == structure)
            / Share(ordinary.Where(residue => residue.Type == 'G' == glycine), residue =>
                residue.Structure == structure
            );
        var change = Fit(before.Where(residue => residue.Structure == structure), residue =>
            Deviation(WithoutPrevious(residue), residue, classes)
        );
        Add($"beforePro\t{(glycine ? 'G' : '*')}\t{structure}", [factor, .. change.Mean]);
    }
}

lines.Add("# follows: structure, how much likelier than by chance it is after H, E and C");
var paired = inner.Where(residue => Structures.Contains(residue.PreviousStructure)).ToList();
foreach (var structure in Structures)
{
    Add(
        $"follows\t{structure}",
        [
            .. Structures.Select(before =>
                Share(paired.Where(r => r.PreviousStructure == before), r => r.Structure == structure)
                / Share(paired, r => r.Structure == structure)
            ),
        ]
    );
}

lines.Add("# The class, after and beforePro rows for disordered stretches, structure D");
RandomCoil.Fit(
    [.. all.Where(residue => residue.Type != 'c')],
    residue =>
        residue.Next == 'P' ? null : Deviation(WithoutPrevious(residue), residue with { Structure = 'C' }, classes),
    Add
);

lines.Add("# type: type, abundance, deuterium isotope shifts of CA and CB");
foreach (var type in Types)
{
    var (alpha, beta) = Deuteration.IsotopeShift(type);
    Add($"type\t{type}", Share(all, residue => char.ToUpperInvariant(residue.Type) == type), alpha, beta);
}

lines.Add("# atom: type, atom, centre, scale. pair: type, two atoms, their rank correlation");
foreach (var type in Types)
{
    var residues = all.Where(residue => char.ToUpperInvariant(residue.Type) == type).ToList();
    var counts = residues.SelectMany(residue => residue.Shifts.Keys).CountBy(atom => atom);
    var atoms = counts
        .Where(count => count.Value >= RarestAtom * residues.Count)
        .Select(count => count.Key)
        .Order(StringComparer.Ordinal)
        .ToList();
    foreach (var atom in atoms)
    {
        var fit = Fit(residues, residue => [residue.Shifts.GetValueOrDefault(atom, double.NaN)]);
        Add($"atom\t{type}\t{atom}", fit.Mean[0], Math.Sqrt(fit.Scale[0, 0]));
    }

    // A methyl is deposited as three equal rows; the first stands for all.
    bool IsRepeat(string atom) =>
        atom[^1] != '1' && type != 'W' && "123".All(digit => atoms.Contains(atom[..^1] + digit));
    var distinct = atoms.Where(atom => atom.Length < 3 || !IsRepeat(atom)).ToList();
    foreach (
        var (first, second) in distinct.SelectMany((first, k) => distinct.Skip(k + 1).Select(second => (first, second)))
    )
    {
        var both = residues
            .Where(residue => residue.Shifts.ContainsKey(first) && residue.Shifts.ContainsKey(second))
            .ToList();
        var correlation =
            both.Count < 100
                ? 0
                : Correlation.Spearman(both.Select(r => r.Shifts[first]), both.Select(r => r.Shifts[second]));
        if (Math.Abs(correlation) >= WeakestCorrelation)
        {
            Add($"pair\t{type}\t{first}\t{second}", Math.Round(correlation, 2));
        }
    }
}

File.WriteAllText(args[1], string.Join('\n', lines) + '\n');
Console.WriteLine($"{all.Count} residues, {inner.Count} of them with a known secondary structure.");
return 0;

void Add(string key, params double[] values) =>
    lines.Add($"{key}\t{string.Join('\t', values.Select(value => Math.Round(value, 5) + 0.0))}");

SortedDictionary<(char, char), StudentFit> FitClasses(Func<Observation, double[]> values) =>
    new(
        ordinary
            .GroupBy(residue => (residue.Type, residue.Structure))
            .ToDictionary(members => members.Key, members => Fit(members, values))
    );

double[] WithoutPrevious(Observation residue) =>
    [
        .. residue
            .Backbone()
            .Select(
                (shift, atom) =>
                    atom < 2 && after.TryGetValue(residue.Previous, out var change) ? shift - change[atom] : shift
            ),
    ];

static double[] Deviation(double[] shifts, Observation residue, SortedDictionary<(char, char), StudentFit> fits) =>
    [
        .. shifts.Zip(fits[(residue.Type, residue.Structure)].Mean, (shift, mean) =>
            mean == 0 ? double.NaN : shift - mean
        ),
    ];

static StudentFit Fit(IEnumerable<Observation> residues, Func<Observation, double[]> values) =>
    StudentFit.Of(residues.Select(residue => (values(residue), residue.Weight)));

static double Share(IEnumerable<Observation> residues, Func<Observation, bool> member) =>
    residues.Where(member).Sum(residue => residue.Weight) / residues.Sum(residue => residue.Weight);
