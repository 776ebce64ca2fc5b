using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Spectra;

/// <summary>How magnetisation gets from one atom to the next; docs/experiments.md says what each reaches.</summary>
internal enum Transfer
{
    /// <summary>The first step of a route.</summary>
    Start,
    Bond,
    Cosy,
    Tocsy,
    Noe,
}

/// <summary>One atom on a route.</summary>
/// <param name="Transfer">How magnetisation gets there.</param>
/// <param name="Pattern">What the atom may be: a name, or a pattern such as H*.</param>
/// <param name="Axis">The axis that records it, or -1.</param>
internal sealed record RouteStep(Transfer Transfer, string Pattern, int Axis)
{
    public bool IsRecorded => Axis >= 0;
}

/// <summary>A pathway written as a walk over the molecule, such as "N*@N bond Hn@H noe H*@Hnoe".</summary>
internal sealed record Route(string Source, IReadOnlyList<RouteStep> Steps)
{
    private const int MostSteps = 8;

    public bool HasNoe => Steps.Any(step => step.Transfer == Transfer.Noe);

    /// <summary>The steps that an axis records, in the order of the axes.</summary>
    public IEnumerable<RouteStep> RecordedSteps => Steps.Where(step => step.IsRecorded).OrderBy(step => step.Axis);

    /// <summary>The pairs of axes whose atoms are bonded to each other.</summary>
    public IEnumerable<(int Proton, int Heavy)> BondedAxes
    {
        get
        {
            for (var k = 1; k < Steps.Count; k++)
            {
                var from = Steps[k - 1];
                var to = Steps[k];
                if (to.Transfer == Transfer.Bond && from.IsRecorded && to.IsRecorded)
                {
                    yield return from.Pattern[0] == 'H' ? (from.Axis, to.Axis) : (to.Axis, from.Axis);
                }
            }
        }
    }

    /// <summary>For a route that reads the same backwards, the axis that each can stand in for; else null.</summary>
    public int[]? Mirror()
    {
        var mirror = new int[RecordedSteps.Count()];
        for (var k = 0; k < Steps.Count; k++)
        {
            var step = Steps[k];
            var opposite = Steps[Steps.Count - 1 - k];

            // Read backwards, an atom is reached by the transfer that otherwise leaves it.
            var sameTransfer = k == 0 || step.Transfer == Steps[Steps.Count - k].Transfer;
            if (!sameTransfer || step.Pattern != opposite.Pattern || step.IsRecorded != opposite.IsRecorded)
            {
                return null;
            }

            if (step.IsRecorded)
            {
                mirror[step.Axis] = opposite.Axis;
            }
        }

        return mirror;
    }

    /// <param name="fail">Makes the error from what is wrong with the text.</param>
    public static Route Parse(string text, IReadOnlyList<string> axes, Func<string, NmrDataException> fail)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length % 2 == 0 || words.Length > 2 * MostSteps)
        {
            throw fail(Text.Invariant($"a route is up to {MostSteps} atoms with a transfer between each two."));
        }

        var steps = new List<RouteStep>();
        for (var k = 0; k < words.Length; k += 2)
        {
            var (pattern, axis) = ParseAtom(words[k], axes, fail);
            var transfer = k == 0 ? Transfer.Start : ParseTransfer(words[k - 1], fail);
            steps.Add(new RouteStep(transfer, pattern, axis));
        }

        var route = new Route(string.Join(" ", words), steps);
        var markedAxes = route.RecordedSteps.Select(step => step.Axis);
        if (!markedAxes.SequenceEqual(Enumerable.Range(0, axes.Count)))
        {
            throw fail($"a route must mark each of the axes {string.Join(", ", axes)} once, as in N*@N.");
        }

        if (steps.Count(step => step.Transfer is Transfer.Noe or Transfer.Tocsy) > 2)
        {
            throw fail("a route may have two noe or tocsy transfers at most.");
        }

        return route;
    }

    /// <summary>Reads "pattern" or "pattern@axis".</summary>
    private static (string Pattern, int Axis) ParseAtom(
        string word,
        IReadOnlyList<string> axes,
        Func<string, NmrDataException> fail
    )
    {
        var parts = word.Split('@');
        var pattern = parts[0];
        if (!ResidueTemplate.Patterns.Contains(pattern) && !IsAtomName(pattern))
        {
            throw fail($"'{pattern}' is neither an atom nor one of {string.Join(", ", ResidueTemplate.Patterns)}.");
        }

        if (parts.Length == 1)
        {
            return (pattern, -1);
        }

        var axis = parts.Length == 2 ? axes.ToList().IndexOf(parts[1]) : -1;
        if (axis < 0 || axes[axis][0] != pattern[0])
        {
            throw fail($"'{word}' does not name an axis of that atom's element.");
        }

        return (pattern, axis);
    }

    /// <summary>Only in its standard spelling, and without an offset such as -1.</summary>
    private static bool IsAtomName(string name) => RelativeAtom.Parse(name)?.Name == name && AtomDensity.Exists(name);

    private static Transfer ParseTransfer(string word, Func<string, NmrDataException> fail) =>
        word switch
        {
            "bond" => Transfer.Bond,
            "cosy" => Transfer.Cosy,
            "tocsy" => Transfer.Tocsy,
            "noe" => Transfer.Noe,
            _ => throw fail($"'{word}' is not a transfer. The transfers are bond, cosy, tocsy and noe."),
        };
}
