using NmrAssign.Proteins;

namespace NmrAssign.Statistics;

/// <summary>The shift densities along one sequence.</summary>
internal sealed class SequenceModel
{
    /// <summary>
    /// How far the shares of helix, strand and coil follow those that the sequence suggests. Neighbours have much the
    /// same suggestion, and each would count it anew.
    /// </summary>
    private const double StateLeaning = 0.5;

    private readonly Dictionary<Neighbourhood, ResidueModel> modelsByNeighbourhood = [];
    private readonly Expectations? expectations;
    private readonly ResidueModel[] own;
    private readonly ResidueModel[] previous;
    private readonly ResidueModel[] roughPrevious;

    /// <param name="expectations">Null to go by the types of each residue and its two neighbours alone.</param>
    public SequenceModel(ProteinSequence sequence, Sample sample, Expectations? expectations = null)
    {
        Sequence = sequence;
        Sample = sample;
        this.expectations = expectations;
        roughPrevious = Collections.Make(sequence.Length + 1, position => ModelAt(position - 1, AminoAcids.Unknown));
        if (expectations is null)
        {
            own = Collections.Make(sequence.Length, position => ModelAt(position, sequence.LetterAt(position - 1)));
            previous = roughPrevious;
            return;
        }

        own = Collections.Make(sequence.Length, position => ExpectedModelAt(position, expectations));
        previous = [roughPrevious[0], .. own];
        if (expectations.Sources.Count > 0)
        {
            roughPrevious = previous;
        }
    }

    public ProteinSequence Sequence { get; }

    public Sample Sample { get; }

    public ResidueModel Own(int position) => own[position];

    /// <summary>The model of a sample, without the shifts that are known from elsewhere.</summary>
    public SequenceModel Unguided(Sample sample) =>
        new(Sequence, sample, expectations is null ? null : expectations with { Sources = [] });

    /// <summary>The model of the residue before a position, without its amide.</summary>
    public ResidueModel Previous(int position) => previous[position];

    /// <summary>Nearly the same, from few distinct models, so that their densities can be tabulated.</summary>
    public ResidueModel RoughPrevious(int position) => roughPrevious[position];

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

    private ResidueModel ExpectedModelAt(int position, Expectations expected)
    {
        var usual = ResidueModel.InContext(Sequence, position, Sample).Leaning(expected.States[position], StateLeaning);
        return expected.Sources.Aggregate(usual, (model, source) => model.Narrowed(source.At(position)));
    }
}
