using System.Numerics;
using FitStatistics;
using NmrAssign;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;
using NmrAssign.Statistics;
using NmrAssign.Statistics.Prediction;

namespace FitNetworks;

/// <summary>A residue with a structure and measured shifts.</summary>
/// <param name="Targets">
/// Each shift less its baseline, in units of <see cref="UsualShifts.Deviations"/>; NaN where it is unassigned.
/// </param>
internal sealed record MeasuredResidue(float[] Inputs, double[] Targets, bool IsModelled);

/// <param name="IsReferenced">Whether RefDB has corrected its referencing.</param>
internal sealed record MeasuredProtein(MeasuredResidue[] Residues, bool IsReferenced);

/// <summary>Reads the proteins of <c>structures/train</c>.</summary>
internal static class StructureSet
{
    /// <summary>The share of side chains that are cut off, so that mutants and thin models are familiar.</summary>
    private const double CutShare = 0.03;

    /// <summary>In usual deviations. A shift further out is misassigned, aliased or paramagnetic.</summary>
    private const double LargestTarget = 5;

    public static MeasuredProtein[] Read(string folder)
    {
        var index = File.ReadLines(Path.Combine(folder, "INDEX.tsv")).Select(line => line.Split('\t')).ToList();
        string Cell(string[] row, string column) => row[Array.IndexOf(index[0], column)];
        MeasuredProtein ReadRow(string[] row, int number)
        {
            var residues = ReadResidues(Path.Combine(folder, "train", Cell(row, "entry")), new Random(number));
            return new MeasuredProtein([.. residues], IsReferenced: Cell(row, "shifts") != "as deposited");
        }

        return [.. index.FindAll(row => Cell(row, "folder") == "train").AsParallel().AsOrdered().Select(ReadRow)];
    }

    private static IEnumerable<MeasuredResidue> ReadResidues(string stem, Random random)
    {
        var protein = new Protein(BmrbEntry.Read(stem + ".tsv", unknownRanges: null));
        var structure = StructureReader.Read(TextFile.Read(stem + ".pdb", Console.Error.WriteLine));
        var aligned = AlignedChain.Of(protein.Sequence, structure);
        var chain = aligned.Chain with { Residues = [.. aligned.Chain.Residues.Select(atoms => Cut(atoms, random))] };
        var features = new ModelFeatures(protein.Sequence, aligned with { Chain = chain });
        for (var position = 0; position < protein.Sequence.Length; position++)
        {
            var targets = Targets(protein.ShiftsAt(position), features.BaselineAt(position));
            if (targets.Any(double.IsFinite))
            {
                yield return new MeasuredResidue(features.InputsAt(position), targets, features.IsModelled(position));
            }
        }
    }

    private static double[] Targets(double[] shifts, double[] baseline) => Collections.Make(BackboneVector.Size, atom =>
        {
            var target = (shifts[atom] - baseline[atom]) / UsualShifts.Deviations[atom];
            return Math.Abs(target) < LargestTarget ? target : double.NaN;
        });

    private static IReadOnlyDictionary<string, Vector3> Cut(
        IReadOnlyDictionary<string, Vector3> atoms,
        Random random
    ) =>
        random.NextDouble() < CutShare
            ? atoms.Where(atom => atom.Key is "N" or "CA" or "C" or "O" or "CB" or "SG").ToDictionary()
            : atoms;
}
