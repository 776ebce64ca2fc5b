namespace FitStatistics;

/// <summary>One residue of a deposited entry. Its letters are <see cref="Codes"/>.</summary>
/// <param name="Shifts">In ppm, by the atom's deposited name.</param>
/// <param name="Weight">One over the number of the entry's homologues.</param>
internal sealed record Observation(
    char Type,
    string Sequence,
    int Position,
    char Structure,
    char PreviousStructure,
    Dictionary<string, double> Shifts,
    double Weight
)
{
    /// <summary>How many of the backbone atoms, from the first, are the amide's.</summary>
    public const int AmideAtoms = 2;

    private static readonly string[] BackboneAtoms = ["H", "N", "CA", "CB", "C", "HA"];

    /// <summary>The type, with both forms of Cys as one.</summary>
    public char Letter => char.ToUpperInvariant(Type);

    public char Previous => NeighbourAt(-1);

    public char Next => NeighbourAt(1);

    public bool IsGlycine => Type == Codes.Glycine;

    public bool IsBeforeProline => Next == Codes.Proline;

    public bool HasBothNeighbours => Previous != Codes.Missing && Next != Codes.Missing;

    public bool HasKnownStructure => Codes.Structures.Contains(Structure);

    /// <summary>The weighted share of the residues that pass a test.</summary>
    public static double Share(IEnumerable<Observation> residues, Func<Observation, bool> test) =>
        residues.Where(test).Sum(residue => residue.Weight) / residues.Sum(residue => residue.Weight);

    public char NeighbourAt(int offset) => Codes.LetterAt(Sequence, Position + offset);

    /// <summary>NaN if it is missing.</summary>
    public double Shift(string atom) => Shifts.GetValueOrDefault(atom, double.NaN);

    /// <summary>H, N, CA, CB, C and HA; NaN where a shift is missing.</summary>
    public double[] Backbone() => [.. BackboneAtoms.Select(atom => Shift(DepositedName(atom)))];

    /// <summary>The same, less the change of H and N that is listed for the preceding type.</summary>
    public double[] BackboneWithout(Dictionary<char, double[]> changesAfterType)
    {
        var shifts = Backbone();
        if (changesAfterType.TryGetValue(Previous, out var change))
        {
            for (var atom = 0; atom < AmideAtoms; atom++)
            {
                shifts[atom] -= change[atom];
            }
        }

        return shifts;
    }

    private string DepositedName(string atom)
    {
        if (!IsGlycine || atom != "HA")
        {
            return atom;
        }

        // A strip may show either proton of a Gly. The parity is an arbitrary but repeatable choice between them.
        return Shifts.Count % 2 == 0 ? "HA2" : "HA3";
    }
}
