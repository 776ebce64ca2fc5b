using NmrAssign.Formats.Files;
using NmrAssign.Formats.Shifts;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Xeasy;

/// <summary>
/// The .seq file that goes with an atom list. The user does not name it, and it may have been the job's input, even if
/// we wrote it. So one that exists is never replaced.
/// </summary>
internal static class SequenceBeside
{
    /// <summary>Whether the file exists and can serve the atom list. Throws where it exists and cannot.</summary>
    public static bool IsInPlace(string path, ProteinSequence sequence, Action<string> warn)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        if (TryRead(path) is not var (file, existing) || !AreAlike(existing, sequence))
        {
            throw new NmrDataException(
                $"{path} already exists, and holds other residues or numbers than the atom list needs. "
                    + "It may be an input, so it is never replaced. Remove it, or give the atom list another name."
            );
        }

        if (Shortcoming(file, existing, sequence) is { } shortcoming)
        {
            warn(NmrDataException.Locate($"the file is kept, but {shortcoming}.", path, null));
        }

        return true;
    }

    /// <summary>What CYANA would miss in a file that has the right residues and numbers, or null.</summary>
    private static string? Shortcoming(TextFile file, ProteinSequence existing, ProteinSequence wanted)
    {
        var capitals = file.Content.ToUpperInvariant();
        var namedTypes = wanted.Residues.Select(residue => residue.Type).Distinct().Where(capitals.Contains).ToList();
        var named = wanted.Residues.Count(residue => namedTypes.Contains(residue.Type));
        if (2 * named < wanted.Length)
        {
            return "XEASY and CYANA need three-letter names";
        }

        var lost = wanted.Residues.Where((residue, k) => Lacks(existing.Residues[k], residue)).FirstOrDefault();
        return lost is null ? null : $"does not have {lost} as {VariantSpelling.Cyana(lost)}";
    }

    /// <summary>Null for a file that is no sequence.</summary>
    private static (TextFile File, ProteinSequence Sequence)? TryRead(string path)
    {
        try
        {
            var file = TextFile.Read(path, _ => { });
            return (file, Readers.Sequence(file));
        }
        catch (NmrDataException)
        {
            return null;
        }
    }

    private static bool AreAlike(ProteinSequence one, ProteinSequence other) =>
        one.Letters == other.Letters && NumbersOf(one).SequenceEqual(NumbersOf(other));

    private static IEnumerable<int> NumbersOf(ProteinSequence sequence) =>
        sequence.Residues.Select(residue => residue.Number);

    private static bool Lacks(Residue existing, Residue wanted) =>
        wanted.Variant != ResidueVariant.None && VariantSpelling.Cyana(existing) != VariantSpelling.Cyana(wanted);
}
