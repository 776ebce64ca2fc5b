using System.Text.RegularExpressions;
using NmrAssign.Statistics;

namespace NmrAssign.Results.Comparison;

/// <summary>Lines up the shifts of several results of one protein, whatever names they give to partners.</summary>
internal sealed class ShiftAlignment
{
    private const double AmideProtonTolerance = 0.05;

    /// <summary>
    /// By residue types, the stems of the names of partners, which only stereospecific assignment tells apart:
    /// methylene and amide protons, Val and Leu methyls, and the sides of rings.
    /// </summary>
    private static readonly Dictionary<string, string> PartnerStems = new()
    {
        ["G"] = "HA",
        ["CDHSW"] = "HB",
        ["EM"] = "H[BG]",
        ["P"] = "H[BGD]",
        ["K"] = "H[BGDE]",
        ["R"] = "H[BGD]|NH|HH",
        ["N"] = "HB|HD2",
        ["Q"] = "H[BG]|HE2",
        ["I"] = "HG1",
        ["V"] = "[HC]G",
        ["L"] = "HB|[HC]D",
        ["FY"] = "HB|[HC][DE]",
        ["X"] = "H[AB]",
    };

    private static readonly Dictionary<char, Regex> PartnerNames = PartnerStems
        .SelectMany(entry => entry.Key.Select(type => (Type: type, Pattern: $"^({entry.Value})[123xy]{{0,2}}%?$")))
        .ToDictionary(entry => entry.Type, entry => new Regex(entry.Pattern, RegexOptions.CultureInvariant));

    private readonly IReadOnlyList<Assignment> results;
    private readonly double nitrogenSweepWidth;

    public ShiftAlignment(IReadOnlyList<Assignment> results)
    {
        var sequence = results[0].Sequence;
        if (!results.All(result => IsOf(result, sequence)))
        {
            throw new NmrDataException("The assignments are not of the same sequence in the same numbering.");
        }

        this.results = results;
        nitrogenSweepWidth = results.Max(result => result.NitrogenSweepWidth);
        Residues = Collections.Make(sequence.Length, position => AlignResidue(position, sequence.Letters[position]));
    }

    /// <summary>For each position, every atom that any result assigns.</summary>
    public IReadOnlyList<List<AlignedAtom>> Residues { get; }

    /// <summary>How far apart, in ppm, two calls of an atom may lie and still agree.</summary>
    public static double Tolerance(string atom) => atom == "H" ? AmideProtonTolerance : AtomScales.Tolerance(atom[0]);

    /// <summary>The second minus the first. An aliased N counts as its nearest image.</summary>
    public double Gap(ChemicalShift first, ChemicalShift second) =>
        Numbers.Wrap(second.Shift - first.Shift, first.Atom == "N" ? nitrogenSweepWidth : 0);

    public bool Agree(ChemicalShift first, ChemicalShift second) =>
        Math.Abs(Gap(first, second)) <= Tolerance(first.Atom);

    private static bool IsOf(Assignment result, ProteinSequence sequence)
    {
        var numbers = result.Residues.Select(residue => residue.Number);
        return result.Sequence.Letters == sequence.Letters
            && numbers.SequenceEqual(sequence.Residues.Select(residue => residue.Number));
    }

    /// <summary>One name for partners: HB for HB2, HBx and HB%.</summary>
    private static string KindOf(char type, string atom) =>
        PartnerNames.TryGetValue(type, out var pattern) && pattern.Match(atom) is { Success: true } match
            ? match.Groups[1].Value
            : atom.TrimEnd('%');

    private List<AlignedAtom> AlignResidue(int position, char type)
    {
        var byResult = results
            .Select(result => result.Residues[position].Shifts.ToLookup(shift => KindOf(type, shift.Atom)))
            .ToList();
        var kinds = byResult.SelectMany(byKind => byKind.Select(partners => partners.Key)).Distinct();
        return [.. kinds.SelectMany(kind => AlignPartners(kind, byResult.ConvertAll(byKind => byKind[kind].ToList())))];
    }

    /// <summary>The result that names the most partners sets the rows. The others' shifts join the nearest.</summary>
    private List<AlignedAtom> AlignPartners(string kind, List<List<ChemicalShift>> byResult)
    {
        var rows = new List<AlignedAtom>();
        foreach (var result in Enumerable.Range(0, byResult.Count).OrderByDescending(result => byResult[result].Count))
        {
            foreach (var shift in JoinNearestRows(rows, result, byResult[result], kind))
            {
                var calls = new ChemicalShift?[byResult.Count];
                calls[result] = shift;
                rows.Add(new AlignedAtom(shift.Atom, calls));
            }
        }

        return rows;
    }

    /// <summary>Enters one result's shifts in the rows, nearest first, and returns those that found no row.</summary>
    private List<ChemicalShift> JoinNearestRows(
        List<AlignedAtom> rows,
        int result,
        List<ChemicalShift> shifts,
        string kind
    )
    {
        var nearestFirst = rows.SelectMany(row => shifts.Select(shift => (Row: row, Shift: shift)))
            .OrderBy(pair => Distance(pair.Row, pair.Shift))
            .ToList();
        var unmatched = shifts.ToList();
        foreach (var (row, shift) in nearestFirst)
        {
            var standsForBothPartners = shift.Atom == kind + "%";
            if (row.Calls[result] is null && (unmatched.Contains(shift) || standsForBothPartners))
            {
                row.Calls[result] = shift;
                unmatched.Remove(shift);
            }
        }

        return unmatched;
    }

    private double Distance(AlignedAtom row, ChemicalShift shift) =>
        row.Calls.OfType<ChemicalShift>().Min(call => Math.Abs(Gap(call, shift)));
}
