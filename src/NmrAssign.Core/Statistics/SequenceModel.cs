using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The shift densities along one sequence. Positions with the same neighbourhood share one model.</summary>
internal sealed class SequenceModel
{
    /// <summary>In the order in which <see cref="ResidueModel.Narrowed"/> takes them.</summary>
    private static readonly string[] BackboneAtoms = ["H", "N", .. LinkAtom.Names];

    private readonly Dictionary<Neighbourhood, ResidueModel> modelsByNeighbourhood = [];
    private readonly ResidueModel[] own;
    private readonly ResidueModel[] previous;
    private readonly HashSet<int> withKnownAlpha = [];

    /// <param name="prior">Shifts that are already known, to which the densities are narrowed.</param>
    public SequenceModel(ProteinSequence sequence, Sample sample, IReadOnlyList<ChemicalShift>? prior = null)
    {
        Sequence = sequence;
        Sample = sample;
        own = Collections.Make(sequence.Length, position => ModelAt(position, sequence.LetterAt(position - 1)));
        previous = Collections.Make(sequence.Length + 1, position => ModelAt(position - 1, AminoAcids.Unknown));
        if (prior is { Count: > 0 })
        {
            NarrowTo(prior);
        }
    }

    public ProteinSequence Sequence { get; }

    public Sample Sample { get; }

    public ResidueModel Own(int position) => own[position];

    public bool HasKnownAlpha(int position) => withKnownAlpha.Contains(position);

    /// <summary>The model of the residue before a position, without its amide.</summary>
    public ResidueModel Previous(int position) => previous[position];

    /// <summary>
    /// Whether a residue can take a spin system with this amide. A Pro takes only a table's row without one. The first
    /// residue may take an amide, since sequences often omit a tag.
    /// </summary>
    public bool Admits(int position, in Amide amide) =>
        Sequence.Letters[position] != AminoAcids.Proline || double.IsNaN(amide.H);

    private ResidueModel ModelAt(int position, char previousType)
    {
        // Of the residues that may follow, only Pro is told apart.
        var isBeforeProline = Sequence.LetterAt(position + 1) == AminoAcids.Proline;
        var nextType = isBeforeProline ? AminoAcids.Proline : AminoAcids.Unknown;
        var neighbourhood = new Neighbourhood(previousType, Sequence.LetterAt(position), nextType);
        return modelsByNeighbourhood.GetOrAdd(neighbourhood, key => key.Model(Sample));
    }

    private void NarrowTo(IReadOnlyList<ChemicalShift> known)
    {
        var molecule = new Molecule(Sequence);
        var priors = AtomPriors.From(known, molecule, Sample.Offset);
        ShiftPrior?[] PriorsAt(int position) =>
            [.. BackboneAtoms.Select(name => molecule.Find(position, name) is { } atom ? priors[atom.Index] : null)];

        for (var position = 0; position < own.Length; position++)
        {
            var atomPriors = PriorsAt(position);
            own[position] = own[position].Narrowed(atomPriors);
            if (atomPriors[Array.IndexOf(BackboneAtoms, "CA")] is not null)
            {
                withKnownAlpha.Add(position);
            }
        }

        for (var position = 0; position < previous.Length; position++)
        {
            previous[position] = previous[position].Narrowed(PriorsAt(position - 1));
        }
    }
}
