using NmrAssign.Engines;
using NmrAssign.Engines.Default;
using NmrAssign.Formats.Experiments;
using NmrAssign.Results;
using NmrAssign.Simulation;
using NmrAssign.Spectra;

namespace NmrAssign.Tests.Support;

/// <summary>Simulated lists of a made-up protein, and ways to spoil them.</summary>
internal sealed record Simulated(
    ProteinSequence Sequence,
    IReadOnlyList<PeakList> Lists,
    IReadOnlyList<ChemicalShift> Truth
)
{
    public const string Letters = "MSEKLTVDGRAFIQNPYEWLKSHGATVDMLRENGKPIFCTSAEDLQYVGK";
    public const string Usual = "HSQC HNCO HNCACB CBCAcoNH";

    public static Experiment Experiment(string name) => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn);

    public static Simulated Of(
        string experiments = Usual,
        SimulationSettings? settings = null,
        int seed = 1,
        string letters = Letters,
        IReadOnlyList<ChemicalShift>? shifts = null
    )
    {
        var sequence = ProteinSequence.FromLetters(letters);
        var simulator = new PeakSimulator(
            sequence,
            shifts,
            settings ?? new(),
            new RunContext { Seed = seed }.RandomStream(0)
        );
        var lists = experiments.Split(' ').Select(name => simulator.Simulate(Experiment(name))).ToList();
        return new Simulated(sequence, lists, lists[0].TrueShifts);
    }

    /// <summary>Rewrites the rows of the lists whose names start with <paramref name="list"/>.</summary>
    public Simulated Change(string list, Func<IEnumerable<PeakRow>, IEnumerable<PeakRow>> change) =>
        this with
        {
            Lists =
            [
                .. Lists.Select(old =>
                    old.Name.Begins(list) ? PeakList.Of(old.Spectrum, change(old.Peaks.Select(peak => peak.Row))) : old
                ),
            ],
        };

    public Simulated Move(string list, params double[] offsets) =>
        Change(list, rows =>
            rows.Select(row =>
                row with
                {
                    Position = [.. row.Position.Zip(offsets, (position, offset) => position + offset)],
                }
            )
        );

    /// <summary>Folds one axis into a window, and states its sweep width.</summary>
    public Simulated Alias(string list, int column, double low, double sweep, bool stated = true) =>
        this with
        {
            Lists =
            [
                .. Lists.Select(old =>
                    !old.Name.Begins(list)
                        ? old
                        : PeakList.Of(
                            new Spectrum(
                                old.Name,
                                null,
                                old.Experiment,
                                old.Axes.Select(
                                    (axis, k) =>
                                        new SpectrumAxis(k + 1, axis.Name, k, k == column && stated ? sweep : null)
                                )
                            ),
                            old.Peaks.Select(peak =>
                                peak.Row with
                                {
                                    Position =
                                    [
                                        .. peak.Position.Select(
                                            (shift, k) =>
                                                k == column
                                                    ? shift - (sweep * Math.Floor((shift - low) / sweep))
                                                    : shift
                                        ),
                                    ],
                                }
                            )
                        )
                ),
            ],
        };

    public double True(int residue, string atom) =>
        Truth.Single(shift => shift.Residue == residue && shift.Atom == atom).Shift;

    public AssignmentRequest Request(RunContext? run = null) =>
        new(Sequence, run ?? new RunContext()) { Lists = Lists };

    public Assignment Assign(RunContext? run = null) => DefaultEngine.Assign(Request(run));

    public AssignmentScore Score(Assignment assignment) => Scores.Measure(assignment, Scores.Model, Truth, _ => { });

    /// <summary>Asserts that enough amides are found, and that those marked reliable are right.</summary>
    public void AssertSound(Assignment result, double recall, double reliablePrecision = 1)
    {
        var amides = Score(result).Amides!;
        Assert.InRange(amides.Recall!.Value, recall, 1);
        Assert.InRange(amides.ReliablePrecision!.Value, reliablePrecision, 1);
    }
}
