using CsCheck;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Formats;

public class WriterTests
{
    /// <summary>For each residue: NEF names, and what is left of them in formats with pseudo-atoms and in TALOS.</summary>
    private static readonly (char Letter, string Nef, string Pseudo, string Talos)[] Kinds =
    [
        ('A', "H N C HB%", "H N C HB%", "H N C"),
        ('G', "CA HAx HAy", "CA HA2 HA3", "CA HA2 HA3"),
        ('S', "HA HB2 HB3", "HA HB2 HB3", "HA"),
        ('L', "HB% HDx% HDy% CDx CDy", "HB% HD1% HD2% CD1 CD2", ""),
        ('V', "CB HG%", "CB HG%", "CB"),
        ('F', "HBx HBy HD% HEx", "HB2 HB3 HD% HE1", ""),
        ('N', "HD2x HD2y", "HD21 HD22", ""),
        ('I', "HG12 HG13 HG2% HD1%", "HG12 HG13 HG2% HD1%", ""),
        ('X', "N CA", "N CA", "N CA"),
    ];

    private static readonly Gen<string> Awkward = Gen.OneOfConst(
            "=1+1",
            "@12",
            "-2",
            "+x",
            "a",
            "#b",
            "'",
            "\"",
            " c",
            ",",
            ";",
            "_d",
            "$",
            "é",
            "loop_",
            "?"
        )
        .Array[1, 3]
        .Select(parts => string.Concat(parts).Trim());

    private static readonly Gen<Assignment> Assignments = Gen.Select(
            Gen.OneOfConst(Kinds).Array[0, 70],
            Gen.OneOfConst(-5, 0, 1, 235),
            Awkward,
            Gen.Int[0, 9999]
        )
        .Select(
            (kinds, first, name, seed) =>
            {
                var sequence = ProteinSequence.FromLetters(
                    "AAA" + string.Concat(kinds.Select(kind => kind.Letter)),
                    name,
                    first
                );
                var random = new Random(seed);
                var shifts = sequence.Residues.SelectMany(residue =>
                    KindOf(residue.Type)
                        .Nef.Split(' ')
                        .Select(atom => new ChemicalShift(
                            residue.Number,
                            residue.Type,
                            atom,
                            random.Next(-999, 180_000) / 1000.0,
                            1
                        ))
                );
                return new Assignment(sequence, "Test") { Shifts = shifts.Freeze() };
            }
        );

    [Theory]
    [InlineData("x.csv")]
    [InlineData("x.nef")]
    [InlineData("x.str")]
    [InlineData("x.prot")]
    [InlineData("x.list")]
    [InlineData("x.tab")]
    public void ShiftsAndSequenceReadBack(string path) =>
        Assignments.ForAll(
            assignment =>
            {
                var files = Write(assignment, path);
                var expected = assignment.Shifts.Select(shift =>
                {
                    var kind = KindOf(shift.ResidueType!);
                    var pseudo = kind.Pseudo.Split(' ')[Array.IndexOf(kind.Nef.Split(' '), shift.Atom)];
                    var atom =
                        path is "x.csv" or "x.nef" or "x.str" ? shift.Atom
                        : path != "x.tab" || kind.Talos.Split(' ').Contains(pseudo) ? pseudo
                        : null;
                    return (shift.Residue, Atom: atom, shift.Shift);
                });
                Assert.Equal(
                    expected.Where(shift => shift.Atom is not null),
                    Readers.Shifts(files[0]).Select(shift => (shift.Residue, (string?)shift.Atom, shift.Shift))
                );
                if (path is not ("x.csv" or "x.list"))
                {
                    Assert.Equal(string.Join(" ", assignment.Sequence.Residues), Sample.Sequence(files[^1]));
                }
            },
            cases: 30
        );

    [Theory]
    [InlineData("LEU", "HDy%", "HD21:2 HD22:2 HD23:2")]
    [InlineData("LEU", "CD%", "CD1:1 CD2:1")]
    [InlineData("ALA", "HB%", "HB1:1 HB2:1 HB3:1")]
    [InlineData("SER", "HBx", "HB2:2")]
    [InlineData("SER", "HB3", "HB3:1")]
    [InlineData("TYR", "HE%", "HE1:3 HE2:3")]
    public void NmrStarNamesSingleAtomsWithTheirAmbiguity(string type, string atom, string expected)
    {
        var assignment = new Assignment(ProteinSequence.FromLetters($"{AminoAcids.LetterOf(type)}", "", 235), "Test")
        {
            Shifts = [new(235, type, atom, 2, 1)],
        };
        var rows = new StarFile(Write(assignment, "x.str")[0]).Loops("Atom_chem_shift").Single().Rows.ToList();
        Assert.Equal(expected, string.Join(" ", rows.Select(row => $"{row["Atom_ID"]}:{row["Ambiguity_code"]}")));
        Assert.All(rows, row => Assert.Equal(("1", "235", null), (row["Seq_ID"], row["Auth_seq_ID"], row["Val_err"])));
    }

    [Fact]
    public void AnyTextStaysOneStarValue() =>
        Awkward.ForAll(text =>
        {
            var star = new StarText(text);
            star.Frame("frame", "a", ("b", text));
            star.Loop(
                "c",
                "d e",
                [
                    [text, null],
                    [text, text],
                ]
            );
            var frame = new StarFile(Input.File(star.ToString())).Frames[1];
            Assert.Equal(
                [text, text, null, text, text],
                frame.Loops[0].Cells.SelectMany(row => row).Prepend(frame["b"])
            );
        });

