using System.Text.RegularExpressions;
using NmrAssign.Statistics;

namespace NmrAssign.Results.Comparison;

/// <summary>What each of several results says about one atom; null where it says nothing.</summary>
internal sealed record AlignedAtom(string Atom, ChemicalShift?[] Calls);

/// <summary>Lines up the shifts of several results of one protein, atom by atom, whatever names they give to partners.</summary>
internal sealed class ShiftAlignment
{
    private const double AmideProtonTolerance = 0.05;

    /// <summary>Branches that only stereospecific assignment tells apart: methylene and amide protons, Val and Leu methyls, ring sides.</summary>
    private static readonly Dictionary<char, Regex> Partners = new Dictionary<string, string>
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
    }
        .SelectMany(entry => entry.Key.Select(type => (type, entry.Value)))
        .ToDictionary(
            entry => entry.type,
            entry => new Regex($"^({entry.Value})[123xy]{{0,2}}%?$", RegexOptions.CultureInvariant)
        );

    private readonly double sweepN;

    public ShiftAlignment(IReadOnlyList<Assignment> results)
    {
        var sequence = results[0].Sequence;
        if (
            results.Any(other =>
                other.Sequence.Letters != sequence.Letters
                || !other
                    .Residues.Select(residue => residue.Number)
                    .SequenceEqual(sequence.Residues.Select(residue => residue.Number))
            )
        )
        {
            throw new NmrDataException("The assignments are not of the same sequence in the same numbering.");
        }

        sweepN = results.SelectMany(result => result.Residues).Max(residue => residue.SpinSystem?.NitrogenSweepWidth)
            ?? 0;
        Residues = Collections.Make(sequence.Length, position =>
            results
                .SelectMany(
                    (result, source) => result.Residues[position].Shifts.Select(shift => (Source: source, Shift: shift))
                )
                .GroupBy(item => Kind(sequence.Letters[position], item.Shift.Atom))
                .SelectMany(kind =>
                    Pair(
                        kind.Key,
                        Collections.Make(results.Count, source =>
                            kind.Where(item => item.Source == source).Select(item => item.Shift).ToList()
                        )
                    )
                )
                .ToList()
        );
    }

    /// <summary>For each position, every atom that any result assigns.</summary>
    public IReadOnlyList<List<AlignedAtom>> Residues { get; }

    /// <summary>The second minus the first. An aliased N counts as its nearest image.</summary>
    public double Gap(ChemicalShift first, ChemicalShift second) =>
        Numbers.Wrap(second.Shift - first.Shift, first.Atom == "N" ? sweepN : 0);

    public bool Agree(ChemicalShift first, ChemicalShift second) =>
        Math.Abs(Gap(first, second))
        <= (first.Atom == "H" ? AmideProtonTolerance : AtomScales.Tolerance(first.Atom[0]));

    private static string Kind(char type, string atom) =>
        Partners.TryGetValue(type, out var pattern) && pattern.Match(atom) is { Success: true } match
            ? match.Groups[1].Value
            : atom.TrimEnd('%');

    /// <summary>The result that names the most partners sets the rows, and the others' shifts go to the rows that they are nearest to.</summary>
    private List<AlignedAtom> Pair(string kind, List<ChemicalShift>[] bySource)
    {
        var rows = new List<AlignedAtom>();
        double Distance(AlignedAtom row, ChemicalShift shift) =>
            row.Calls.OfType<ChemicalShift>().Min(call => Math.Abs(Gap(call, shift)));
        foreach (var source in Enumerable.Range(0, bySource.Length).OrderByDescending(source => bySource[source].Count))
        {
            var left = bySource[source].ToList();
            foreach (
                var (row, shift) in rows.SelectMany(row => left.Select(shift => (row, shift)))
                    .OrderBy(pair => Distance(pair.row, pair.shift))
                    .ToList()
            )
            {
                // HB% stands for both partners.
                if (row.Calls[source] is null && (left.Remove(shift) || shift.Atom == kind + "%"))
                {
                    row.Calls[source] = shift;
                }
            }

            rows.AddRange(
                left.Select(shift => new AlignedAtom(
                    shift.Atom,
                    Collections.Make(bySource.Length, other => other == source ? shift : null)
                ))
            );
        }

        return rows;
    }
}
