using System.Globalization;
using NmrAssign.Formats.Files;
using NmrAssign.Proteins;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Json;

/// <summary>Restores what <see cref="ObjectWriter"/> saved. Each table refers only to those before it.</summary>
internal sealed partial class ObjectReader
{
    private readonly SavedValue root;
    private readonly List<Experiment> experiments;
    private readonly List<Spectrum> spectra;
    private readonly List<Peak> peaks;
    private readonly List<SpinSystem> spinSystems;
    private readonly List<ChemicalShift> shifts;

    public ObjectReader(SavedValue root, bool keyed)
    {
        List<T> Table<T>(string name, Func<SavedValue, T> read)
            where T : class =>
            [
                .. root[name]
                    .Items.Select(saved =>
                        keyed ? ObjectKeys.Restore(saved["key"].Name, () => read(saved)) : read(saved)
                    ),
            ];

        this.root = root;
        experiments = Table("experiments", ReadExperiment);
        spectra = Table("spectra", ReadSpectrum);
        peaks = Table("peaks", ReadPeak);
        spinSystems = Table("spinSystems", ReadSpinSystem);
        shifts = [.. root["shifts"].Items.Select(ReadShift)];
    }

    public object Read() => Read(root["kind"].Text, root["value"]);

    private object Read(string kind, SavedValue value) =>
        kind switch
        {
            nameof(Assignment) => ReadAssignment(value),
            nameof(ProteinSequence) => ReadSequence(value),
            nameof(PeakList) => ReadList(value),
            nameof(SimulatedPeakList) => new SimulatedPeakList(
                ReadList(value["list"]),
                All(value["trueShifts"], shifts).Freeze()
            ),
            nameof(Peak) => value.In(peaks),
            nameof(SpinSystem) => value.In(spinSystems),
            nameof(ChemicalShift) => value.In(shifts),
            nameof(Experiment) => value.In(experiments),
            nameof(ResidueAssignment) => ReadResidue(
                value["call"],
                new Residue(value["number"].Integer, AminoAcids.LetterOf(value["type"].Name) ?? AminoAcids.Unknown)
            ),
            nameof(ResidueAlternative) => ReadAlternative(value),
            nameof(SpinSystemTyping) => ReadTyping(value),
            nameof(SpinSystemLink) => ReadLink(value),
            nameof(Fragment) => ReadFragment(value),
            nameof(FragmentPosition) => ReadPosition(value),
            _ => throw root["kind"].Fail("is not a kind of object that this release saves"),
        };

    private static Experiment ReadExperiment(SavedValue saved)
    {
        var axes = saved["axes"].AtLeastOne(axis => axis.Name);
        var pathways = saved["pathways"]
            .AtLeastOne(pathway =>
                pathway.Optional("steps") is { } steps
                    ? new Pathway(
                        Spectra.Route.Parse(steps.Text, axes, steps.Fail),
                        pathway["probability"].Number,
                        pathway["height"].Number
                    )
                    : new Pathway(
                        pathway["atoms"].Exactly(axes.Count, atom => Atom(atom, atom.Text)),
                        pathway["probability"].Number,
                        pathway["height"].Number
                    )
            );
        return new Experiment(saved["name"].Name, Texts(saved["aliases"]), saved["description"].Text, axes, pathways);
    }

    private static IEnumerable<T> All<T>(SavedValue indices, List<T> table) =>
        indices.Items.Select(index => index.In(table));

    private static IEnumerable<string> Texts(SavedValue list) => list.Items.Select(item => item.Text);

    private static RelativeAtom Atom(SavedValue place, string name) =>
        RelativeAtom.Parse(name) ?? throw place.Fail($"names no atom in {TextLine.Quote(name)}");

    private static ProteinSequence ReadSequence(SavedValue saved)
    {
        var letters = saved["letters"].Name;
        var numbers = saved["numbers"].Exactly(letters.Length, number => number.Integer);
        return
            letters.All(letter => AminoAcids.IsStandard(letter) || letter == AminoAcids.Unknown)
            && numbers.Distinct().Count() == numbers.Count
            ? new ProteinSequence(
                saved["name"].Text,
                numbers.Select((number, index) => new Residue(number, letters[index]))
            )
            : throw saved.Fail("must have one-letter codes and distinct numbers");
    }

    private static ChemicalShift ReadShift(SavedValue saved) =>
        new(
            saved["residue"].Integer,
            saved.Optional("type")?.Text,
            saved["atom"].Name,
            saved["shift"].Number,
            saved.Optional("probability")?.Number,
            saved["reliable"].Flag
        )
        {
            Uncertainty = saved.Optional("uncertainty")?.Number,
        };

    private static object ReadParameter(SavedValue saved) =>
        saved.Members.FirstOrDefault() switch
        {
            ("flag", var value) => value.Flag,
            ("integer", var value) => value.Integer,
            ("number", var value) => value.Number,
            ("text", var value) => value.Text,
            ("time", var value)
                when TimeSpan.TryParseExact(value.Text, "c", CultureInfo.InvariantCulture, out var time) => time,
            _ => throw saved.Fail("must be a flag, integer, number, text or time"),
        };

