using System.Text.RegularExpressions;

namespace NmrAssign.Spectra.Recognition;

/// <summary>Spots experiments that have no definition, and whose peaks might pass for those of one that has.</summary>
internal static class UnknownExperiments
{
    private const int Plane = 2;
    private const int Cube = 3;

    /// <summary>The share of the labelled peaks that must name a sugar's atom.</summary>
    private const double LeastSugarShare = 0.25;

    private static readonly Regex SugarAtom = new("[HC][1-5]['\u2032]");
    private static readonly Regex OtherNucleus = new("^(?:31P|P31|P|19F|F19|F|2H)$");

    // The patterns are for a name's words, in small letters and with single spaces.

    /// <summary>Planes of a relaxation series, whose names often have HSQC or NOE in them.</summary>
    private static readonly Regex Relaxation = new(
        @"\b(?:relax|relaxation|cpmg|cest|[tr]1 ?rho|h?et(?:ero(?:nuclear)?)? ?noe|[hx]noe|15n noe)\b"
            + @"|hsqc(?:t1|t2|noe(?!sy)|rex|tret)|\b(?:15n|n15) ?[tr][12]\b|\b[tr][12] (?:hsqc )?\d+ ?ms\b"
    );

    /// <summary>3D experiments whose names contain that of a known one.</summary>
    private static readonly Regex Lookalike = new(
        @"hncocg|hncacbcg|hncohb|hnhahb|\bhnnh\b|\b(?:h?cch|cnh|nch|h?nnh) ?noesy|hsqc ?noesy ?hsqc"
    );

    /// <summary>These names also serve for variants that record a proton or a carbon in place of one 15N.</summary>
    private static readonly Regex AmideToAmide = new(@"hn(?:co)?can(?:n?h|\b)");

    /// <summary>Words that might mean something else, and so count only where no known experiment is named.</summary>
    private static readonly Regex Other = new(
        @"\b(?:[tr][12]|relax|relaxation|cpmg|cest|hnn|hncn|hnnh|h?ncan+h|h?ncocan+h|hbhanh|hcaco|hcan|hacan|hcacon|hcn"
            + "|hcp|hbcbcgcd[a-z]*|hmbc|caco|cbcaco|nca|nco|ncacx|ncocx|ncacb|ncoca|canco|canh|hcanh|hconh|darr|pdsd"
            + @"|rfdr|tedor|inadequate)(?:gp[a-z0-9]*)?\b"
    );

    /// <summary>What the list is, where that outweighs any known name that it has; else null.</summary>
    public static string? Surely(PeakTable table)
    {
        if (table.IsOfNucleicAcid || HasSugarLabels(table))
        {
            return "a spectrum of a nucleic acid";
        }

        if (table.AxisNames?.FirstOrDefault(OtherNucleus.IsMatch) is { } nucleus)
        {
            return $"a spectrum with a {nucleus} axis";
        }

        return table.Dimensions switch
        {
            Plane => Named(table, Relaxation),
            Cube => Named(table, Lookalike),
            _ => null,
        };
    }

    /// <summary>What a 3D list is by its name, if it has no two axes of 15N; else null.</summary>
    public static string? UnlessOfNitrogens(PeakTable table) =>
        table.Dimensions == Cube ? Named(table, AmideToAmide) : null;

    /// <summary>What a list without a known name is, by its name; else null.</summary>
    public static string? Probably(PeakTable table) => Named(table, Other);

    private static string? Named(PeakTable table, Regex pattern)
    {
        var name = table.Texts.FirstOrDefault(text => pattern.IsMatch(Words(text)));
        return name is null ? null : $"'{name.Trim()}'";
    }

    private static string Words(string text) => string.Join(" ", ExperimentNames.Words(text)).ToLowerInvariant();

    private static bool HasSugarLabels(PeakTable table)
    {
        var sample = table.SampleRows(RecognitionTuning.Ranges.MostSampledPeaks);
        var labels = sample.Select(row => row.Label).OfType<string>().ToList();
        return labels.Count(SugarAtom.IsMatch) > LeastSugarShare * labels.Count;
    }
}
