using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Methods.Bayesian;

/// <summary>
/// The matching pairs of halves. Halves with no atom in common match trivially and are not stored. A link's factor is its
/// density here over the prior density of the shared atoms, so edges end at a port: a previous half with one set of shared atoms.
/// </summary>
internal sealed class LinkGraph
{
    /// <summary>Links whose density is this far below a perfect match's are no better than broken ones.</summary>
    private const double WeakestMatch = 1e-6;

    public LinkGraph(ChainModel chain, RunContext run)
    {
        var byMask = Enumerable.Range(0, chain.PreviousHalves.Length).ToLookup(half => chain.PreviousHalves[half].Shifts.Mask);
        var sorted = byMask.ToDictionary(same => same.Key, same => Collections.Make(LinkAtom.Count, atom =>
        {
            int[] halves = [.. same.OrderBy(half => chain.PreviousHalves[half].Shifts[atom])];
            return (Halves: halves, Shifts: halves.Select(half => chain.PreviousHalves[half].Shifts[atom]).ToArray());
        }));
        var matches = run.InParallel(chain.OwnHalves.Length, own =>
        {
            var (root, shifts) = chain.OwnHalves[own];
            var (halves, densities) = (new List<int>(), new List<float>());
            foreach (var mask in sorted.Keys.Where(mask => (mask & shifts.Mask) != 0))
            {
                var atom = Enumerable.Range(0, LinkAtom.Count).First(shared => LinkAtom.In(mask & shifts.Mask, shared));
                var (order, values) = sorted[mask][atom];
                var least = WeakestMatch * chain.Links.Density(shifts, shifts.Only(mask));
                var reach = chain.Links.Reach(atom);
                for (var k = values.LowerBound(shifts[atom] - reach); k < values.Length && values[k] <= shifts[atom] + reach; k++)
                {
                    ref var next = ref chain.PreviousHalves[order[k]];
                    if (next.Root != root && chain.Links.Density(shifts, next.Shifts) is var density && density > least)
                    {
                        halves.Add(order[k]);
                        densities.Add((float)density);
                    }
                }
            }

            return (Ports: halves.ToArray(), Densities: densities.ToArray());
        });

        PreviousMasks = [.. chain.PreviousHalves.Select(half => half.Shifts.Mask)];
        OwnMasks = [.. chain.OwnHalves.Select(half => half.Shifts.Mask)];
        var numbers = new int[chain.PreviousHalves.Length * LinkAtom.MaskCount];
        var ports = new List<(int Half, int Shared)>();
        for (var own = 0; own < matches.Length; own++)
        {
            var targets = matches[own].Ports;
            for (var k = 0; k < targets.Length; k++)
            {
                var shared = OwnMasks[own] & PreviousMasks[targets[k]];
                ref var number = ref numbers[(targets[k] * LinkAtom.MaskCount) + shared];
                if (number == 0)
                {
                    ports.Add((targets[k], shared));
                    number = ports.Count;
                }

                targets[k] = number - 1;
            }
        }

        Edges = matches;
        PortHalves = [.. ports.Select(port => port.Half)];
        var models = Enumerable.Range(0, chain.Length).Select(chain.Residues.Previous).Distinct().ToList();
        var inverses = run.InParallel(models.Count, m =>
            Collections.Make(ports.Count, p => Inverse(models[m], chain.PreviousHalves[ports[p].Half].Shifts.Only(ports[p].Shared))));
        PortFactors = Collections.Make(chain.Length, position => inverses[models.IndexOf(chain.Residues.Previous(position))]);
    }

    public int[] OwnMasks { get; }

    public int[] PreviousMasks { get; }

    /// <summary>For each own half.</summary>
    public (int[] Ports, float[] Densities)[] Edges { get; }

    public int[] PortHalves { get; }

    /// <summary>For each position and port, one over the prior density of the shared atoms at the residue before.</summary>
    public float[][] PortFactors { get; }

    private static float Inverse(ResidueModel model, LinkShifts shared) => model.Density(shared) is var density and > 1e-30 ? (float)(1 / density) : 0;
}
