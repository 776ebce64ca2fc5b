using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;

namespace NmrAssign.Checks;

/// <summary>
/// Says which atoms give sequential links. An atom links two amides only if one list shows it for the amide's own
/// residue and one for the residue before.
/// </summary>
internal static class LinkCheck
{
    private const string Name = "Links";

    /// <summary>A pathway that is seen at a smaller share of the amides was not picked.</summary>
    private const double LeastDetection = 0.15;

    /// <summary>For each <see cref="LinkAtom"/>, the experiments that show it.</summary>
    private static readonly (string Own, string Previous)[] Remedies =
    [
        ("HNCA or HNCACB", "HN(CO)CA or CBCA(CO)NH"),
        ("HNCACB", "CBCA(CO)NH"),
        ("HN(CA)CO", "HNCO"),
        ("HN(CA)HA", "HBHA(CO)NH"),
    ];

    /// <param name="measured">The lists whose detection rates are known.</param>
    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists, IReadOnlyList<StripList> measured)
    {
        var shown = AtomsShownAtAmides(lists, measured);
        bool ShowsOwn(string atom) => shown.Contains(new RelativeAtom(atom, 0));
        bool ShowsPrevious(string atom) => shown.Contains(new RelativeAtom(atom, -1));
        bool Links(string atom) => ShowsOwn(atom) && ShowsPrevious(atom);

        var linking = LinkAtom.Names.Append("H").Where(Links).ToList();
        if (Links("N") || lists.Any(list => list.Experiment.NeighbourAxis >= 0))
        {
            linking.Add("N");
        }

        if (linking.Count == 0)
        {
            yield return NoLinks(lists);
            yield break;
        }

        yield return new PeakListFinding(
            null,
            Name,
            Information,
            $"Residues are linked by {string.Join(", ", linking)}."
        );
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var own = ShowsOwn(LinkAtom.Names[atom]);
            var previous = ShowsPrevious(LinkAtom.Names[atom]);

            // HA is seldom recorded, so it is worth a word only if half of its link is there.
            var isUnusedHA = atom == LinkAtom.HA && !own && !previous;
            if (!(own && previous) && !isUnusedHA)
            {
                yield return MissingLink(atom, own, previous, matters: linking.Count == 1 && atom != LinkAtom.HA);
            }
        }
    }

    private static HashSet<RelativeAtom> AtomsShownAtAmides(
        IReadOnlyList<PeakList> lists,
        IReadOnlyList<StripList> measured
    )
    {
        var shown = new HashSet<RelativeAtom>();
        foreach (var list in lists.Where(list => list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 }))
        {
            var channels = measured.Where(strips => strips.Source == list).SelectMany(strips => strips.Channels);
            var unpicked = channels
                .Where(channel => channel.Detection < LeastDetection)
                .Select(channel => channel.Pathway);
            var picked = StripSurvey.UsualPathways(list.Experiment).Except(unpicked);
            shown.UnionWith(picked.SelectMany(pathway => pathway.RelativeAtoms));
        }

        return shown;
    }

    private static PeakListFinding NoLinks(IReadOnlyList<PeakList> lists)
    {
        const string Message =
            "No list shows an atom both at its own amide and at the next, so there are no through-bond links.";
        const string Remedy = "an HNCACB or an HNCA, best with its CBCA(CO)NH or HN(CO)CA.";
        var hasOnlyBackboneLists = lists.All(list => StripList.From(list) is not null);
        if (hasOnlyBackboneLists)
        {
            return new PeakListFinding(null, Name, Error, Message, $"Add {Remedy}");
        }

        const string Advice = $"NOESY lists can link residues instead. For the backbone methods, add {Remedy}";
        return new PeakListFinding(null, Name, Information, Message, Advice);
    }

    private static PeakListFinding MissingLink(int atom, bool showsOwn, bool showsPrevious, bool matters)
    {
        var name = LinkAtom.Names[atom];
        var (where, remedy) = WhatIsMissing(atom, showsOwn, showsPrevious);
        var message = $"No list shows {name} of {where}, so {name} gives no links.";
        var advice = matters
            ? $"One linking atom leaves many links ambiguous. Add {remedy}."
            : $"If too much stays in doubt, add {remedy}.";
        return new PeakListFinding(null, Name, matters ? Warning : Information, message, advice);
    }

    private static (string Where, string Remedy) WhatIsMissing(int atom, bool showsOwn, bool showsPrevious)
    {
        var remedies = Remedies[atom];
        if (showsOwn)
        {
            return ("the residue before each amide", remedies.Previous);
        }

        if (showsPrevious)
        {
            return ("each amide's own residue", remedies.Own);
        }

        return ("any residue", $"{remedies.Own} with {remedies.Previous}");
    }
}
