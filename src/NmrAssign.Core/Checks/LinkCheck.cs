using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using static NmrAssign.FindingSeverity;

namespace NmrAssign.Checks;

/// <summary>An atom links two amides only if one list shows it for the amide's own residue and one for the residue before.</summary>
internal static class LinkCheck
{
    private const string Name = "Links";

    /// <summary>A pathway that is seen at fewer amides was not picked.</summary>
    private const double LeastDetection = 0.15;

    private static readonly (string Own, string Previous)[] Remedies =
    [
        ("HNCA or HNCACB", "HN(CO)CA or CBCA(CO)NH"),
        ("HNCACB", "CBCA(CO)NH"),
        ("HN(CA)CO", "HNCO"),
        ("HN(CA)HA", "HBHA(CO)NH"),
    ];

    public static IEnumerable<PeakListFinding> Run(IReadOnlyList<PeakList> lists, IReadOnlyList<StripList> measured)
    {
        var unseen = measured
            .SelectMany(list =>
                list.Channels.Where(channel => channel.Detection < LeastDetection)
                    .Select(channel => (list.Source, channel.Pathway))
            )
            .ToList();
        var rooted = lists.Where(list => list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 }).ToList();
        var seen = rooted
            .SelectMany(list =>
                list.Experiment.Pathways.Where(pathway =>
                        pathway.Probability >= StripSurvey.UsualPathway && !unseen.Contains((list, pathway))
                    )
                    .SelectMany(pathway => pathway.RelativeAtoms)
            )
            .ToList();
        bool Shows(string atom, int offset) => seen.Contains(new RelativeAtom(atom, offset));

        var linking = LinkAtom.Names.Concat(["H", "N"]).Where(atom => Shows(atom, 0) && Shows(atom, -1)).ToList();
        if (linking.Count == 0)
        {
            const string Missing =
                "No list shows an atom both at its own amide and at the next, so there are no through-bond links.";
            const string Remedy = "an HNCACB or an HNCA, best with its CBCA(CO)NH or HN(CO)CA.";
            yield return lists.All(list => StripList.From(list) is not null)
                ? new(null, Name, Error, Missing, $"Add {Remedy}")
                : new(
                    null,
                    Name,
                    Information,
                    Missing,
                    $"NOESY lists can link residues instead. For the backbone methods, add {Remedy}"
                );
            yield break;
        }

        yield return new(null, Name, Information, $"Residues are linked by {string.Join(", ", linking)}.");
        for (var atom = 0; atom < LinkAtom.Count; atom++)
        {
            var name = LinkAtom.Names[atom];
            var (own, previous) = (Shows(name, 0), Shows(name, -1));
            if (!(own && previous) && (own || previous || atom != LinkAtom.HA))
            {
                var (where, remedy) =
                    own ? ("the residue before each amide", Remedies[atom].Previous)
                    : previous ? ("each amide's own residue", Remedies[atom].Own)
                    : ("any residue", $"{Remedies[atom].Own} with {Remedies[atom].Previous}");
                var matters = linking.Count == 1 && atom != LinkAtom.HA;
                yield return new(
                    null,
                    Name,
                    matters ? Warning : Information,
                    $"No list shows {name} of {where}, so {name} gives no links.",
                    matters
                        ? $"One linking atom leaves many links ambiguous. Add {remedy}."
                        : $"If too much stays in doubt, add {remedy}."
                );
            }
        }
    }
}
