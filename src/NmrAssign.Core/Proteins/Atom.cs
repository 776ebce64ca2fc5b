namespace NmrAssign.Proteins;

/// <summary>An atom or group of equivalent atoms of the protein.</summary>
internal sealed class Atom(int index, int position, AtomTemplate template)
{
    /// <summary>Its place in <see cref="Molecule.Atoms"/>.</summary>
    public int Index { get; } = index;

    /// <summary>Its residue's place in the sequence, from 0.</summary>
    public int Position { get; } = position;

    public AtomTemplate Template { get; } = template;

    public string Name => Template.Name;

    public char Element => Template.Element;

    public List<Atom> Bonded { get; } = [];

    /// <summary>The heavy atom that a proton is bonded to; a heavy atom is its own.</summary>
    public Atom Carrier => Element == 'H' ? Bonded[0] : this;

    public IEnumerable<Atom> Protons => Bonded.Where(other => other.Element == 'H');
}
