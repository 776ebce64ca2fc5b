namespace NmrAssign.Checks;

/// <summary>What a finished assignment says about the sequence and the sample.</summary>
internal static class ResultNotes
{
    public static List<Note> Of(Assignment assignment)
    {
        // Leftovers mean nothing beside a search that is unfinished, or that has found nothing to build on.
        if (!assignment.IsComplete || assignment.ReliableCount == 0)
        {
            return [];
        }

        var evidence = new ShiftEvidence(assignment);
        var witnesses = new Witnesses(assignment, evidence);
        return
        [
            .. TypeCheck.Run(assignment.Sequence, witnesses, evidence),
            .. new LeftoverCheck(assignment, witnesses, evidence).Run(),
        ];
    }
}
