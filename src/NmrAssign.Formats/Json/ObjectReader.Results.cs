using System.Collections.ObjectModel;
using System.Globalization;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Json;

// An assignment and its parts.
internal sealed partial class ObjectReader
{
    private static ProteinSequence ReadSequence(SavedValue saved)
    {
        var letters = saved["letters"].Name;
        var numbers = saved["numbers"].Exactly(letters.Length, number => number.Integer);
        var areCodes = letters.All(letter => AminoAcids.IsStandard(letter) || letter == AminoAcids.Unknown);
        var areDistinct = numbers.Distinct().Count() == numbers.Count;
        if (!areCodes || !areDistinct)
        {
            throw saved.Fail("must have one-letter codes and distinct numbers");
        }

        var residues = numbers.Zip(letters, (number, letter) => new Residue(number, letter)).ToList();
        return new ProteinSequence(saved["name"].Text, SavedVariants.Restore(saved.Optional("variants"), residues));
    }

    private static ChemicalShift ReadShift(SavedValue saved) =>
        new(
            saved["residue"].Integer,
            StandardType(saved.Optional("type")?.Text),
            saved["atom"].Name,
            saved["shift"].Number,
            saved.Optional("probability")?.Number,
            saved.Optional("unjudged")?.Flag is true ? null : saved["reliable"].Flag
        )
        {
            Uncertainty = saved.Optional("uncertainty")?.Number,
        };

    /// <summary>An edited file may say " Ala", which NEF would take for another residue than ALA.</summary>
    private static string? StandardType(string? type)
    {
        var code = type?.Trim().ToUpperInvariant() ?? "";
        var isStandard = AminoAcids.LetterOf(code) is { } letter && AminoAcids.CodeOf(letter) == code;
        return isStandard ? code : type;
    }

    private static Correction ReadCorrection(SavedValue saved) =>
        new(saved["kind"].Text, saved.Optional("list")?.Text, saved.Optional("axis")?.Text, saved["value"].Number);

    private static object ReadParameter(SavedValue saved)
    {
        var (type, value) = saved.Members.FirstOrDefault();
        return type switch
        {
            "flag" => value.Flag,
            "integer" => value.Integer,
            "number" => value.Number,
            "text" => value.Text,
            "time" when TimeSpan.TryParseExact(value.Text, "c", CultureInfo.InvariantCulture, out var time) => time,
            _ => throw saved.Fail("must be a flag, integer, number, text or time"),
        };
    }

    private static ReadOnlyDictionary<string, T> ReadByName<T>(SavedValue saved, Func<SavedValue, T> read) =>
        saved.Members.Select(member => (member.Name, read(member.Value))).FreezeByName();

    private Assignment ReadAssignment(SavedValue saved)
    {
        var sequence = ReadSequence(saved["sequence"]);
        return new Assignment(sequence, saved["method"].Text)
        {
            Version = saved["moduleVersion"].Text,
            Seed = saved["seed"].Integer,
            IsComplete = saved["isComplete"].Flag,
            Parameters = ReadByName(saved["parameters"], ReadParameter),
            Corrections = saved["corrections"].Items.Select(ReadCorrection).Freeze(),
            Warnings = saved["warnings"].Texts.Freeze(),
            Details = ReadByName<IReadOnlyList<string>>(saved["details"], lines => lines.Texts.Freeze()),
            Shifts = ReadAssignedShifts(saved["shifts"], sequence).Freeze(),
            Residues = ReadResidues(saved["residues"], sequence).Freeze(),
            Peaks = saved["peaks"].Items.Select(ReadPeakAssignment).Freeze(),
            Unassigned = saved["unassigned"].AllIn(spinSystems).Freeze(),
            Mappings = saved["mappings"].Items.Select(ReadMapping).Freeze(),
            Origin = saved.Optional("origin") is { } origin ? ReadAssignedShifts(origin, sequence).Freeze() : [],
        };
    }

    private IEnumerable<ChemicalShift> ReadAssignedShifts(SavedValue saved, ProteinSequence sequence)
    {
        var numbers = new HashSet<int>(sequence.Residues.Select(residue => residue.Number));
        foreach (var shift in saved.AllIn(shifts))
        {
            if (!numbers.Contains(shift.Residue))
            {
                throw saved.Fail("must belong to residues of the sequence");
            }

            yield return shift;
        }
    }

    private IEnumerable<ResidueAssignment> ReadResidues(SavedValue saved, ProteinSequence sequence)
    {
        var calls = saved.Exactly(sequence.Length, call => call);
        return calls.Zip(sequence.Residues, ReadResidue);
    }

    private ResidueAssignment ReadResidueWithNumberAndType(SavedValue saved)
    {
        var call = saved["call"];
        var number = saved["number"].Integer;
        var letter = AminoAcids.LetterOf(saved["type"].Name) ?? AminoAcids.Unknown;
        return ReadResidue(call, new Residue(number, letter));
    }

    private ResidueAssignment ReadResidue(SavedValue saved, Residue residue) =>
        new(
            residue,
            saved.Optional("spinSystem")?.In(spinSystems),
            saved["shifts"].AllIn(shifts),
            saved.Optional("probability")?.Number,
            saved["alternatives"].Items.Select(ReadAlternative)
        )
        {
            Reliable = saved["reliable"].Flag,
            Reason = saved.Optional("reason")?.Text,
            Stage = saved.Optional("stage")?.Text,
        };

    private ResidueAlternative ReadAlternative(SavedValue saved) =>
        new(saved["spinSystem"].In(spinSystems), saved["probability"].Number);

    private PeakAssignment ReadPeakAssignment(SavedValue saved)
    {
        var peak = saved["peak"].In(peaks);
        var explanations = saved["explanations"].Items.Select(atoms => ReadExplanation(atoms, peak));
        return new PeakAssignment(peak, explanations);
    }

    private PeakExplanation ReadExplanation(SavedValue saved, Peak peak) =>
        new(saved.Exactly(peak.Position.Count, atom => atom.In(shifts)));

    private ResidueMapping ReadMapping(SavedValue saved) =>
        new(
            saved["spinSystems"].Items.Select(index => index.IsNull ? null : index.In(spinSystems)),
            saved["score"].Number,
            saved.Optional("probability")?.Number
        );
}
