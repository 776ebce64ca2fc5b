using System.Text.RegularExpressions;
using NmrAssign.Proteins;

namespace NmrAssign.Spectra.Recognition;

/// <summary>What a file's header says of its columns: their elements, and which of them are bonded.</summary>
internal sealed class StatedAxes
{
    /// <summary>NH names a proton as often as a nitrogen, and the others name no one nucleus.</summary>
    private static readonly Regex NoElement = new(@"^(?:NH$|CH$|NOE|COL|CS|\[)");

    private readonly IReadOnlyList<string> labels;
    private readonly char?[] elements;
    private readonly List<(int Proton, int Heavy)> bonds;

    public StatedAxes(PeakTable table)
    {
        labels = table.AxisNames ?? [];
        elements = Collections.Make(table.Dimensions, column => ElementOf(labels.ElementAtOrDefault(column) ?? ""));
        var pairs = table.Bonds.Count > 0 ? table.Bonds : BondsByLabel();
        var eitherWay = pairs.SelectMany(pair => new[] { pair, (pair.Other, pair.One) });
        bonds = [.. eitherWay.Where(JoinsProtonToHeavyAtom)];
    }

    public bool HasElements => elements.Any(element => element is not null);

    public bool HasBonds => bonds.Count > 0;

    /// <summary>Whether the experiment has axes of the stated elements, in whatever order.</summary>
    public bool Allows(Experiment experiment) =>
        elements
            .OfType<char>()
            .GroupBy(element => element)
            .All(stated => stated.Count() <= experiment.Axes.Count(axis => axis[0] == stated.Key));

    public bool HasElementsOf(AxisFit fit) =>
        elements.Select((element, column) => element is null || element == fit.Element(column)).All(agrees => agrees);

    public bool HasBondsOf(AxisFit fit) =>
        bonds.All(bond => AreBonded(fit.Experiment.Pathways[0], fit.Order[bond.Proton], fit.Order[bond.Heavy]));

    private static char? ElementOf(string label)
    {
        var capitals = label.ToUpperInvariant();
        var letter = capitals.FirstOrDefault(char.IsLetter);
        return letter is 'H' or 'C' or 'N' && !NoElement.IsMatch(capitals) ? letter : null;
    }

    private static bool AreBonded(Pathway pathway, int protonAxis, int heavyAxis)
    {
        if (pathway.Route is { } route)
        {
            return route.BondedAxes.Contains((protonAxis, heavyAxis));
        }

        var proton = pathway.RelativeAtoms[protonAxis];
        var carrier = proton.Name == "H" ? "N" : "C" + proton.Name.Substring(1);
        return pathway.RelativeAtoms[heavyAxis] == new RelativeAtom(carrier, proton.Offset);
    }

    private bool JoinsProtonToHeavyAtom((int Proton, int Heavy) pair) =>
        elements[pair.Proton] == 'H' && elements[pair.Heavy] is 'C' or 'N';

    /// <summary>A label that two columns share, or that would bind a proton twice, says nothing.</summary>
    private List<(int One, int Other)> BondsByLabel()
    {
        var columns = Enumerable.Range(0, Math.Min(labels.Count, elements.Length)).ToList();
        var pairs = columns
            .SelectMany(proton => columns.Select(heavy => (Proton: proton, Heavy: heavy)))
            .Where(pair => JoinsProtonToHeavyAtom(pair) && LabelsPair(labels[pair.Proton], labels[pair.Heavy]))
            .ToList();
        return pairs.FindAll(pair =>
            pairs.Count(other => other.Proton == pair.Proton || other.Heavy == pair.Heavy) == 1
        );
    }

    /// <summary>CYANA's conventions: HN with N and HC with C, H1 with C1, and h with c beside H with N.</summary>
    private bool LabelsPair(string proton, string heavy)
    {
        if (labels.All(label => label.Length == 1))
        {
            return char.IsLower(proton[0]) == char.IsLower(heavy[0]);
        }

        if (heavy is [_, '1' or '2'])
        {
            return proton.Is("H" + heavy[1]);
        }

        return proton.Is("H" + ElementOf(heavy));
    }
}
