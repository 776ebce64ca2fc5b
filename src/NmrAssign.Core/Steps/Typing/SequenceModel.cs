using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.Statistics;

namespace NmrAssign.Steps.Typing;

/// <summary>The shift densities along one sequence. Positions with the same neighbourhood share one model.</summary>
internal sealed class SequenceModel
{
    private readonly ResidueModel[] own;
    private readonly ResidueModel[] previous;

    public SequenceModel(ProteinSequence sequence, Sample sample, IReadOnlyList<ChemicalShift>? prior = null)
    {
        Sequence = sequence;
        Sample = sample;
        var known = new Dictionary<(char Previous, char Type, bool BeforeProline), ResidueModel>();
        ResidueModel Model(char before, int position) =>
            known.GetOrAdd(
                (
                    Previous: before,
                    Type: sequence.LetterAt(position),
                    BeforeProline: sequence.LetterAt(position + 1) == AminoAcids.Proline
                ),
                key =>
                    ResidueModel.Of(
                        key.Type,
                        sample,
                        key.Previous,
                        key.BeforeProline ? AminoAcids.Proline : AminoAcids.Unknown
                    )
            );

        own = Collections.Make(sequence.Length, position => Model(sequence.LetterAt(position - 1), position));
        previous = Collections.Make(sequence.Length + 1, position => Model(AminoAcids.Unknown, position - 1));
        if (prior is { Count: > 0 })
        {
            var molecule = new Molecule(sequence);
            var priors = AtomPriors.From(prior, molecule, sample.Offset);
            ShiftPrior?[] Known(int position) =>
                [
                    .. LinkAtom
                        .Names.Prepend("N")
                        .Prepend("H")
                        .Select(name => molecule.Find(position, name) is { } atom ? priors[atom.Index] : null),
                ];
            own = [.. own.Select((model, position) => model.Narrowed(Known(position)))];
            previous = [.. previous.Select((model, position) => model.Narrowed(Known(position - 1)))];
        }
    }

    public ProteinSequence Sequence { get; }

    public Sample Sample { get; }

    public ResidueModel Own(int position) => own[position];

    /// <summary>The model of the residue before a position, without its amide.</summary>
    public ResidueModel Previous(int position) => previous[position];

    /// <summary>How much better a reading's shifts fit a position and the one before it than two arbitrary residues.</summary>
    public double TypeRatio(int position, in Amide amide, Reading reading, GenericResidue generic) =>
        reading.WeightAt(Sequence.LetterAt(position - 1), Sequence.LetterAt(position))
        * own[position].Density(amide, reading.Own)
        * previous[position].Density(reading.Previous)
        / (generic.Density(amide) * reading.GenericWeight(generic));

    /// <summary>A table may hold rows without an amide, for Pro. The first residue has one if the sequence omits a tag.</summary>
    public bool Admits(int position, in Amide amide) =>
        Sequence.Letters[position] != AminoAcids.Proline || double.IsNaN(amide.H);
}
