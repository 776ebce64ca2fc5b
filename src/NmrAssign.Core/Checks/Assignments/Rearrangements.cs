using NmrAssign.Proteins;

namespace NmrAssign.Checks.Assignments;

/// <summary>Tries other places for an assignment's claims, and reports those that fit clearly better.</summary>
internal sealed class Rearrangements
{
    // The gains in log likelihood that are reported. Each must outweigh the number of tries.
    private const double LeastExchangeGain = 6;
    private const double LeastExchangeGainByTypes = 12;
    private const double LeastRegisterGain = 14;
    private const double LeastReplacementGain = 10;

    /// <summary>A residue whose claim scores higher than this is not exchanged with another such.</summary>
    private const double SoundScore = 8;

    private const int FarthestRegister = 4;
    private const int ShortestStretch = 3;

    private readonly ProteinSequence sequence;
    private readonly Claims claims;
    private readonly ClaimFit fit;

    /// <summary>For each position, as the assignment stands.</summary>
    private readonly double[] scores;

    public Rearrangements(ProteinSequence sequence, Claims claims, ClaimFit fit)
    {
        this.sequence = sequence;
        this.claims = claims;
        this.fit = fit;
        scores = Collections.Make(sequence.Length, position => fit.Of(position, At(position), At(position - 1)));
    }

    /// <summary>The best explanations that share no residue.</summary>
    public List<AssignmentFinding> Find(RunContext run)
    {
        var byResidue = run.InParallel(sequence.Length, position =>
            ExchangesOf(position).Concat(ReplacementsOf(position)).ToList()
        );
        var explained = new HashSet<int>();
        var findings = new List<AssignmentFinding>();
        foreach (
            var change in byResidue
                .SelectMany(some => some)
                .Concat(RegisterShifts())
                .OrderByDescending(change => change.Gain)
        )
        {
            if (!explained.Overlaps(change.Positions))
            {
                explained.UnionWith(change.Positions);
                findings.AddRange(change.Findings);
            }
        }

        return findings;
    }

    private Claim At(int position) => claims[position];

    /// <summary>Of giving some positions other claims. The next ones' strips are held against these too.</summary>
    private double Gain(Dictionary<int, Claim> changed)
    {
        Claim After(int position) => changed.TryGetValue(position, out var claim) ? claim : At(position);
        var touched = changed
            .Keys.Union(changed.Keys.Select(position => position + 1))
            .Where(position => position < sequence.Length);
        return touched.Sum(position => fit.Of(position, After(position), After(position - 1)) - scores[position]);
    }

    private IEnumerable<Change> ExchangesOf(int first)
    {
        var own = At(first);
        for (var second = first + 1; second < sequence.Length && own.HasAmide; second++)
        {
            var other = At(second);
            if (!other.HasAmide || Math.Min(scores[first], scores[second]) > SoundScore)
            {
                continue;
            }

            var ofAmides = Gain(new() { [first] = own.WithAmideOf(other), [second] = other.WithAmideOf(own) });
            var ofAll = Gain(new() { [first] = other, [second] = own });
            var isSeen = own.ShowsCarbons || other.ShowsCarbons;
            if (Math.Max(ofAmides, ofAll) > (isSeen ? LeastExchangeGain : LeastExchangeGainByTypes))
            {
                var what = ofAmides >= ofAll ? "amides" : "backbone shifts";
                yield return new Change(
                    Math.Max(ofAmides, ofAll),
                    [first, second],
                    [Exchange(first, second, what), Exchange(second, first, what)]
                );
            }
        }
    }

    private AssignmentFinding Exchange(int position, int partner, string what)
    {
        var own = sequence.Residues[position];
        var other = sequence.Residues[partner];
        var reason = $"The {what} of {own} and {other} fit better exchanged.";
        return new AssignmentFinding(nameof(Exchange), [own], reason, Suggest(position, At(partner).Amide))
        {
            Partner = other.Number,
        };
    }

    private string Suggest(int position, Amide amide) =>
        Text.Invariant($"{sequence.Residues[position]} is likelier at H {amide.H:F3}, N {amide.N:F2}.");

    /// <summary>Amides of the lists that no residue has, but whose strips suit this one far better.</summary>
    private IEnumerable<Change> ReplacementsOf(int position)
    {
        var own = At(position);
        foreach (var other in own.HasAmide && scores[position] < SoundScore ? claims.Unclaimed : [])
        {
            var gain = Gain(new() { [position] = own.WithAmideOf(other) });
            if (gain > LeastReplacementGain)
            {
                var reason =
                    $"An unassigned strip fits {sequence.Residues[position]} far better than that at its amide.";
                yield return new Change(
                    gain,
                    [position],
                    [new(BrokenLinks.Check, [sequence.Residues[position]], reason, Suggest(position, other.Amide))]
                );
            }
        }
    }

    private IEnumerable<Change> RegisterShifts()
    {
        foreach (var step in Enumerable.Range(-FarthestRegister, (2 * FarthestRegister) + 1).Where(step => step != 0))
        {
            Claim AmideMoved(int position) => At(position + step).WithAmideOf(At(position));
            var whole = Stretches(step, position =>
                fit.Of(position + step, At(position), At(position - 1)) - scores[position]
            );
            var amides = Stretches(step, position =>
                At(position).HasAmide
                    ? fit.Of(position + step, AmideMoved(position), At(position + step - 1)) - scores[position + step]
                    : 0
            );
            foreach (
                var change in whole
                    .Select(run => Register(run, step, "backbone shifts"))
                    .Concat(amides.Select(run => Register(run, step, "amides")))
            )
            {
                yield return change;
            }
        }
    }

    /// <summary>The stretches over which a gain for each position adds up to enough (Kadane's algorithm).</summary>
    private IEnumerable<Stretch> Stretches(int step, Func<int, double> gainAt)
    {
        Stretch? current = null;
        Stretch? best = null;
        var end = sequence.Length - Math.Max(0, step);
        for (var position = Math.Max(0, -step); position < end; position++)
        {
            current = new Stretch(current?.First ?? position, position, (current?.Gain ?? 0) + gainAt(position));
            best = best?.Gain >= current.Gain ? best : current;
            if (current.Gain <= 0 || position == end - 1)
            {
                if (best.Gain > LeastRegisterGain && best.Last - best.First + 1 >= ShortestStretch)
                {
                    yield return best;
                }

                current = null;
                best = null;
            }
        }
    }

    private Change Register(Stretch stretch, int step, string what)
    {
        var (first, last, gain) = stretch;
        int[] positions = [.. Enumerable.Range(first, last - first + 1)];
        var span = $"{sequence.Residues[first]} to {sequence.Residues[last]}";
        var reason = Text.Invariant($"The {what} of {span} are out of register by {Math.Abs(step)}.");
        var suggestion = $"They fit {sequence.Residues[first + step]} to {sequence.Residues[last + step]} better.";
        return new Change(
            gain,
            positions,
            [new(nameof(Register), positions.Select(position => sequence.Residues[position]), reason, suggestion)]
        );
    }

    /// <param name="Gain">In log likelihood.</param>
    private sealed record Change(double Gain, int[] Positions, AssignmentFinding[] Findings);

    private sealed record Stretch(int First, int Last, double Gain);
}
