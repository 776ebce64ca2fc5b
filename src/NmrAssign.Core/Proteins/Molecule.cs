namespace NmrAssign.Proteins;

/// <summary>An atom or group of equivalent atoms of the protein.</summary>
internal sealed class Atom(int index, int position, AtomTemplate template)
{
    public int Index { get; } = index;

    public int Position { get; } = position;

    public AtomTemplate Template { get; } = template;

    public string Name => Template.Name;

    public char Element => Template.Element;

    public List<Atom> Bonded { get; } = [];

    /// <summary>The heavy atom itself, or a proton's.</summary>
    public Atom Carrier => Element == 'H' ? Bonded[0] : this;

    public IEnumerable<Atom> Protons => Bonded.Where(other => other.Element == 'H');
}

/// <summary>The covalent structure of a whole chain.</summary>
internal sealed class Molecule
{
    private readonly List<Atom> atoms = [];
    private readonly List<Atom>[] residues;

    public Molecule(ProteinSequence sequence)
    {
        Sequence = sequence;
        residues = Collections.Make(sequence.Length, _ => new List<Atom>());
        for (var position = 0; position < sequence.Length; position++)
        {
            var template = ResidueTemplate.Of(sequence.Letters[position]);
            foreach (var atom in template.Atoms.Where(atom => atom.Name != "H" || position > 0))
            {
                atoms.Add(new Atom(atoms.Count, position, atom));
                residues[position].Add(atoms[atoms.Count - 1]);
            }

            foreach (var (first, second) in template.Bonds)
            {
                Join(Find(position, first), Find(position, second));
            }

            Join(Find(position - 1, "C"), Find(position, "N"));
        }
    }

    public ProteinSequence Sequence { get; }

    public IReadOnlyList<Atom> Atoms => atoms;

    /// <summary>None outside the sequence.</summary>
    public IReadOnlyList<Atom> Residue(int position) =>
        position >= 0 && position < residues.Length ? residues[position] : [];

    public Atom? Find(int position, string name) => Residue(position).FirstOrDefault(atom => atom.Name == name);

    public Atom? PartnerOf(Atom atom) => atom.Template.Partner is { } name ? Find(atom.Position, name) : null;

    /// <summary>The atoms that a NEF name may mean: HBx means HB2 or HB3, and HB1 of an Ala its methyl.</summary>
    public List<Atom> Named(int position, string name) =>
        [
            .. Residue(position)
                .Where(atom =>
                    atom.Name == name
                    || atom.Template.Includes(name)
                    || (
                        atom.Template.Partner is not null
                        && (
                            atom.Template.NameAs('x') == name.Replace('y', 'x')
                            || atom.Template.NameAs('%').Replace("%%", "%") == name
                        )
                    )
                ),
        ];

    /// <summary>The same, but taking x for the first partner and y for the second.</summary>
    public List<Atom> Meant(int position, string name) =>
        [.. Named(position, name).Where((_, k) => !name.Contains(k == 0 ? 'y' : 'x'))];

    /// <summary>The heavy atoms reached from one through heavy atoms that pass a test, with the number of bonds to each.</summary>
    public static List<(Atom Atom, int Bonds)> Reach(Atom start, Func<Atom, bool> passable)
    {
        List<(Atom Atom, int Bonds)> reached = [(start, 0)];
        for (var k = 0; k < reached.Count; k++)
        {
            var (from, bonds) = reached[k];
            reached.AddRange([
                .. from
                    .Bonded.Where(next =>
                        next.Element != 'H' && passable(next) && reached.All(seen => seen.Atom != next)
                    )
                    .Select(next => (next, bonds + 1)),
            ]);
        }

        return reached;
    }

    private static void Join(Atom? first, Atom? second)
    {
        if (first is not null && second is not null)
        {
            first.Bonded.Add(second);
            second.Bonded.Add(first);
        }
    }
}
