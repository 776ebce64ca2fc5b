using System.Globalization;
using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

// An assignment and its parts.
internal sealed partial class ObjectWriter
{
    private static JsonObject Save(ProteinSequence sequence) =>
        Map(
            ("name", sequence.Name),
            ("letters", sequence.Letters),
            ("numbers", List(sequence.Residues, residue => residue.Number)),
            ("variants", SavedVariants.Save(sequence))
        );

    private static JsonObject Save(ChemicalShift shift) =>
        Map(
            ("residue", shift.Residue),
            ("type", shift.ResidueType),
            ("atom", shift.Atom),
            ("shift", Number(shift.Shift)),
            ("probability", Number(shift.Probability)),
            ("reliable", shift.Reliable),
            ("unjudged", shift.IsJudged ? null : true),
            ("uncertainty", Number(shift.Uncertainty))
        );

    private static JsonObject Save(Correction correction) =>
        Map(
            ("kind", correction.Kind),
            ("list", correction.List),
            ("axis", correction.Axis),
            ("value", Number(correction.Value))
        );

    /// <summary>The key names the type, so that the value comes back as the same.</summary>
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
            ("parameters", Map(assignment.Parameters, SaveParameter)),
            ("corrections", List(assignment.Corrections, Save)),
            ("warnings", Texts(assignment.Warnings)),
            ("details", Map(assignment.Details, Texts)),
            ("sequence", Save(assignment.Sequence)),
            ("shifts", List(assignment.Shifts, Refer)),
            ("residues", List(assignment.Residues, Save)),
            ("peaks", List(assignment.Peaks, Save)),
            ("unassigned", List(assignment.Unassigned, Refer)),
            ("mappings", List(assignment.Mappings, Save)),
            ("origin", assignment.Origin.Count == 0 ? null : List(assignment.Origin, Refer))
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

    /// <summary>For a residue on its own, without the sequence that would name it.</summary>
    private JsonObject SaveWithNumberAndType(ResidueAssignment residue) =>
        Map(("number", residue.Number), ("type", residue.Type), ("call", Save(residue)));

    private JsonObject Save(ResidueAlternative alternative) =>
        Map(("spinSystem", Refer(alternative.SpinSystem)), ("probability", Number(alternative.Probability)));

    private JsonObject Save(PeakAssignment peak) =>
        Map(("peak", Refer(peak.Peak)), ("explanations", List(peak.Explanations, Save)));

    private JsonArray Save(PeakExplanation explanation) => List(explanation.Atoms, Refer);

    private JsonObject Save(ResidueMapping mapping) =>
        Map(
            ("spinSystems", List(mapping.SpinSystems, Refer)),
            ("score", Number(mapping.Score)),
            ("probability", Number(mapping.Probability))
        );
}
