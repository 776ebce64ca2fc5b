using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

/// <summary>Saves an object with all that it refers to. What can be shared is stored once, in a table, and referred to by index.</summary>
/// <param name="keyed">Whether each shared object carries its <see cref="ObjectKeys">key</see>.</param>
internal sealed partial class ObjectWriter(bool keyed)
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Table experiments = new("experiments", keyed);
    private readonly Table spectra = new("spectra", keyed);
    private readonly Table peaks = new("peaks", keyed);
    private readonly Table spinSystems = new("spinSystems", keyed);
    private readonly Table shifts = new("shifts", keyed: false);

    /// <summary>Takes an assignment, sequence, peak list, peak, spin system, shift, experiment or residue, or what a step gives.</summary>
    public static string Write(object value, bool keyed = false)
    {
        var writer = new ObjectWriter(keyed);
        (string Kind, JsonNode Value) saved = value switch
        {
            Assignment assignment => (nameof(Assignment), writer.Save(assignment)),
            ProteinSequence sequence => (nameof(ProteinSequence), Save(sequence)),
            SimulatedPeakList list => (
                nameof(SimulatedPeakList),
                Map(("list", writer.Save(list)), ("trueShifts", List(list.TrueShifts, writer.Refer)))
            ),
            PeakList list => (nameof(PeakList), writer.Save(list)),
            Peak peak => (nameof(Peak), writer.Refer(peak)),
            SpinSystem system => (nameof(SpinSystem), writer.Refer(system)!),
            ChemicalShift shift => (nameof(ChemicalShift), writer.Refer(shift)),
            Experiment experiment => (nameof(Experiment), writer.Refer(experiment)),
            ResidueAssignment residue => (
                nameof(ResidueAssignment),
                Map(("number", residue.Number), ("type", residue.Type), ("call", writer.Save(residue)))
            ),
            ResidueAlternative other => (nameof(ResidueAlternative), writer.Save(other)),
            SpinSystemTyping typing => (nameof(SpinSystemTyping), writer.Save(typing)),
            SpinSystemLink link => (nameof(SpinSystemLink), writer.Save(link)),
            Fragment fragment => (nameof(Fragment), writer.Save(fragment)),
            FragmentPosition position => (nameof(FragmentPosition), writer.Save(position)),
            _ => throw new ArgumentException($"A {value.GetType().Name} cannot be saved.", nameof(value)),
        };
        Table[] tables = [writer.experiments, writer.spectra, writer.peaks, writer.spinSystems, writer.shifts];
        return Layout(
                Map([
                    ("format", SavedFile.Format),
                    ("version", SavedFile.Version),
                    ("kind", saved.Kind),
                    ("value", saved.Value),
                    .. tables.Select(table => (table.Name, (JsonNode?)table.Entries)),
                ]),
                0
            ) + "\n";
    }

    /// <summary>One record to a line, which keeps a file small and lets two be compared.</summary>
    private static string Layout(JsonNode? node, int depth)
    {
        string Block(char open, IEnumerable<string> lines, char close) =>
            $"{open}\n{string.Join(",\n", lines.Select(line => new string(' ', 2 * (depth + 1)) + line))}\n{new string(' ', 2 * depth)}{close}";
        return node switch
        {
            JsonObject map when depth < 2 => Block(
                '{',
                map.Select(member => $"\"{member.Key}\": {Layout(member.Value, depth + 1)}"),
                '}'
            ),
            JsonArray list when list.FirstOrDefault() is JsonObject => Block(
                '[',
                list.Select(item => item!.ToJsonString(Readable)),
                ']'
            ),
            _ => node?.ToJsonString(Readable) ?? "null",
        };
    }

    private static JsonObject Map(params (string Key, JsonNode? Value)[] members) =>
        new(
            members
                .Where(member => member.Value is not null)
                .Select(member => new KeyValuePair<string, JsonNode?>(member.Key, member.Value))
        );

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> save) => new([.. items.Select(save)]);

    private static JsonArray List(IEnumerable<string> items) => List(items, item => item);

    private static JsonNode? Number(double? value) =>
        value is not { } number ? null
        : double.IsNaN(number) || double.IsInfinity(number) ? number.ToString(CultureInfo.InvariantCulture)
        : (JsonNode)number;

    private static JsonObject Save(ProteinSequence sequence) =>
        Map(
            ("name", sequence.Name),
            ("letters", sequence.Letters),
            ("numbers", List(sequence.Residues, residue => residue.Number))
        );

    private static JsonObject SaveParameter(object value) =>
        value switch
        {
            bool flag => Map(("flag", flag)),
            int integer => Map(("integer", integer)),
            double number => Map(("number", Number(number))),
            TimeSpan time => Map(("time", time.ToString("c"))),
            _ => Map(("text", Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")),
        };

    private JsonObject Save(Assignment assignment) =>
        Map(
            ("method", assignment.Method),
            ("moduleVersion", assignment.Version),
            ("seed", assignment.Seed),
            ("isComplete", assignment.IsComplete),
            (
                "parameters",
                Map([
                    .. assignment.Parameters.Select(parameter =>
                        (parameter.Key, (JsonNode?)SaveParameter(parameter.Value))
                    ),
                ])
            ),
            (
                "corrections",
                List(assignment.Corrections, correction =>
                    Map(
                        ("kind", correction.Kind),
                        ("list", correction.List),
                        ("axis", correction.Axis),
                        ("value", Number(correction.Value))
                    )
                )
            ),
            ("warnings", List(assignment.Warnings)),
            ("details", Map([.. assignment.Details.Select(detail => (detail.Key, (JsonNode?)List(detail.Value)))])),
            ("sequence", Save(assignment.Sequence)),
            ("shifts", List(assignment.Shifts, Refer)),
            ("residues", List(assignment.Residues, Save)),
            (
                "peaks",
                List(assignment.Peaks, peak =>
                    Map(
                        ("peak", Refer(peak.Peak)),
                        ("explanations", List(peak.Explanations, explanation => List(explanation.Atoms, Refer)))
                    )
                )
            ),
            ("unassigned", List(assignment.Unassigned, Refer)),
            (
                "mappings",
                List(assignment.Mappings, mapping =>
                    Map(
                        ("spinSystems", List(mapping.SpinSystems, Refer)),
                        ("score", Number(mapping.Score)),
                        ("probability", Number(mapping.Probability))
                    )
                )
            )
        );

    private JsonObject Save(ResidueAssignment residue) =>
        Map(
            ("spinSystem", Refer(residue.SpinSystem)),
            ("shifts", List(residue.Shifts, Refer)),
            ("probability", Number(residue.Probability)),
            ("reliable", residue.Reliable),
            ("reason", residue.Reason),
            ("stage", residue.Stage),
            ("alternatives", List(residue.Alternatives, Save))
        );

    private JsonObject Save(ResidueAlternative other) =>
        Map(("spinSystem", Refer(other.SpinSystem)), ("probability", Number(other.Probability)));

    private JsonObject Save(PeakList list) =>
        Map(("spectrum", Refer(list.Spectrum)), ("peaks", List(list.Peaks, Refer)));

    private JsonNode Refer(Experiment experiment) =>
        experiments.Refer(experiment, () =>
            Map(
                ("name", experiment.Name),
                ("aliases", List(experiment.Aliases)),
                ("description", experiment.Description),
                ("axes", List(experiment.Axes)),
                (
                    "pathways",
                    List(experiment.Pathways, pathway =>
                        Map(
                            ("atoms", List(pathway.Atoms)),
                            ("steps", pathway.Steps),
                            ("probability", Number(pathway.Probability)),
                            ("height", Number(pathway.Height))
                        )
                    )
                )
            )
        );

    private JsonNode Refer(Spectrum spectrum) =>
        spectra.Refer(spectrum, () =>
            Map(
                ("name", spectrum.Name),
                ("path", spectrum.Path),
                ("experiment", Refer(spectrum.Experiment)),
                (
                    "axes",
                    List(spectrum.Axes, axis =>
                        Map(
                            ("axis", axis.ExperimentAxis),
                            ("sweepWidth", Number(axis.SweepWidth)),
                            ("offset", Number(axis.Offset)),
                            ("scatter", Number(axis.Scatter))
                        )
                    )
                )
            )
        );

    private JsonNode Refer(Peak peak) =>
        peaks.Refer(peak, () =>
            Map(
                ("spectrum", Refer(peak.Spectrum)),
                ("id", peak.Id),
                ("position", List(peak.Position, ppm => Number(ppm))),
                ("height", Number(peak.Height)),
                ("label", peak.Label),
                ("line", peak.Row.Line)
            )
        );

    private JsonNode? Refer(SpinSystem? system) =>
        system is null
            ? null
            : spinSystems.Refer(system, () =>
                Map(
                    ("id", system.Id),
                    (
                        "readings",
                        List(system.Readings, reading =>
                            Map(
                                (
                                    "shifts",
                                    Map([.. reading.Atoms.Select(item => (item.Atom.ToString(), Number(item.Shift)))])
                                ),
                                ("probability", Number(reading.Probability)),
                                ("ownBlurred", reading.Own.Blurred),
                                ("previousBlurred", reading.Previous.Blurred)
                            )
                        )
                    ),
                    ("peaks", List(system.Peaks, peak => Map(("peak", Refer(peak.Peak)), ("atoms", List(peak.Atoms))))),
                    ("isSideChain", system.IsSideChain),
                    ("backboneProbability", Number(system.BackboneProbability)),
                    ("nitrogenSweepWidth", Number(system.NitrogenSweepWidth))
                )
            );

    private JsonNode Refer(ChemicalShift shift) =>
        shifts.Refer(shift, () =>
            Map(
                ("residue", shift.Residue),
                ("type", shift.ResidueType),
                ("atom", shift.Atom),
                ("shift", Number(shift.Shift)),
                ("probability", Number(shift.Probability)),
                ("reliable", shift.Reliable),
                ("uncertainty", Number(shift.Uncertainty))
            )
        );

    private sealed class Table(string name, bool keyed)
    {
        private readonly Dictionary<object, int> places = [];

        public string Name => name;

        public JsonArray Entries { get; } = [];

        public int Refer(object item, Func<JsonNode> save) => places.GetOrAdd(item, _ =>
            {
                var entry = save();
                if (keyed)
                {
                    entry["key"] = ObjectKeys.Of(item);
                }

                Entries.Add(entry);
                return Entries.Count - 1;
            });
    }
}
