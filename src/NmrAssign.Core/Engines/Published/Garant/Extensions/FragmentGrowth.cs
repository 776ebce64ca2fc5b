using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Maps the peaks of the backbone lists, in an order that the paper leaves open: through a strip and then along the chain,
/// best regions first. So fragments are inherited whole, get the first pick of the peaks, and grow at their ends.
/// </summary>
internal sealed class FragmentGrowth
{
    /// <summary>How many parents compete to be asked first about a residue.</summary>
    private const int Contestants = 3;

    /// <summary>The noise on the order of the residues, in units of <see cref="Member.Merits"/>.</summary>
    private const double OrderNoise = 0.05;

    /// <summary>After so many atoms have come in by doubtful links, better regions get their turn.</summary>
    private const int Risks = 3;

    /// <summary>A new link with this backing, or an inherited one into a region that is hardly worse, is no risk.</summary>
    private const double SafeBacking = 0.65;
    private const double SafeDrop = 0.03;

    /// <summary>A link into the poorer part of the chain is often chosen anew, since one that matches by chance would stay for ever.</summary>
    private const double PoorerPart = 0.6;
    private const double RenewedShare = 0.7;
    private const int MostDraws = 12;

    private readonly GarantProblem garant;
    private readonly MatchingProblem problem;
    private readonly PeakMapping mapping;
    private readonly StripChoice choice;
    private readonly Random random;
    private readonly bool hasParents;
    private readonly double[] merits;
    private readonly double poorMerit;
    private readonly Stack<int> closed = new();
    private readonly List<int> open = [];
    private readonly List<int> links = [];

    /// <summary>For each peak, the sweep in which it was last tried and how many of its atoms were open then.</summary>
    private readonly (int Sweep, int Unknowns)[] tried;
    private int sweep;

    /// <param name="parents">Members of <paramref name="ancestry"/>; none in the first generation.</param>
    public FragmentGrowth(
        GarantProblem garant,
        PeakMapping mapping,
        Ancestry? ancestry,
        int[] parents,
        double temperature,
        Random random
    )
    {
        (this.garant, problem, this.mapping, this.random, hasParents) = (
            garant,
            garant.Matching,
            mapping,
            random,
            parents.Length > 0
        );
        double Merit(int parent, int position) => hasParents ? ancestry!.Members[parents[parent]].Merits[position] : 0;
        Leads = Collections.Make(garant.ResiduePeaks.Length, position =>
            Collections
                .Make(Contestants, _ => random.Next(Math.Max(1, parents.Length)))
                .OrderByDescending(parent => Merit(parent, position))
                .First()
        );
        merits = Collections.Make(Leads.Length, position =>
            Merit(Leads[position], position) + (OrderNoise * random.NextDouble())
        );
        poorMerit = merits.OrderBy(merit => merit).ElementAt((int)(PoorerPart * merits.Length));
        (choice, tried) = (
            new StripChoice(garant, mapping, ancestry, parents, temperature, random),
            new (int, int)[problem.Expected.Length]
        );
    }

    /// <summary>For each position, which of the parents is asked first.</summary>
    public int[] Leads { get; }

    /// <summary>Maps what the parents have, and then what they lack.</summary>
    public FragmentGrowth MapAll()
    {
        foreach (var sources in (Sources[])(hasParents ? [Sources.Parents, Sources.All] : [Sources.All]))
        {
            sweep++;
            foreach (var position in Enumerable.Range(0, merits.Length).OrderByDescending(position => merits[position]))
            {
                var peaks = garant.ResiduePeaks[position];
                for (int k = 0, first = random.Next(Math.Max(1, peaks.Length)); k < peaks.Length; k++)
                {
                    open.Add(peaks[(first + k) % peaks.Length]);
                    Spread(position, sources);
                }
            }
        }

        return this;
    }

