namespace NmrAssign.Formats.Star;

/// <summary>What a spectrum's save frame says about its experiment.</summary>
internal static class ExperimentTypes
{
    /// <summary>
    /// Our names for CCPN's classifications, in which brackets are out-and-back transfers and small letters are nuclei
    /// that are not recorded.
    /// </summary>
    private static readonly Dictionary<string, string> ByClassification = new()
    {
        ["H[N]"] = "15N-HSQC",
        ["H[C]"] = "13C-HSQC",
        ["H[N[CO]]"] = "HNCO",
        ["H[N[ca[CO]]]"] = "HN(CA)CO",
        ["H[N[CA]]"] = "HNCA",
        ["H[N[co[CA]]]"] = "HN(CO)CA",
        ["H[N[{CA|ca[Cali]}]]"] = "HNCACB",
        ["H[N[ca[Cali]]]"] = "HN(CA)CB",
        ["H[N[co[{CA|ca[C]}]]]"] = "CBCA(CO)NH",
        ["h{CA|Cca}coNH"] = "CBCA(CO)NH",
        ["h{CA|Cca}NH"] = "HNCACB",
        ["H[N[ca[HA]]]"] = "HN(CA)HA",
        ["H{ca|cca}coNH"] = "HBHA(CO)NH",
        ["HC_cH.relayed"] = "HCCH-TOCSY",
        ["H[N]_H.relayed"] = "15N-TOCSY",
        ["H_H[N].relayed"] = "15N-TOCSY",
        ["H[N]_H.through-space"] = "15N-NOESY",
        ["H_H[N].through-space"] = "15N-NOESY",
        ["H[C]_H.through-space"] = "13C-NOESY",
        ["H_H[C].through-space"] = "13C-NOESY",
        ["H_H.through-space"] = "NOESY",
        ["H_H.relayed"] = "TOCSY",
        ["HH"] = "COSY",
    };

    /// <summary>The classification is exact, so free-text names count only where it is absent or unknown.</summary>
    public static List<string> Titles(StarFrame frame)
    {
        if (ByClassification.TryGetValue(frame["experiment_classification"] ?? "", out var name))
        {
            return [name];
        }

        string?[] freeText = [frame["experiment_type"], frame["Experiment_name"] ?? frame["Experiment_label"]];
        return [.. freeText.OfType<string>()];
    }
}