    private Spectrum ReadSpectrum(SavedValue saved)
    {
        var experiment = saved["experiment"].In(experiments);
        var axes = saved["axes"]
            .Exactly(experiment.Dimensions, axis => axis)
            .Select(
                (axis, column) =>
                    new SpectrumAxis(
                        column + 1,
                        axis["axis"].In(experiment.Axes),
                        axis["axis"].Integer,
                        axis.Optional("sweepWidth")?.Number,
                        axis["offset"].Number,
                        axis.Optional("scatter")?.Number
                    )
            );
        return new Spectrum(saved["name"].Text, saved.Optional("path")?.Text, experiment, axes);
    }

    private PeakList ReadList(SavedValue saved) => new(saved["spectrum"].In(spectra), All(saved["peaks"], peaks));

    private ResidueAlternative ReadAlternative(SavedValue saved) =>
        new(saved["spinSystem"].In(spinSystems), saved["probability"].Number);

    private Peak ReadPeak(SavedValue saved)
    {
        var spectrum = saved["spectrum"].In(spectra);
        return new Peak(
            spectrum,
            new PeakRow(
                saved["id"].Integer,
                [.. saved["position"].Exactly(spectrum.Axes.Count, ppm => ppm.Number)],
                saved.Optional("height")?.Number,
                saved.Optional("label")?.Text,
                saved.Optional("line")?.Integer
            )
        );
    }

    private SpinSystem ReadSpinSystem(SavedValue saved) =>
        new(
            saved["id"].Name,
            saved["readings"]
                .AtLeastOne(reading => new SpinSystemReading(
                    reading["shifts"].Members.Select(shift => (Atom(shift.Value, shift.Name), shift.Value.Number)),
                    reading["probability"].Number,
                    reading["ownBlurred"].Integer,
                    reading["previousBlurred"].Integer
                ))
        )
        {
            Peaks = saved["peaks"].Items.Select(ReadUse).Freeze(),
            IsSideChain = saved["isSideChain"].Flag,
            BackboneProbability = saved.Optional("backboneProbability")?.Number,
            NitrogenSweepWidth = saved.Optional("nitrogenSweepWidth")?.Number,
        };

    private Assignment ReadAssignment(SavedValue saved)
    {
        var sequence = ReadSequence(saved["sequence"]);
        var numbers = new HashSet<int>(sequence.Residues.Select(residue => residue.Number));
        return new Assignment(sequence, saved["method"].Text)
        {
            Version = saved["moduleVersion"].Text,
            Seed = saved["seed"].Integer,
            IsComplete = saved["isComplete"].Flag,
            Parameters = saved["parameters"]
                .Members.Select(parameter => (parameter.Name, ReadParameter(parameter.Value)))
                .FreezeByName(),
            Corrections = saved["corrections"]
                .Items.Select(correction => new Correction(
                    correction["kind"].Text,
                    correction.Optional("list")?.Text,
                    correction.Optional("axis")?.Text,
                    correction["value"].Number
                ))
                .Freeze(),
            Warnings = Texts(saved["warnings"]).Freeze(),
            Details = saved["details"]
                .Members.Select(detail => (detail.Name, (IReadOnlyList<string>)Texts(detail.Value).Freeze()))
                .FreezeByName(),
            Shifts = All(saved["shifts"], shifts)
                .Select(shift =>
                    numbers.Contains(shift.Residue)
                        ? shift
                        : throw saved["shifts"].Fail("must belong to residues of the sequence")
                )
                .Freeze(),
            Residues = saved["residues"]
                .Exactly(sequence.Length, residue => residue)
                .Zip(sequence.Residues, ReadResidue)
                .Freeze(),
            Peaks = saved["peaks"].Items.Select(ReadExplainedPeak).Freeze(),
            Unassigned = All(saved["unassigned"], spinSystems).Freeze(),
            Mappings = saved["mappings"]
                .Items.Select(mapping => new ResidueMapping(
                    mapping["spinSystems"].Items.Select(index => index.IsNull ? null : index.In(spinSystems)),
                    mapping["score"].Number,
                    mapping.Optional("probability")?.Number
                ))
                .Freeze(),
        };
    }

    private SpinSystemPeak ReadUse(SavedValue saved)
    {
        var peak = saved["peak"].In(peaks);
        return new SpinSystemPeak(peak, saved["atoms"].Exactly(peak.Position.Count, atom => Atom(atom, atom.Text)));
    }

    private PeakAssignment ReadExplainedPeak(SavedValue saved)
    {
        var peak = saved["peak"].In(peaks);
        return new PeakAssignment(
            peak,
            saved["explanations"]
                .Items.Select(atoms => new PeakExplanation(atoms.Exactly(peak.Position.Count, atom => atom.In(shifts))))
        );
    }

    private ResidueAssignment ReadResidue(SavedValue saved, Residue residue) =>
        new(
            residue,
            saved.Optional("spinSystem")?.In(spinSystems),
            All(saved["shifts"], shifts),
            saved.Optional("probability")?.Number,
            saved["alternatives"].Items.Select(ReadAlternative)
        )
        {
            Reliable = saved["reliable"].Flag,
            Reason = saved.Optional("reason")?.Text,
            Stage = saved.Optional("stage")?.Text,
        };
}
