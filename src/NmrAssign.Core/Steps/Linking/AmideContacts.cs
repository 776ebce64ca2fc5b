using NmrAssign.Proteins;

namespace NmrAssign.Steps.Linking;

/// <summary>Links from lists that tie one amide directly to another, rather than through a linking atom.</summary>
internal static class AmideContacts
{
    public static bool AreShownBy(PeakList list) => NoeContacts.ColumnOf(list) >= 0 || NitrogenStrips.AreShownBy(list);

    /// <summary>
    /// The lists to pass to <see cref="Of"/>: the given ones, less those that the spin systems contradict, and those
    /// whose peaks the spin systems carry.
    /// </summary>
    public static List<PeakList> Usable(
        IReadOnlyList<SpinSystem> systems,
        IReadOnlyList<PeakList> lists,
        bool deuterated,
        RunContext run,
        Action<string> warn
    )
    {
        var noesies = lists.Where(list => NoeContacts.ColumnOf(list) >= 0);
        var passing = NitrogenScreen.Passing(systems, lists, deuterated, run, warn).Select(strips => strips.List);
        return [.. noesies, .. passing, .. NitrogenPeaks.ListsOf(systems)];
    }

    /// <summary>For each amide, the factor on each other one following it. Null without such lists.</summary>
    public static Dictionary<int, double>?[]? Of(
        IReadOnlyList<Amide> amides,
        IEnumerable<PeakList> lists,
        RunContext run
    )
    {
        var given = lists.ToList();
        var contacts = NoeContacts.Of(amides, given, run);
        foreach (var strips in NitrogenStrips.Of(amides, given, run))
        {
            contacts ??= new Dictionary<int, double>?[amides.Count];
            Multiply(contacts, new NitrogenContacts(strips, run).Factors());
        }

        return contacts;
    }

    /// <summary>
    /// The likelihood ratio of one spin system following another, by the 15N of neighbours that their peaks show. It
    /// is below 1 for a pair that lacks its peaks, and 1 without such lists.
    /// </summary>
    public static Func<int, int, double> Among(IReadOnlyList<SpinSystem> systems, RunContext run)
    {
        var contacts = new Dictionary<int, double>?[systems.Count];
        double missRate = 1;
        var amides = systems.Select(system => system.Amide).ToList();
        foreach (var strips in NitrogenStrips.Of(amides, NitrogenPeaks.ListsOf(systems), run))
        {
            var evidence = new NitrogenContacts(strips, run);
            Multiply(contacts, evidence.Factors());
            missRate *= evidence.MissRate;
        }

        return (from, to) => missRate * FactorOn(contacts[from], to);
    }

    public static void Multiply(
        Dictionary<int, double>?[] contacts,
        IEnumerable<(int From, int To, double Factor)> factors
    )
    {
        foreach (var (from, to, factor) in factors)
        {
            contacts[from] ??= [];
            contacts[from]![to] = factor * FactorOn(contacts[from], to);
        }
    }

    private static double FactorOn(Dictionary<int, double>? followers, int amide) =>
        followers is not null && followers.TryGetValue(amide, out var factor) ? factor : 1;
}