    /// <summary>Frees each of the atoms with the lowest local scores, often with its residue and another poor one, and keeps what scores no worse.</summary>
    public void MendPoorAtoms()
    {
        var (atoms, poor) = (problem.Molecule.Atoms, mapping.PoorAtoms(garant.BackboneAtoms, garant.BackbonePeaksOf));
        var residues = garant.BackboneAtoms.ToLookup(atom => atoms[atom].Position);
        double Score(int[] freed) => freed.Sum(atom => mapping.LocalScore(atom, garant.BackbonePeaksOf[atom]));
        foreach (var atom in poor)
        {
            var (position, other) = (
                atoms[atom].Position,
                atoms[random.Next(2) == 0 ? atom : poor[random.Next(poor.Length)]].Position
            );
            int[] freed = random.Next(2) == 0 ? [atom] : [.. residues[position].Union(residues[other])];
            var before = Score(freed);
            sweep++;
            mapping.Reset(freed.SelectMany(one => garant.BackbonePeaksOf[one]));
            foreach (var one in freed.Prepend(atom).Where(one => double.IsNaN(mapping.Shifts[one])))
            {
                Enqueue(one);
                Spread(atoms[one].Position, one == atom && random.Next(2) == 0 ? Sources.AllButParents : Sources.All);
            }

            mapping.Settle(keep: Score(freed) >= before);
        }
    }

    private bool IsUntried(int peak) => mapping.Points[peak] < 0 && tried[peak] != (sweep, mapping.Unknowns[peak]);

    private void Spread(int start, Sources sources)
    {
        choice.Lead = Leads[start];
        for (
            var risks = hasParents ? Risks : int.MaxValue;
            closed.Count > 0 || open.Count > 0 || (links.Count > 0 && risks > 0);

        )
        {
            var peak = closed.Count > 0 ? closed.Pop() : Take(open.Count > 0 ? open : links);
            if (!IsUntried(peak))
            {
                continue;
            }

            tried[peak] = (sweep, mapping.Unknowns[peak]);
            var (isLink, atoms) = (choice.IsLink(peak), problem.Expected[peak].Atoms);
            if (
                choice.Choose(peak, isLink && IsRenewed(peak) ? Sources.AllButParents : sources)
                is not { Point: >= 0 } chosen
            )
            {
                continue;
            }

            var fresh = mapping.Unknowns[peak] == 0 ? [] : Unassigned(atoms);
            mapping.Map(peak, chosen.Point);
            foreach (var atom in fresh)
            {
                var position = problem.Molecule.Atoms[atom].Position;
                var isSafe = chosen.IsInherited
                    ? merits[position] >= merits[start] - SafeDrop
                    : chosen.Backing >= SafeBacking;
                (risks, choice.Lead) = (isLink && !isSafe ? risks - 1 : risks, Leads[position]);
                Enqueue(atom);
            }
        }

        links.Clear();
    }

    private int[] Unassigned(int[] atoms) => Array.FindAll(atoms, atom => double.IsNaN(mapping.Shifts[atom]));

    private void Enqueue(int atom)
    {
        foreach (var peak in garant.BackbonePeaksOf[atom])
        {
            if (mapping.Unknowns[peak] == 0)
            {
                closed.Push(peak);
            }
            else
            {
                (choice.IsLink(peak) ? links : open).Add(peak);
            }
        }
    }

    private bool IsRenewed(int peak) =>
        hasParents
        && garant.Positions[peak] is var positions
        && Math.Min(merits[positions[0]], merits[positions[positions.Length - 1]]) < poorMerit
        && random.NextDouble() < RenewedShare;

    /// <summary>Of a few random ones, the peak that tells most. The predecessor's come first, which tells them from the residue's own.</summary>
    private int Take(List<int> waiting)
    {
        var (best, highest) = (0, double.MinValue);
        for (var draws = Math.Min(MostDraws, 2 * (waiting.Count - 1)); draws > 0 && highest < double.MaxValue; draws--)
        {
            var k = (int)(random.NextDouble() * waiting.Count);
            var worth = IsUntried(waiting[k])
                ? garant.HighestTerms[waiting[k]] * garant.Positions[waiting[k]].Length / mapping.Unknowns[waiting[k]]
                : double.MaxValue;
            (best, highest) = worth > highest ? (k, worth) : (best, highest);
        }

        var peak = waiting[best];
        waiting[best] = waiting[waiting.Count - 1];
        waiting.RemoveAt(waiting.Count - 1);
        return peak;
    }
}
