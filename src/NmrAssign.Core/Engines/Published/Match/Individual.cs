namespace NmrAssign.Engines.Published.Match;

/// <summary>A run of connected spin systems in an individual, with its share of the total score.</summary>
internal readonly record struct PlacedFragment(int Start, int Length, double Z, double DegreesOfFreedom, double Score)
{
    /// <summary>The position after its last.</summary>
    public int End => Start + Length;
}

/// <summary>
/// One projection of the spin systems onto the sequence. A system that is merely placed may still move; one that is
/// assigned, temporarily or permanently, stays.
/// </summary>
internal sealed class Individual(TemplateGraph template)
{
    /// <summary>By position + 1, with an empty entry at each end, so that every position has two neighbours.</summary>
    private readonly int[] systems = Collections.Make(template.Length + 2, _ => -1);
    private readonly int[] positions = Collections.Make(template.SystemCount, _ => -1);

    /// <summary>By position: A^S, which local optimisation leaves alone.</summary>
    public bool[] Assigned { get; } = new bool[template.Length];

    /// <summary>As of the last <see cref="Evaluate"/>.</summary>
    public List<PlacedFragment> Fragments { get; } = [];

    /// <summary>The total score, as of the last <see cref="Evaluate"/>.</summary>
    public double Score { get; private set; }

    /// <summary>The system at a position, or −1. The positions just outside the sequence are empty.</summary>
    public int this[int position] => systems[position + 1];

    /// <summary>−1 for a system without a place.</summary>
    public int PositionOf(int system) => positions[system];

    public bool IsEmpty(int position) => this[position] < 0;

    public bool IsPlaced(int system) => positions[system] >= 0;

    public bool IsAssigned(int system) => IsPlaced(system) && Assigned[positions[system]];

    /// <summary>Whether a position belongs to T^S: it lies in the sequence, and has no assignment.</summary>
    public bool IsOpen(int position) => position >= 0 && position < Assigned.Length && !Assigned[position];

    /// <summary>The system at a position if it is assigned there, or else −1.</summary>
    public int AssignedAt(int position) => IsOpen(position) ? -1 : this[position];

    public bool ConnectsToNext(int position) => template.Links.Connect(this[position], this[position + 1]);

    /// <summary>Lists the connected, unassigned systems around one, or that one alone if it has no place.</summary>
    public void ListOpenFragment(int system, List<int> fragment)
    {
        fragment.Clear();
        if (!IsPlaced(system))
        {
            fragment.Add(system);
            return;
        }

        var first = PositionOf(system);
        var last = first;
        while (IsOpen(first - 1) && ConnectsToNext(first - 1))
        {
            first--;
        }

        while (IsOpen(last + 1) && ConnectsToNext(last))
        {
            last++;
        }

        for (var position = first; position <= last; position++)
        {
            fragment.Add(this[position]);
        }
    }

    public int[] SystemsOf(PlacedFragment fragment) => Collections.Make(fragment.Length, k => this[fragment.Start + k]);

    /// <summary>
    /// A fragment's Z at a place; null when that exceeds the limit, or the place is not wholly open.
    /// </summary>
    public double? ZWithinLimit(List<int> fragment, int start, double limit)
    {
        double z = 0;
        for (var k = 0; k < fragment.Count; k++)
        {
            if (!IsOpen(start + k))
            {
                return null;
            }

            z += template.Z[fragment[k]][start + k];
            if (z > limit)
            {
                return null;
            }
        }

        return z;
    }

    public void CopyFrom(Individual other)
    {
        Array.Copy(other.systems, systems, systems.Length);
        Array.Copy(other.positions, positions, positions.Length);
        Array.Copy(other.Assigned, Assigned, Assigned.Length);
    }

    /// <summary>Moves a system here. Whatever stood here loses its place.</summary>
    public void Place(int position, int system)
    {
        Remove(system);
        if (!IsEmpty(position))
        {
            Remove(this[position]);
        }

        systems[position + 1] = system;
        positions[system] = position;
    }

    /// <summary>Places a system to stay.</summary>
    public void Assign(int position, int system)
    {
        Place(position, system);
        Assigned[position] = true;
    }

    /// <summary>Does nothing to a system without a place.</summary>
    public void Remove(int system)
    {
        systems[positions[system] + 1] = -1;
        positions[system] = -1;
    }

    /// <summary>Finds the fragments and the total score.</summary>
    public void Evaluate()
    {
        Fragments.Clear();
        double total = 0;
        var position = 0;
        while (position < template.Length)
        {
            if (IsEmpty(position))
            {
                position++;
                continue;
            }

            var fragment = FragmentFrom(position);
            var contradiction = template.Links[this[fragment.End - 1], this[fragment.End]];
            Fragments.Add(fragment);
            total += template.AsPublished ? 0 : contradiction;
            total += fragment.Score;
            position = fragment.End;
        }

        Score = total;
    }

    private PlacedFragment FragmentFrom(int start)
    {
        double z = 0;
        double freedom = 0;
        double baseScore = 0;
        var position = start;
        float linkToNext;
        do
        {
            var system = this[position];
            linkToNext = template.Links[system, this[position + 1]];
            z += template.Z[system][position];
            freedom += template.DegreesOfFreedom[system];
            baseScore += template.BaseScores[system] + Math.Max(0, linkToNext);
            position++;
        } while (linkToNext > 0);

        // In the paper every system has the sequence-specific score of its fragment.
        var length = position - start;
        var score = template.AsPublished ? length * SequenceScore.F(z, freedom) : baseScore - (z / 2);
        return new PlacedFragment(start, length, z, freedom, score);
    }
}
