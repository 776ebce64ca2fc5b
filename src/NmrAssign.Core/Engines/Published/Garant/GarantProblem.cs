using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant;

/// <summary>What stays the same throughout a run.</summary>
internal sealed class GarantProblem
{
    public GarantProblem(MatchingProblem matching, double[] pinned)
    {
        var backbone = BackbonePeaks(matching);
        HasBackbone = backbone.Contains(true);

        // Side-chain lists show a fraction of what they might, and would otherwise outweigh the backbone.
        matching = HasBackbone ? matching.Scaled(_ => 1) : matching;
        backbone = BackbonePeaks(matching);
        (Matching, Pinned, Information) = (matching, pinned, new MutualInformation(matching));
        Classes = EquivalentPeaks.Classes(matching);
        var members = Enumerable
            .Range(0, Classes.Length)
            .GroupBy(peak => Classes[peak])
            .ToDictionary(same => same.Key, same => same.ToArray());
        Equivalents = [.. Classes.Select(number => members[number])];
        HighestTerms = Collections.Make(Classes.Length, Information.Highest);
        bool IsFree(int atom) => matching.PeaksOf[atom].Length > 0 && double.IsNaN(pinned[atom]);
        FreeAtoms = [.. Enumerable.Range(0, pinned.Length).Where(IsFree)];
        var atoms = matching.Molecule.Atoms;
        Unknowns = [.. matching.Expected.Select(peak => peak.Atoms.Distinct().Count(IsFree))];
        Positions =
        [
            .. matching.Expected.Select(peak =>
                peak.Atoms.Select(atom => atoms[atom].Position).Distinct().OrderBy(at => at).ToArray()
            ),
        ];
        BackbonePeaksOf = [.. matching.PeaksOf.Select(peaks => Array.FindAll(peaks, peak => backbone[peak]))];
        var byResidue = Enumerable
            .Range(0, Classes.Length)
            .Where(peak => backbone[peak])
            .ToLookup(peak => Positions[peak].Max());
        ResiduePeaks = Collections.Make(matching.Molecule.Sequence.Length, position => byResidue[position].ToArray());
        (BackboneAtoms, OtherAtoms) = (
            [.. FreeAtoms.Where(IsOnBackbone)],
            [.. FreeAtoms.Where(atom => !IsOnBackbone(atom))]
        );
        Groups =
        [
            .. atoms.Select(atom =>
                atom.Carrier.Protons.Prepend(atom.Carrier)
                    .Select(member => member.Index)
                    .Where(member => IsFree(member) && !IsOnBackbone(member))
                    .ToArray()
            ),
        ];
    }

    public MatchingProblem Matching { get; }

    public double[] Pinned { get; }

    public MutualInformation Information { get; }

    /// <summary>For each expected peak, the number of its class of equivalent peaks.</summary>
    public int[] Classes { get; }

    /// <summary>For each expected peak, the peaks of its class.</summary>
    public int[][] Equivalents { get; }

    /// <summary>For each expected peak, the most that it can add to the score.</summary>
    public double[] HighestTerms { get; }

    /// <summary>For each expected peak, how many of its atoms are free.</summary>
    public int[] Unknowns { get; }

    /// <summary>For each expected peak, the positions of its residues, in rising order.</summary>
    public int[][] Positions { get; }

    public int[] FreeAtoms { get; }

    /// <summary>Whether there are backbone lists: triple-resonance ones that link the residues by themselves.</summary>
    public bool HasBackbone { get; }

    /// <summary>The free atoms that backbone lists show, and the others.</summary>
    public int[] BackboneAtoms { get; }

    public int[] OtherAtoms { get; }

    /// <summary>For each atom, its peaks in backbone lists.</summary>
    public int[][] BackbonePeaksOf { get; }

    /// <summary>For each position, the backbone peaks whose last residue it is.</summary>
    public int[][] ResiduePeaks { get; }

    /// <summary>For each atom, those of <see cref="OtherAtoms"/> among its heavy atom and that atom's protons.</summary>
    public int[][] Groups { get; }

    private bool IsOnBackbone(int atom) => BackbonePeaksOf[atom].Length > 0;

    private static bool[] BackbonePeaks(MatchingProblem matching)
    {
        var atoms = matching.Molecule.Atoms;
        bool[] listed =
        [
            .. matching.Expected.Select(peak =>
                peak.List.Source.Experiment.Pathways.All(pathway => pathway.Route is null)
            ),
        ];
        int Amides(int[] peaks) =>
            peaks
                .Where(peak => listed[peak])
                .SelectMany(peak => matching.Expected[peak].Atoms)
                .Distinct()
                .Count(atom => atoms[atom].Name == "N");
        return matching.PeaksOf.Any(peaks => Amides(peaks) > 1) ? listed : new bool[listed.Length];
    }
}
