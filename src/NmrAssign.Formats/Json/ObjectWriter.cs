using System.Globalization;
using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

/// <summary>
/// Saves an object with all that it refers to. What can be shared is stored once, in a table: <c>Save</c> gives an
/// object's members, and <c>Refer</c> its index in its table.
/// </summary>
/// <param name="keyed">Whether each shared object carries its <see cref="ObjectKeys">key</see>.</param>
internal sealed partial class ObjectWriter(bool keyed)
{
    private readonly ObjectTable experiments = new(keyed);
    private readonly ObjectTable spectra = new(keyed);
    private readonly ObjectTable peaks = new(keyed);
    private readonly ObjectTable spinSystems = new(keyed);
    private readonly ObjectTable shifts = new(keyed: false);

    /// <summary>
    /// Takes an assignment, sequence, peak list, peak, spin system, shift, experiment or residue, or what a step gives.
    /// </summary>
    public static string Write(object value, bool keyed = false) =>
        JsonLayout.Write(new ObjectWriter(keyed).SaveFile(value));

    /// <summary>A JSON object without the members that are null.</summary>
    private static JsonObject Map(params (string Key, JsonNode? Value)[] members)
    {
        var map = new JsonObject();
        foreach (var (key, value) in members)
        {
            if (value is not null)
            {
                map.Add(key, value);
            }
        }

        return map;
    }

    private static JsonObject Map<T>(IReadOnlyDictionary<string, T> members, Func<T, JsonNode?> save) =>
        Map([.. members.Select(member => (member.Key, save(member.Value)))]);

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> save) => new([.. items.Select(save)]);

    private static JsonArray Texts(IEnumerable<string> items) => List(items, item => item);

    /// <summary>JSON has no infinities or NaN, so these become text.</summary>
    private static JsonNode? Number(double? value)
    {
        if (value is not { } number)
        {
            return null;
        }

        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return number.ToString(CultureInfo.InvariantCulture);
        }

        return JsonNode.Parse(PortableNumbers.Exact(number));
    }

    private JsonObject SaveFile(object value)
    {
        var (kind, saved) = SaveAnyKind(value);
        return Map(
            ("format", SavedFile.Format),
            ("version", SavedFile.Version),
            ("kind", kind),
            ("value", saved),
            ("experiments", experiments.Entries),
            ("spectra", spectra.Entries),
            ("peaks", peaks.Entries),
            ("spinSystems", spinSystems.Entries),
            ("shifts", shifts.Entries)
        );
    }

    private (string Kind, JsonNode? Value) SaveAnyKind(object value) =>
        value switch
        {
            Assignment assignment => (nameof(Assignment), Save(assignment)),
            ProteinSequence sequence => (nameof(ProteinSequence), Save(sequence)),
            SimulatedPeakList list => (nameof(SimulatedPeakList), SaveWithTrueShifts(list)),
            PeakList list => (nameof(PeakList), Save(list)),
            Peak peak => (nameof(Peak), Refer(peak)),
            SpinSystem system => (nameof(SpinSystem), Refer(system)),
            ChemicalShift shift => (nameof(ChemicalShift), Refer(shift)),
            Experiment experiment => (nameof(Experiment), Refer(experiment)),
            ResidueAssignment residue => (nameof(ResidueAssignment), SaveWithNumberAndType(residue)),
            ResidueAlternative alternative => (nameof(ResidueAlternative), Save(alternative)),
            SpinSystemTyping typing => (nameof(SpinSystemTyping), Save(typing)),
            SpinSystemLink link => (nameof(SpinSystemLink), Save(link)),
            Fragment fragment => (nameof(Fragment), Save(fragment)),
            FragmentPosition position => (nameof(FragmentPosition), Save(position)),
            _ => throw new ArgumentException($"A {value.GetType().Name} cannot be saved.", nameof(value)),
        };

    private JsonNode Refer(Experiment experiment) => experiments.IndexOf(experiment, Save);

    private JsonNode Refer(Spectrum spectrum) => spectra.IndexOf(spectrum, Save);

    private JsonNode Refer(Peak peak) => peaks.IndexOf(peak, Save);

    private JsonNode? Refer(SpinSystem? system) => system is null ? null : spinSystems.IndexOf(system, Save);

    private JsonNode Refer(ChemicalShift shift) => shifts.IndexOf(shift, Save);
}
