using NmrAssign.Proteins;
using NmrAssign.Statistics;
using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Mixing;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>The free atoms of each residue, and which of them correspond between two residues.</summary>
internal sealed class ResidueAtoms
{
    private const int Absent = -1;

    /// <summary>So many of a residue's first protons, usually H and HA, tell its spin system from others.</summary>
    private const int IdentifyingProtons = 2;

    private readonly MutualInformation information;
    private readonly IReadOnlyList<Atom> atoms;
    private readonly int[][] atomsAt;
    private readonly int[][] cores;
    private readonly int[][] links;
    private readonly char[] spinSystemTypes;

    /// <summary>
    /// For each atom, the number of its name. A methyl group has that of the first proton in its place.
    /// </summary>
    private readonly int[] kinds;

    /// <summary>By position, then kind.</summary>
    private readonly int[][] atomOfKind;

    public ResidueAtoms(GarantProblem garant)
    {
        var molecule = garant.Matching.Molecule;
        information = garant.Information;
        atoms = molecule.Atoms;
        var byPosition = garant.FreeAtoms.ToLookup(PositionOf);
        atomsAt = Collections.Make(molecule.Sequence.Length, position => byPosition[position].ToArray());
        cores = Array.ConvertAll(atomsAt, CoreAmong);
        links = Array.ConvertAll(cores, core => LinksAmong(core, garant));
        spinSystemTypes = [.. molecule.Sequence.Letters.Select(EquivalentPeaks.SpinSystemType)];

        var numbers = new Dictionary<string, int>();
        kinds = [.. atoms.Select(atom => numbers.GetOrAdd(KindOf(atom), _ => numbers.Count))];
        atomOfKind = Array.ConvertAll(atomsAt, own =>
            Collections.Make(numbers.Count, kind =>
                own.Where(atom => kinds[atom] == kind).DefaultIfEmpty(Absent).First()
            )
        );
    }

    public int Count => atomsAt.Length;

    public int[] this[int position] => atomsAt[position];

    /// <summary>The first protons of a residue, with their carriers.</summary>
    public int[] CoreOf(int position) => cores[position];

    /// <summary>The likely peaks between a residue's core and other residues.</summary>
    public int[] LinksOf(int position) => links[position];

    public int PositionOf(int atom) => atoms[atom].Position;

    /// <summary>The atom of a residue that corresponds to this one; null if it has none.</summary>
    public int? LikeAt(int position, int atom) =>
        atomOfKind[position][kinds[atom]] is var like and not Absent ? like : null;

    public bool AreEquivalent(int first, int second) => spinSystemTypes[first] == spinSystemTypes[second];

    /// <summary>Whether a shift lies in an atom's allowed range. NaN does not.</summary>
    public bool Suits(int atom, double shift) =>
        Math.Abs(information.Deviation(atom, shift)) < Tuning.AllowedDeviations;

    public bool Agree(int atom, double shift, double other) =>
        Math.Abs(shift - other) < Tuning.AgreementInTolerances * AtomScales.Tolerance(atoms[atom].Element);

    /// <summary>Whether two residues, each in its own assignment, have the same core.</summary>
    public bool ShareSpinSystem(int position, double[] shifts, int other, double[] otherShifts)
    {
        foreach (var atom in cores[position])
        {
            if (LikeAt(other, atom) is not { } like || !Agree(atom, shifts[atom], otherShifts[like]))
            {
                return false;
            }
        }

        return cores[position].Length > 0;
    }

    private static string KindOf(Atom atom) =>
        atom.Element == 'H'
            ? Text.Invariant($"{atom.Carrier.Name}:{atom.Carrier.Protons.TakeWhile(proton => proton != atom).Count()}")
            : atom.Name;

    private static int[] LinksAmong(int[] core, GarantProblem garant)
    {
        var problem = garant.Matching;
        var between = core.SelectMany(atom => problem.PeaksOf[atom]).Where(peak => garant.Positions[peak].Length > 1);
        return [.. between.Distinct().Where(peak => problem.Expected[peak].Probability > Tuning.LeastLinkProbability)];
    }

    private int[] CoreAmong(int[] own)
    {
        var protons = own.Where(atom => atoms[atom].Element == 'H').Take(IdentifyingProtons).ToList();
        return [.. protons.Union(protons.Select(proton => atoms[proton].Carrier.Index).Intersect(own))];
    }
}
