namespace NmrAssign.Engines.Published.Match;

/// <summary>A run of connected spin systems in an individual, with its share of the total score.</summary>
internal readonly record struct PlacedFragment(int Start, int Length, double Z, double Freedom, double Score);

/// <summary>One projection of the spin systems onto the sequence.</summary>
internal sealed class Individual(TemplateGraph template)
{
    private readonly int[] systems = Collections.Make(template.Length + 2, _ => -1);
    private readonly int[] positions = Collections.Make(template.Z.Length, _ => -1);

    /// <summary>A^S: the positions that local optimisation leaves alone.</summary>
    public bool[] Assigned { get; } = new bool[template.Length];

    /// <summary>As of the last <see cref="Evaluate"/>.</summary>
    public List<PlacedFragment> Fragments { get; } = [];

    public double Score { get; private set; }

    /// <summary>The system at a position, or −1. The positions just outside the sequence are empty.</summary>
    public int this[int position] => systems[position + 1];

    /// <summary>−1 for a system without a place.</summary>
    public int PositionOf(int system) => positions[system];

    public bool IsAssigned(int system) => positions[system] >= 0 && Assigned[positions[system]];

    public void CopyFrom(Individual other)
    {
        Array.Copy(other.systems, systems, systems.Length);
        Array.Copy(other.positions, positions, positions.Length);
        Array.Copy(other.Assigned, Assigned, Assigned.Length);
    }

    /// <summary>Moves a system here. Whatever stood here loses its place.</summary>
    public void Put(int position, int system)
    {
        Remove(system);
        if (this[position] >= 0)
        {
            Remove(this[position]);
        }

        (systems[position + 1], positions[system]) = (system, position);
    }

    public void Remove(int system) => (systems[positions[system] + 1], positions[system]) = (-1, -1);

    public void Evaluate()
    {
        Fragments.Clear();
        double total = 0;
        for (var position = 0; position < template.Length; position++)
        {
            if (this[position] < 0)
            {
                continue;
            }

            var (start, z, freedom, score) = (position, 0.0, 0.0, 0.0);
            for (; ; position++)
            {
                var system = this[position];
                var link = template.Links[system, this[position + 1]];
                z += template.Z[system][position];
                freedom += template.Freedom[system];
                score += template.Worth[system] + Math.Max(0, link);
                if (link <= 0)
                {
                    total += link;
                    break;
                }
            }

            Fragments.Add(new(start, position - start + 1, z, freedom, score - (z / 2)));
            total += score - (z / 2);
        }

        Score = total;
    }
}
