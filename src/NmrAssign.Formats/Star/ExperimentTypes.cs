using NmrAssign.Spectra;

namespace NmrAssign.Formats.Star;

/// <summary>What a STAR file says about the experiment of a spectrum, and about the molecule that it is of.</summary>
internal static class ExperimentTypes
{
    private const int AminoAcidCodeLength = 3;

    private static readonly string[] Nucleotides = ["A", "C", "G", "U", "T", "DA", "DC", "DG", "DT", "DU"];

    /// <summary>CCPN's classification is exact, so free-text names count only where it is absent or unknown.</summary>
    public static List<string> Titles(StarFrame frame)
    {
        var classification = frame["experiment_classification"] ?? frame["Experiment_class"];
        if (CcpnCodes.NameOf(classification ?? "") is { } name)
        {
            return [name];
        }

        string?[] freeText = [frame["experiment_type"], frame["Experiment_name"] ?? frame["Experiment_label"]];
        return [.. freeText.OfType<string>()];
    }

    /// <summary>Whether the file describes polymers, and all are nucleic acids.</summary>
    public static bool AreOfNucleicAcid(StarFile star)
    {
        var classes = star.Frames.Select(frame => frame["Polymer_type"] ?? frame["Mol_polymer_class"]).OfType<string>();
        var residues = star.Loops("nef_sequence")
            .SelectMany(loop => loop.Cells.Select(cells => loop.Header.Cell(cells, "residue_name")))
            .OfType<string>()
            .Where(residue => Nucleotides.Contains(residue) || IsAminoAcid(residue));
        var areNucleic = classes.Select(IsNucleicClass).Concat(residues.Select(Nucleotides.Contains)).ToList();
        return areNucleic.Count > 0 && !areNucleic.Contains(false);
    }

    private static bool IsAminoAcid(string residue) =>
        residue.Length == AminoAcidCodeLength && Proteins.AminoAcids.LetterOf(residue) is not null;

    private static bool IsNucleicClass(string polymer) =>
        polymer.Is("DNA") || polymer.Is("RNA") || polymer.Begins("polyribo") || polymer.Begins("polydeoxyribo");
}
