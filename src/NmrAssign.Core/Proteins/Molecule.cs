namespace NmrAssign.Proteins;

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
            AddResidue(position, ResidueTemplate.Of(sequence.Letters[position]));
            AddBond(Find(position - 1, "C"), Find(position, "N"));
        }
    }

    public ProteinSequence Sequence { get; }

    public IReadOnlyList<Atom> Atoms => atoms;

    /// <summary>
    /// A breadth-first search through the heavy atoms that pass a test. It gives each atom reached, the start first,
    /// with the number of bonds to it.
    /// </summary>
    public static List<(Atom Atom, int Bonds)> Reach(Atom start, Func<Atom, bool> passable)
    {
        List<(Atom Atom, int Bonds)> reached = [(start, 0)];
        for (var k = 0; k < reached.Count; k++)
        {
            var (atom, bonds) = reached[k];
            foreach (var next in atom.Bonded)
            {
                if (next.Element != 'H' && passable(next) && reached.All(seen => seen.Atom != next))
                {
                    reached.Add((next, bonds + 1));
                }
            }
        }

        return reached;
    }

    /// <summary>The atoms of a residue; none outside the sequence.</summary>
    public IReadOnlyList<Atom> Residue(int position) =>
        position >= 0 && position < residues.Length ? residues[position] : [];

    public Atom? Find(int position, string name) => Residue(position).FirstOrDefault(atom => atom.Name == name);

    /// <summary>The atom's prochiral partner, if it has one.</summary>
    public Atom? PartnerOf(Atom atom) => atom.Template.Partner is { } name ? Find(atom.Position, name) : null;

    /// <summary>The atoms that a NEF name may mean: HBx means HB2 or HB3, and HB1 of an Ala its methyl.</summary>
    public List<Atom> Named(int position, string name) =>
        [.. Residue(position).Where(atom => MayMean(name, atom.Template))];

    /// <summary>As <see cref="Named"/>, but taking x for the first partner and y for the second.</summary>
    public List<Atom> Meant(int position, string name)
    {
        bool NamesTheOtherPartner(int index) => name.Contains(index == 0 ? 'y' : 'x');

        return [.. Named(position, name).Where((_, index) => !NamesTheOtherPartner(index))];
    }

    private static bool MayMean(string name, AtomTemplate atom)
    {
        if (atom.Name == name || atom.Includes(name))
        {
            return true;
        }

        if (atom.Partner is null)
        {
            return false;
        }

        // HB% stands for HB2 and HB3 together, and HG% for both methyls HG1% and HG2%.
        var nameOfPair = atom.NameAs('%').Replace("%%", "%");
        return name == nameOfPair || name.Replace('y', 'x') == atom.NameAs('x');
    }

    private static void AddBond(Atom? first, Atom? second)
    {
        if (first is not null && second is not null)
        {
            first.Bonded.Add(second);
            second.Bonded.Add(first);
        }
    }

    private void AddResidue(int position, ResidueTemplate residue)
    {
        foreach (var template in residue.Atoms)
        {
            // The first residue has an amine, whose protons exchange too fast to be seen.
            if (position == 0 && template.Name == "H")
            {
                continue;
            }

            var atom = new Atom(atoms.Count, position, template);
            atoms.Add(atom);
            residues[position].Add(atom);
        }

        foreach (var (first, second) in residue.Bonds)
        {
            AddBond(Find(position, first), Find(position, second));
        }
    }
}
