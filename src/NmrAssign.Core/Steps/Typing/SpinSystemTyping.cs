using NmrAssign.Proteins;
using NmrAssign.SpinSystems;
using NmrAssign.SpinSystems.Tables;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>A residue type with its probability.</summary>
public sealed class ResidueTypeProbability
{
    internal ResidueTypeProbability(char letter, double probability) => (Letter, Probability) = (letter, probability);

    public string Type => AminoAcids.CodeOf(Letter);

    public char Letter { get; }

    public double Probability { get; }

    public override string ToString() => Text.Invariant($"{Letter} {Probability:F2}");
}

/// <summary>The likely types of a spin system's residue and of the one before it.</summary>
public sealed class SpinSystemTyping
{
    internal SpinSystemTyping(
        SpinSystem system,
        IEnumerable<ResidueTypeProbability> types,
        IEnumerable<ResidueTypeProbability> previous,
        bool deuterated
    )
    {
        SpinSystem = system;
        Types = types.Freeze();
        PreviousTypes = previous.Freeze();
        Deuterated = deuterated;
    }

    public SpinSystem SpinSystem { get; }

    public string Id => SpinSystem.Id;

    /// <summary>The likeliest type.</summary>
    public string Type => Types[0].Type;

    public string PreviousType => PreviousTypes[0].Type;

    /// <summary>Likeliest first.</summary>
    public IReadOnlyList<ResidueTypeProbability> Types { get; }

    public IReadOnlyList<ResidueTypeProbability> PreviousTypes { get; }

    /// <summary>Whether isotope shifts were allowed for. The later steps take this over.</summary>
    public bool Deuterated { get; }

    public override string ToString() => $"{Id} {PreviousTypes[0].Letter}-{Types[0].Letter}";

    /// <summary>With a sequence, the prior is its own pairs of neighbours; without, the usual composition.</summary>
    internal static SpinSystemTyping[] Of(
        IReadOnlyList<SpinSystem> systems,
        ProteinSequence? sequence,
        bool deuterated,
        RunContext run
    )
    {
        var sample = SampleGuess.FromSpinSystems(systems, deuterated);
        List<(char Previous, char Type, char Next, double Weight)> contexts = sequence is null
            ?
            [
                .. AminoAcids.Letters.SelectMany(previous =>
                    AminoAcids.Letters.Select(type =>
                        (
                            previous,
                            type,
                            AminoAcids.Unknown,
                            ShiftStatistics.Abundance(previous) * ShiftStatistics.Abundance(type)
                        )
                    )
                ),
            ]
            :
            [
                .. sequence.Letters.Select(
                    (type, position) =>
                        (
                            sequence.LetterAt(position - 1),
                            type,
                            sequence.LetterAt(position + 1),
                            position == 0 ? 1e-6 : 1
                        )
                ),
            ];
        var own = contexts
            .Select(context => ResidueModel.Of(context.Type, sample, context.Previous, context.Next))
            .ToArray();
        var before = contexts
            .Select(context => ResidueModel.Of(context.Previous, sample, next: context.Type))
            .ToArray();
        var roots = new SpinSystemRoots(systems, systems.Count, sample).Roots;
        return run.InParallel(systems.Count, s =>
        {
            var weights = contexts
                .Select(
                    (context, c) =>
                        context.Weight
                        * (
                            1e-300
                            + roots[s]
                                .Readings.Where(reading => reading.Share > 1e-4)
                                .Sum(reading =>
                                    reading.WeightAt(context.Previous, context.Type)
                                    * own[c].Density(roots[s].Amide, reading.Own)
                                    * before[c].Density(reading.Previous)
                                )
                        )
                )
                .ToArray();
            IEnumerable<ResidueTypeProbability> Ranked(Func<int, char> type) =>
                Enumerable
                    .Range(0, weights.Length)
                    .GroupBy(type, c => weights[c])
                    .Select(same => new ResidueTypeProbability(same.Key, same.Sum() / weights.Sum()))
                    .OrderByDescending(option => option.Probability);

            return new SpinSystemTyping(
                systems[s],
                Ranked(c => contexts[c].Type),
                Ranked(c => contexts[c].Previous),
                deuterated
            );
        });
    }
}
