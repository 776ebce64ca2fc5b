using NmrAssign.Proteins;

namespace NmrAssign.Spectra;

internal enum Transfer
{
    /// <summary>The first step of a route.</summary>
    Start,
    Bond,
    Cosy,
    Tocsy,
    Noe,
}

/// <summary>One atom on a route: how magnetisation gets there, what it may be, and the axis that records it, or -1.</summary>
internal sealed record RouteStep(Transfer Transfer, string Pattern, int Axis);

/// <summary>A pathway written as a walk over the molecule, such as "N*@N bond Hn@H noe H*@Hnoe".</summary>
internal sealed record Route(string Source, IReadOnlyList<RouteStep> Steps)
{
    public bool HasNoe => Steps.Any(step => step.Transfer == Transfer.Noe);

    /// <summary>The pairs of axes whose atoms are bonded to each other, the proton's first.</summary>
    public IEnumerable<(int Proton, int Heavy)> BondedAxes =>
        Steps
            .Zip(Steps.Skip(1), (from, to) => (from, to))
            .Where(pair => pair.to.Transfer == Transfer.Bond && pair.from.Axis >= 0 && pair.to.Axis >= 0)
            .Select(pair =>
                pair.from.Pattern[0] == 'H' ? (pair.from.Axis, pair.to.Axis) : (pair.to.Axis, pair.from.Axis)
            );

    /// <summary>For a route that reads the same backwards, the axis that each one can stand in for; otherwise null.</summary>
    public int[]? Mirror()
    {
        var last = Steps.Count - 1;
        var symmetric = Enumerable
            .Range(0, Steps.Count)
            .All(k =>
                Steps[k].Pattern == Steps[last - k].Pattern
                && Steps[k].Axis < 0 == Steps[last - k].Axis < 0
                && (k == 0 || Steps[k].Transfer == Steps[last - k + 1].Transfer)
            );
        return symmetric
            ?
            [
                .. Enumerable
                    .Range(0, Steps.Count)
                    .Where(k => Steps[k].Axis >= 0)
                    .OrderBy(k => Steps[k].Axis)
                    .Select(k => Steps[last - k].Axis),
            ]
            : null;
    }

    /// <param name="fail">Makes the error from what is wrong with the text.</param>
    public static Route Parse(string text, IReadOnlyList<string> axes, Func<string, NmrDataException> fail)
    {
        const int MostSteps = 8;
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length % 2 == 0 || words.Length > 2 * MostSteps)
        {
            throw fail(Text.Invariant($"a route is up to {MostSteps} atoms with a transfer between each two."));
        }

        var steps = Collections.Make((words.Length + 1) / 2, k =>
            Step(k == 0 ? null : words[(2 * k) - 1], words[2 * k].Split('@'), axes, fail)
        );
        if (
            !steps
                .Where(step => step.Axis >= 0)
                .Select(step => step.Axis)
                .OrderBy(axis => axis)
                .SequenceEqual(Enumerable.Range(0, axes.Count))
        )
        {
            throw fail($"a route must mark each of the axes {string.Join(", ", axes)} once, as in N*@N.");
        }

        return steps.Count(step => step.Transfer is Transfer.Noe or Transfer.Tocsy) <= 2
            ? new Route(string.Join(" ", words), steps)
            : throw fail("a route may have two noe or tocsy transfers at most.");
    }

    private static RouteStep Step(
        string? transfer,
        string[] atom,
        IReadOnlyList<string> axes,
        Func<string, NmrDataException> fail
    )
    {
        var axis = atom.Length == 2 ? axes.ToList().IndexOf(atom[1]) : -1;
        if (
            !ResidueTemplate.Patterns.Contains(atom[0])
            && (
                RelativeAtom.Parse(atom[0])?.ToString() != atom[0].Split('-', '+')[0]
                || !Statistics.AtomDensity.Exists(atom[0])
            )
        )
        {
            throw fail($"'{atom[0]}' is neither an atom nor one of {string.Join(", ", ResidueTemplate.Patterns)}.");
        }

        if (atom.Length > 1 && (axis < 0 || axes[axis][0] != atom[0][0]))
        {
            throw fail($"'{string.Join("@", atom)}' does not name an axis of that atom's element.");
        }

        return new RouteStep(
            transfer switch
            {
                null => Transfer.Start,
                "bond" => Transfer.Bond,
                "cosy" => Transfer.Cosy,
                "tocsy" => Transfer.Tocsy,
                "noe" => Transfer.Noe,
                _ => throw fail($"'{transfer}' is not a transfer. The transfers are bond, cosy, tocsy and noe."),
            },
            atom[0],
            axis
        );
    }
}
