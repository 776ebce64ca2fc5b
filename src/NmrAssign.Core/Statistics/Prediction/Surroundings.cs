using System.Numerics;
using NmrAssign.Proteins.Geometry;
using NmrAssign.Statistics.Networks;

namespace NmrAssign.Statistics.Prediction;

/// <summary>
/// Describes what lies around a residue's atoms, as inputs of about unit size. Lengths are in ångström.
/// </summary>
internal sealed class Surroundings
{
    /// <summary>A proton and an oxygen at this distance have a contact of 1, which falls off exponentially.</summary>
    private const double BondLength = 2;

    private const double ContactDecay = 0.7;
    private const double StrongestContact = 2.5;

    // Atoms are counted in two soft shells.
    private const double InnerShell = 3.2;
    private const double OuterShell = 6.5;
    private const double InnerCountUnit = 1.5;
    private const double OuterCountUnit = 15;

    /// <summary>In ppm Å³: makes the field of peptide groups about as large as its effect.</summary>
    private const double PeptideStrength = 12;

    /// <summary>In Å²: does the same for the electric field along a bond.</summary>
    private const double ChargeStrength = 15;

    /// <summary>Nearer atoms count as this near, since they clash.</summary>
    private const double ClosestApproach = 1.6;

    private static readonly Dictionary<string, double> Charges = new()
    {
        ["N"] = -0.1,
        ["C"] = 0.5,
        ["O"] = -0.5,
        ["CA"] = 0.1,
        ["OD1"] = -0.3,
        ["OD2"] = -0.4,
        ["OE1"] = -0.3,
        ["OE2"] = -0.4,
        ["NZ"] = 0.5,
        ["NH1"] = 0.25,
        ["NH2"] = 0.25,
    };

    private readonly ChainGeometry geometry;
    private readonly HeavyAtom[][] atoms;

    public Surroundings(ChainGeometry geometry)
    {
        this.geometry = geometry;
        atoms = Collections.Make(geometry.Frames.Length, HeavyAtomsOf);
    }

    /// <summary>The hydrogen bonds of a residue's amide and of its carbonyl. All 0 for a residue of -1.</summary>
    public float[] Bonds(int residue)
    {
        var inputs = new Inputs();
        var frame = residue < 0 ? null : geometry.Frames[residue];
        var others = residue < 0 ? [] : Array.FindAll(geometry.Neighbours[residue], other => other != residue);
        var oxygens = others.Where(other => other != residue - 1).SelectMany(other => atoms[other]);
        var proton = frame?.H ?? Points.Missing;
        var acceptor = Nearest(oxygens.Where(atom => atom.Element == 'O'), proton);
        AddBond(inputs, frame?.N ?? Points.Missing, proton, acceptor);
        inputs.AddFlag(acceptor is { IsBackbone: false } && Contact(proton, acceptor.Point) > 1 / Math.E);

        var amides = others.Where(other => other != residue + 1).Select(other => geometry.Frames[other]);
        var donor = amides.Where(other => other.H.Exists()).Best(other => -Vector3.Distance(other.H, frame!.O));
        var oxygen = frame is null ? null : new HeavyAtom('O', frame.O, frame.C, IsBackbone: true, Charge: 0);
        AddBond(inputs, donor?.N ?? Points.Missing, donor?.H ?? Points.Missing, oxygen);
        return inputs.ToArray();
    }

    /// <summary>What acts on a proton: peptide groups, charges, and the atoms that it touches.</summary>
    public void AddProton(Inputs inputs, int residue, Vector3 carrier, Vector3 proton)
    {
        var others = Array.FindAll(geometry.Neighbours[residue], other => other != residue);
        var distant = Array.FindAll(others, other => other != residue - 1);
        inputs.Add(PeptideStrength * distant.Sum(other => PeptideField(geometry.Frames[other], proton)));

        var bond = carrier.DirectionTo(proton);
        var charged = distant.SelectMany(other => atoms[other]).Where(atom => atom.Charge != 0);
        inputs.Add(ChargeStrength * charged.Sum(atom => FieldAlong(bond, proton, atom)));

        var around = distant.SelectMany(other => atoms[other]).ToList();
        inputs.Add(around.Where(atom => atom.Element == 'O').Sum(atom => Contact(proton, atom.Point)));
        inputs.Add(around.Where(atom => atom.Element == 'N').Sum(atom => Contact(proton, atom.Point)));
        inputs.Add(atoms[residue].Where(IsSideChainOxygen).Sum(atom => Contact(proton, atom.Point)));
        AddCrowding(inputs, residue, proton);
    }

