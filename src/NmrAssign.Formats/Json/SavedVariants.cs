using System.Text.Json.Nodes;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Json;

/// <summary>The optional part of a saved sequence: by residue number, the names of the residue's variants.</summary>
internal static class SavedVariants
{
    private static readonly (string Name, ResidueVariant Variant)[] Names =
    [
        ("oxidised", ResidueVariant.Oxidised),
        ("cis", ResidueVariant.Cis),
        ("protonOnND1", ResidueVariant.ProtonOnND1),
        ("protonOnNE2", ResidueVariant.ProtonOnNE2),
    ];

    /// <summary>Null for a sequence without variants.</summary>
    public static JsonObject? Save(ProteinSequence sequence)
    {
        var saved = new JsonObject();
        foreach (var residue in sequence.Residues)
        {
            var variant = residue.Variant & VariantSpelling.PossibleFor(residue.Letter);
            if (variant != ResidueVariant.None)
            {
                var names = Names.Where(known => variant.HasFlag(known.Variant)).Select(known => (JsonNode)known.Name);
                saved.Add(KeyOf(residue), new JsonArray([.. names]));
            }
        }

        return saved.Count > 0 ? saved : null;
    }

    /// <summary>The residues with their variants.</summary>
    public static IEnumerable<Residue> Restore(SavedValue? saved, List<Residue> residues)
    {
        var byKey = residues.ToDictionary(KeyOf, StringComparer.Ordinal);
        foreach (var (key, names) in saved?.Members ?? [])
        {
            if (!byKey.TryGetValue(key, out var residue))
            {
                throw names.Fail("must belong to a residue of the sequence");
            }

            var variant = names.Items.Aggregate(residue.Variant, (sum, name) => sum | Read(name, residue));
            byKey[key] = new Residue(residue.Number, residue.Letter, variant);
        }

        return residues.Select(residue => byKey[KeyOf(residue)]);
    }

    private static string KeyOf(Residue residue) => Text.Invariant($"{residue.Number}");

    private static ResidueVariant Read(SavedValue name, Residue residue)
    {
        var variant = Array.Find(Names, known => known.Name == name.Text).Variant;
        var isPossible = (variant & VariantSpelling.PossibleFor(residue.Letter)) != ResidueVariant.None;
        return isPossible ? variant : throw name.Fail($"is not a variant of {residue.Type}");
    }
}
