using NmrAssign.ExpectedPeaks;
using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>Decides which calls are reliable, for which the paper has no test.</summary>
internal static class Support
{
    // Shares of the expected weight that must lie on peaks which nothing else uses.
    private const double OfAtom = 0.75;
    private const double OfLink = 0.6;
    private const double FewestPeaks = 3;

    /// <summary>Shorter fragments fit other places as well.</summary>
    private const int FewestLinks = 5;

    /// <summary>
    /// An atom's own peaks vouch for its spin system, and the peaks to both neighbours for its place. Homonuclear lists are
    /// crowded enough to match a wrong answer as fully as the right one, so they vouch for nothing.
    /// </summary>
    public static AtomCall?[] Calls(GarantProblem garant, PeakMapping mapping)
    {
        var (problem, atoms) = (garant.Matching, garant.Matching.Molecule.Atoms);
        double Held(int peak) =>
            problem.Expected[peak] is var expected
            && mapping.Points[peak] is var point and >= 0
            && mapping.Claims[expected.List.PeakOf[point]] == 1
            && expected.Atoms.Any(atom => atoms[atom].Element != 'H')
                ? expected.Probability
                : 0;
        double Expected(int peak) => problem.Expected[peak].Probability;
        var links = Enumerable
            .Range(0, problem.Expected.Length)
            .Select(peak =>
                (Peak: peak, Positions: problem.Expected[peak].Atoms.Select(atom => atoms[atom].Position).ToList())
            )
            .Where(item => item.Positions.Max() == item.Positions.Min() + 1)
            .ToLookup(item => item.Positions.Max(), item => item.Peak);
        var linked = Collections.Make(problem.Molecule.Sequence.Length + 1, position =>
            links[position].Sum(Held) >= OfLink * links[position].Sum(Expected)
        );
        int Run(int from, int step) =>
            from >= 0 && from < linked.Length && linked[from] && links[from].Any() ? 1 + Run(from + step, step) : 0;
        var placed = Collections.Make(linked.Length - 1, position =>
            linked[position] && linked[position + 1] && Run(position, -1) + Run(position + 1, 1) >= FewestLinks
        );
        bool IsReliable(Atom atom) =>
            placed[atom.Position]
            && problem.PeaksOf[atom.Index].Sum(Held)
                >= Math.Max(FewestPeaks, OfAtom * problem.PeaksOf[atom.Index].Sum(Expected));

        return
        [
            .. atoms.Select(atom =>
                double.IsNaN(mapping.Shifts[atom.Index])
                    ? null
                    : new AtomCall(mapping.Shifts[atom.Index], null, mapping.IsPinned(atom.Index) || IsReliable(atom))
            ),
        ];
    }
}