    /// <summary>How many atoms of other residues lie near a point, and how many further out.</summary>
    public void AddCrowding(Inputs inputs, int residue, Vector3 point)
    {
        double inner = 0;
        double outer = 0;
        foreach (var other in geometry.Neighbours[residue].Where(other => other != residue))
        {
            foreach (var atom in atoms[other])
            {
                var squaredDistance = Vector3.DistanceSquared(point, atom.Point);
                inner += Within(InnerShell, squaredDistance);
                outer += Within(OuterShell, squaredDistance);
            }
        }

        inputs.Add((inner / InnerCountUnit) - 1);
        inputs.Add((outer / OuterCountUnit) - 2);
    }

    private static bool IsSideChainOxygen(HeavyAtom atom) => atom is { Element: 'O', IsBackbone: false };

    /// <summary>Falls smoothly from 1 to 0 around the radius.</summary>
    private static double Within(double radius, double squaredDistance) =>
        1 / (1 + Numbers.Square(Numbers.Square(squaredDistance / (radius * radius))));

    private static double Contact(Vector3 proton, Vector3 atom) =>
        Math.Min(StrongestContact, Math.Exp((BondLength - Vector3.Distance(proton, atom)) / ContactDecay));

    private static HeavyAtom? Nearest(IEnumerable<HeavyAtom> candidates, Vector3 point) =>
        candidates.Best(atom => -Vector3.DistanceSquared(atom.Point, point));

    private static void AddBond(Inputs inputs, Vector3 nitrogen, Vector3 proton, HeavyAtom? oxygen)
    {
        var point = oxygen?.Point ?? Points.Missing;
        var contact = Contact(proton, point);
        var strength = Math.Sqrt(contact);
        inputs.Add(contact);
        inputs.Add(strength);
        inputs.Add(strength * Points.Cosine(nitrogen, proton, point));
        inputs.Add(strength * Points.Cosine(proton, point, oxygen?.Stem ?? Points.Missing));
    }

    private static double PeptideField(ResidueFrame frame, Vector3 proton)
    {
        var centre = Vector3.Lerp(frame.C, frame.O, 0.25f);
        var isUsable = frame.PeptideNormal.Exists() && Vector3.Distance(centre, proton) > ClosestApproach;
        return isUsable ? Points.DipoleField(centre, frame.PeptideNormal, proton) : 0;
    }

    private static double FieldAlong(Vector3 bond, Vector3 proton, HeavyAtom source)
    {
        var distance = Math.Max(ClosestApproach, Vector3.Distance(source.Point, proton));
        return source.Charge * Vector3.Dot(bond, proton - source.Point) / (distance * distance * distance);
    }

    private HeavyAtom[] HeavyAtomsOf(int residue)
    {
        var heavy = geometry.Chain.Residues[residue].Where(atom => atom.Key is ['C' or 'N' or 'O' or 'S', ..]).ToList();
        var carbons = heavy.FindAll(atom => atom.Key[0] == 'C').ConvertAll(atom => atom.Value);
        HeavyAtom Describe(KeyValuePair<string, Vector3> atom)
        {
            var element = atom.Key[0];
            var stems = element == 'O' ? carbons.OrderBy(carbon => Vector3.Distance(carbon, atom.Value)).ToList() : [];
            var stem = stems.DefaultIfEmpty(Points.Missing).First();
            var charge = Charges.TryGetValue(atom.Key, out var known) ? known : 0;
            return new HeavyAtom(element, atom.Value, stem, IsBackbone: atom.Key is "N" or "CA" or "C" or "O", charge);
        }

        return [.. heavy.Select(Describe)];
    }

    /// <param name="Stem">For an oxygen, the carbon that holds it.</param>
    private sealed record HeavyAtom(char Element, Vector3 Point, Vector3 Stem, bool IsBackbone, double Charge);
}
