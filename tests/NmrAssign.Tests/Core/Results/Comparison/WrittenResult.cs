using System.Globalization;
using NmrAssign.Results;

namespace NmrAssign.Tests.Core.Results.Comparison;

/// <summary>Small assignments of the sequence MKVIW, written as text.</summary>
internal static class WrittenResult
{
    private static readonly ProteinSequence Sequence = ProteinSequence.FromLetters("MKVIW");

    /// <summary>From calls such as "2 CA 56.0 !, 2 CB 33": residue, atom, shift, and a ! if it is reliable.</summary>
    public static Assignment Parse(string calls)
    {
        var shifts = calls.Split(", ").Select(ParseCall).ToLookup(shift => shift.Residue);
        var residues = Sequence.Residues.Select(residue => new ResidueAssignment(
            residue,
            null,
            shifts[residue.Number],
            null,
            []
        ));
        return new AssignmentBuilder(new AssignmentRequest(Sequence, new()), "Test").Finish([.. residues], [], []);
    }

    private static ChemicalShift ParseCall(string call)
    {
        var cells = call.Split(' ');
        var residue = Sequence.Residues[int.Parse(cells[0], CultureInfo.InvariantCulture) - 1];
        var shift = double.Parse(cells[2], CultureInfo.InvariantCulture);
        return new ChemicalShift(residue.Number, residue.Type, cells[1], shift, null, call.EndsWith('!'));
    }
}
