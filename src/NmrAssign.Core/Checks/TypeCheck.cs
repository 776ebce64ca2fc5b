using NmrAssign.Proteins;
using NmrAssign.Statistics;
using static NmrAssign.Text;

namespace NmrAssign.Checks;

/// <summary>Finds residues whose CA and CB contradict the type that the sequence gives them.</summary>
internal static class TypeCheck
{
    public const string Heading = "Types";

    /// <summary>A type is contradicted when an arbitrary residue fits this many times better.</summary>
    private const double Contradiction = 200;

    /// <summary>Types are named, likeliest first, until they hold this share of the probability.</summary>
    private const double NamedShare = 0.8;
    private const int MostNamed = 3;

    public static IEnumerable<Note> Run(ProteinSequence sequence, Witnesses witnesses, ShiftEvidence evidence)
    {
        const string Advice = "Check the sequence there, and the peaks: a ligand or a wrong pick can do the same.";

        var findings = new List<string>();
        for (var position = 0; position < sequence.Length; position++)
        {
            var residue = sequence.Residues[position];
            var ratios = evidence.TypeRatios(witnesses[position], witnesses[position + 1]);
            var weights = AminoAcids.Letters.ToDictionary(type => type, type => Weight(ratios, type));
            var isContradicted = weights.Values.Sum() > Contradiction * ShiftEvidence.RatioOf(ratios, residue.Letter);
            if (isContradicted)
            {
                var stated = NameOf(residue.Letter);
                findings.Add(Invariant($"Residue {residue.Number} looks like {Likeliest(weights)}, not {stated}."));
            }
        }

        return Note.IfAny(Heading, findings, Advice);
    }

    private static double Weight(double[] ratios, char type) =>
        ShiftStatistics.Abundance(type) * ShiftEvidence.RatioOf(ratios, type);

    private static string Likeliest(Dictionary<char, double> weights)
    {
        var names = new List<string>();
        var unnamed = NamedShare * weights.Values.Sum();
        foreach (var weight in weights.OrderByDescending(weight => weight.Value).Take(MostNamed))
        {
            if (unnamed > 0)
            {
                names.Add(NameOf(weight.Key));
                unnamed -= weight.Value;
            }
        }

        return string.Join(" or ", names);
    }

    private static string NameOf(char type)
    {
        var code = AminoAcids.CodeOf(type);
        return code[0] + code.Substring(1).ToLowerInvariant();
    }
}
