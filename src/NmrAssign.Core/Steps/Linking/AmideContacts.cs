using NmrAssign.Proteins;

namespace NmrAssign.Steps.Linking;

/// <summary>Links from lists that tie one amide directly to another, rather than through a linking atom.</summary>
internal static class AmideContacts
{
    public static bool AreShownBy(PeakList list) => NoeContacts.ColumnOf(list) >= 0;

    /// <summary>For each amide, the factor on each other one following it. Null without such lists.</summary>
    public static Dictionary<int, double>?[]? Of(
        IReadOnlyList<Amide> amides,
        IEnumerable<PeakList> lists,
        RunContext run
    ) => NoeContacts.Of(amides, lists, run);
}
