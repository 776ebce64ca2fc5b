using System.Text;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Star;
using NmrAssign.Spectra;

namespace NmrAssign.Formats.Xeasy;

/// <summary>Writes the header of a peak list, with the names that CYANA's library has for spectra and axes.</summary>
internal static class CyanaHeaderWriter
{
    private const int AxesOfResolvedSpectrum = 3;
    private const string CarbonTocsy = "(H)CCH-TOCSY";

    private static readonly string[] CarbonTocsyAxes = ["H1", "C1", "C2"];

    /// <summary>Any other name is ours without its punctuation, as HNcoCA is.</summary>
    private static readonly Dictionary<string, string> LibraryNames = new(StringComparer.Ordinal)
    {
        ["15N-HSQC"] = "N15HSQC",
        ["15N-NOESY"] = "N15NOESY",
        ["15N-TOCSY"] = "N15TOCSY",
        ["13C-HSQC"] = "C13HSQC",
        ["13C-NOESY"] = "C13NOESY",
        ["13C-NOESY-ali"] = "C13NOESY",
        ["13C-NOESY-aro"] = "C13NOESY",
        ["13C-NOESY-D2O"] = "C13NOESY",
        ["HNCACB"] = "CBCANH",
        ["H(CCO)NH"] = "HCcoNH",
        ["H(C)CH-TOCSY"] = "HCCHTOCSY",
        [CarbonTocsy] = "CCHTOCSY",
    };

    public static string Write(Spectrum spectrum)
    {
        var axes = AxisNames(spectrum);
        var text = new StringBuilder(Text.Invariant($"# Number of dimensions {axes.Count}\n"));
        text.Append(Text.Invariant($"#FORMAT xeasy{axes.Count}D\n"));
        for (var k = 0; k < axes.Count; k++)
        {
            text.Append(Text.Invariant($"#INAME {k + 1} {axes[k]}\n"));
        }

        var name = SpectrumName(OutputAscii.Of(spectrum.Experiment.Name));
        text.Append(Text.Invariant($"#SPECTRUM {name} {string.Join(" ", axes)}\n"));
        return text.ToString();
    }

    private static string SpectrumName(string experiment) =>
        LibraryNames.TryGetValue(experiment, out var name) ? name : StarText.Code(ExperimentNames.Plain(experiment));

    /// <summary>Where CYANA's rule does not tell the axes apart, they keep the names of their definition.</summary>
    private static List<string> AxisNames(Spectrum spectrum)
    {
        if (spectrum.Axes.Count == AxesOfResolvedSpectrum)
        {
            var names = spectrum.Axes.Select(axis => ResolvedAxisName(spectrum, axis)).ToList();
            if (OutputNames.FirstRepeated(names, StringComparer.Ordinal) is null)
            {
                return names;
            }
        }

        return [.. spectrum.Axes.Select(axis => StarText.Code(axis.Name))];
    }

    /// <summary>The element, but HN or HC for the proton that is bound to the recorded N or C.</summary>
    private static string ResolvedAxisName(Spectrum spectrum, SpectrumAxis axis)
    {
        if (spectrum.Experiment.Name == CarbonTocsy)
        {
            return CarbonTocsyAxes[axis.ExperimentAxis];
        }

        var element = axis.Name.Substring(0, 1);
        var bonds = NefTransfer.Of(spectrum).Where(transfer => transfer.Type == NefTransfer.OneBond);
        var bond = bonds.FirstOrDefault(pair => pair.LowerAxis == axis.Number || pair.HigherAxis == axis.Number);
        if (element != "H" || bond is null)
        {
            return element;
        }

        var partner = bond.LowerAxis == axis.Number ? bond.HigherAxis : bond.LowerAxis;
        return element + spectrum.Axes[partner - 1].Name[0];
    }
}