    [Fact]
    public void HandOverFormatsHoldReliableCallsUnlessAllAreAskedFor()
    {
        var assignment = new Assignment(ProteinSequence.FromLetters("GA"), "Test")
        {
            Shifts = [new(1, "GLY", "CA", 45, 0.99), new(2, "ALA", "CA", 52, 0.6)],
        };
        int Count(string path, bool all) => Readers.Shifts(Write(assignment, path, all)[0]).Count;
        Assert.Equal([1, 2, 2], new[] { Count("x.nef", false), Count("x.nef", true), Count("x.csv", false) });
        var doubtful = new Assignment(assignment.Sequence, "Test") { Shifts = [assignment.Shifts[1]] };
        Assert.Contains(
            "-All",
            Assert.Throws<NmrDataException>(() => Write(doubtful, "x.nef")).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("*.list")]
    [InlineData("*.peaks")]
    [InlineData("x.nef")]
    public void LabelledPeaksReadBack(string path)
    {
        var assignment = Sample.Assignment;
        var lists = LabelledList.Of(assignment, all: true);
        var read = Writers
            .Peaks(lists, assignment, OutputTarget.Of(OutputTarget.PeakContent, path), true, _ => { })
            .SelectMany(file => Readers.PeakLists(Input.File(file.Content), new PeakListSettings(), _ => { }))
            .Select(list => list())
            .ToList();
        Assert.Equal(lists.Select(list => list.Spectrum.Experiment), read.Select(list => list.Experiment));
        Assert.Contains(assignment.Peaks, peak => peak.IsExplained);
        Assert.All(assignment.Peaks.Zip(read.SelectMany(list => list.Peaks)), pair =>
        {
            Assert.Equal(pair.First.Peak.Position, pair.Second.Position, (one, other) => Math.Abs(one - other) < 1e-6);
            Assert.Equal(
                pair.First.Explanations.Select(explanation => explanation.ToString()).FirstOrDefault(),
                pair.Second.Label?.Split(' ')[0]
            );
        });
    }

    [Theory]
    [InlineData("x.list")]
    [InlineData("x.peaks")]
    public void AnyListReadsBackWhereItWasPicked(string path) =>
        Gen.Select(
                Gen.Int[-9_999, 199_999].Select(value => value / 1000.0).Array[2],
                Gen.Int[1, 9_999_999].Nullable(),
                Awkward.Null()
            )
            .Array[1, 20]
            .ForAll(peaks =>
            {
                var spectrum = new Spectrum(
                    "s",
                    null,
                    Simulated.Experiment("HSQC"),
                    [new(1, "N", 1, offset: 0.25), new(2, "H", 0)]
                );
                var list = PeakList.Of(
                    spectrum,
                    peaks.Select(peak => new PeakRow(1, [peak.Item1[0] + 0.25, peak.Item1[1]], peak.Item2, peak.Item3))
                );
                var file = Writers
                    .Peaks([LabelledList.Of(list)], null, OutputTarget.Of(OutputTarget.PeakContent, path), false, _ =>
                    { })
                    .Single();
                var rows = Readers.PeakTable(Input.File(file.Content)).Rows;
                Assert.Equal(peaks.Select(peak => peak.Item1), rows.Select(row => row.Position));
                Assert.Equal(peaks.Select(peak => (double)(peak.Item2 ?? 0)), rows.Select(row => row.Height ?? 0));
            });

    [Theory]
    [InlineData("x.csv")]
    [InlineData("x.tab")]
    public void SpinSystemsReadBack(string path) =>
        Gen.Select(Awkward, Gen.Int[40_000, 70_000].Nullable().Array[3])
            .Array[1, 12]
            .ForAll(rows =>
            {
                RelativeAtom[] atoms = [new("CA", 0), new("CA", -1), new("CA", 1)];
                var systems = rows.Select(
                        (row, k) =>
                            new SpinSystem(
                                $"{row.Item1}{k}",
                                [new(atoms.Zip(row.Item2, (atom, value) => (atom, value / 1000.0 ?? double.NaN)), 1)]
                            )
                    )
                    .ToList();
                var content = Writers
                    .SpinSystems(systems, OutputTarget.Of(OutputTarget.SpinSystemContent, path))
                    .Single()
                    .Content;
                var read = Readers.SpinSystems(Input.File(content));
                Assert.Equal(
                    systems.Select(system => system.Readings[0].Atoms),
                    read.Select(system => system.Readings[0].Atoms)
                );
                if (path == "x.csv")
                {
                    Assert.Equal(systems.Select(system => system.Id), read.Select(system => system.Id));
                    Assert.DoesNotMatch("(?m)^\"?[=+@-]", content);
                }
            });

    private static (char Letter, string Nef, string Pseudo, string Talos) KindOf(string type) =>
        Kinds.First(kind => AminoAcids.CodeOf(kind.Letter) == type);

    private static List<TextFile> Write(Assignment assignment, string path, bool all = false) =>
        [
            .. Writers
                .Assignment(assignment, OutputTarget.Of(OutputTarget.AssignmentContent, path), all, _ => { })
                .Select(file => Input.File(file.Content)),
        ];
}
