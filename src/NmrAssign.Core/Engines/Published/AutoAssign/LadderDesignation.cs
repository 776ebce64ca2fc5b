using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;
using NmrAssign.Statistics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// Designates a GS's CA- and CO-ladders from its peaks, by the redundancy between spectra and by intensity.
/// Deviation: the paper's filters are written for its nine spectra. Here they are counts of peaks that speak against a
/// designation, for any set of spectra; a rung is designated when all designations that remain agree on it.
/// </summary>
internal sealed class LadderDesignation(
    IReadOnlyList<StripList> lists,
    ResidueTypes types,
    AutoAssignSettings settings,
    CarbonOffset offset
)
{
    /// <summary>Beyond this doubt, not even stage 3 considers ladders.</summary>
    public const double MostDoubt = 1.8;

    private const int MostOptions = 60;
    private const int MostValues = 7;

    /// <summary>Rarer pathways are leaks.</summary>
    private const double LeastPathway = 0.25;

    // What speaks against a designation, in peaks.
    private const double EmptyRung = 0.9;
    private const double AbsentPeak = 0.4;
    private const double AbsentSequentialEcho = 0.1;
    private const double Degenerate = 0.8;
    private const double Borrowed = 0.5;
    private const double WeakerThanEcho = 0.6;

    private static readonly int[][] Families =
    [
        [LinkAtom.CA, LinkAtom.CB],
        [LinkAtom.C],
        [LinkAtom.HA],
    ];

    private readonly Channel[] channels =
    [
        .. lists.SelectMany(list => list.Channels).Where(channel => channel.Pathway.Probability >= LeastPathway),
    ];
    private readonly Dictionary<StripList, int> alphaSigns = lists.ToDictionary(
        list => list,
        list => AlphaSign(list, offset)
    );

    public int ExpectedPeaks => channels.Length;

    /// <summary>For a row of a table: its readings, and the first without one of its rungs.</summary>
    public static List<Ladders> Designate(SpinSystem given, CarbonOffset offset)
    {
        var (own, previous) = (given.Own, given.Previous);
        var atoms = Enumerable.Range(0, LinkAtom.Count).ToList();
        return Best(
            given
                .Readings.Select(reading =>
                    (
                        reading.Own,
                        reading.Previous,
                        Math.Log((given.Readings[0].Probability + 1e-9) / (reading.Probability + 1e-9)) / 4
                    )
                )
                .Concat(atoms.Where(own.Has).Select(atom => (own.With(atom, double.NaN), previous, 1.0)))
                .Concat(atoms.Where(previous.Has).Select(atom => (own, previous.With(atom, double.NaN), 1.0))),
            offset
        );
    }

    public List<Ladders> Designate(GenericSpinSystem system) =>
        Best(
            Families
                .Select(family => Needed(family, Designate(system, family)))
                .Aggregate(
                    (left, right) =>
                        [
                            .. left.SelectMany(first =>
                                right.Select(second =>
                                    (Merge(first.CA, second.CA), Merge(first.CO, second.CO), first.Doubt + second.Doubt)
                                )
                            ),
                        ]
                ),
            offset
        );

    /// <summary>The peaks that show some rung of these ladders.</summary>
    public IEnumerable<(StripPeak Peak, RelativeAtom Atom)> Peaks(
        GenericSpinSystem system,
        LinkShifts ca,
        LinkShifts co
    ) =>
        from item in system.Peaks
        from channel in item.Peak.List.Channels
        where Shows(channel, item.Peak, (channel.IsPrevious ? co : ca)[channel.Atom])
        select (item.Peak, new RelativeAtom(LinkAtom.Names[channel.Atom], channel.IsPrevious ? -1 : 0));

    private static LinkShifts Merge(LinkShifts first, LinkShifts second) =>
        LinkShifts.Of(atom => first.Has(atom) ? first[atom] : second[atom]);

    private static List<Ladders> Best(
        IEnumerable<(LinkShifts CA, LinkShifts CO, double Doubt)> options,
        CarbonOffset offset
    )
    {
        // Either amide may show either HA of a Gly.
        LinkShifts Matchable(LinkShifts ladder) =>
            Channel.IsGlycine(ladder, offset) ? ladder with { HA = double.NaN } : ladder;
        return
        [
            .. Fewest([
                    .. options
                        .GroupBy(option => (CA: Matchable(option.CA), CO: Matchable(option.CO)), option => option.Doubt)
                        .Select(same => (same.Key.CA, same.Key.CO, same.Min())),
                ])
                .Select(option => new Ladders(option.CA, option.CO, option.Doubt)),
        ];
    }

    private static List<(LinkShifts CA, LinkShifts CO, double Doubt)> Fewest(
        List<(LinkShifts CA, LinkShifts CO, double Doubt)> options
    )
    {
        var least = options.Min(option => option.Doubt);
        return
        [
            .. options
                .Where(option => option.Doubt - least <= MostDoubt)
                .OrderBy(option => option.Doubt)
                .Take(MostOptions)
                .Select(option => (option.CA, option.CO, option.Doubt - least)),
        ];
    }

    /// <summary>The sign of CA in a list whose CB has the other; 0 where the signs tell nothing.</summary>
    private static int AlphaSign(StripList list, CarbonOffset offset)
    {
        double Mean(double low, double high) =>
            list
                .Peaks.Where(peak => peak.X - offset.Aliphatic > low && peak.X - offset.Aliphatic < high)
                .Select(peak => (double)peak.Sign)
                .DefaultIfEmpty()
                .Average();
        var (alpha, beta) = (Mean(50, 60), Mean(15, 42));
        return alpha * beta < -0.25 ? Math.Sign(alpha) : 0;
    }

    /// <summary>A rung that only one ladder can have links nothing, so it is designated now or never.</summary>
    private List<(LinkShifts CA, LinkShifts CO, double Doubt)> Needed(
        int[] family,
        List<(LinkShifts CA, LinkShifts CO, double Doubt)> options
    ) =>
        channels
            .Where(channel => family.Contains(channel.Atom))
            .Select(channel => channel.IsPrevious)
            .Distinct()
            .Count() == 2
            ? options
        : options.Skip(1).Any(option => option.Doubt < Ladders.Undecided / 3) ? [(LinkShifts.None, LinkShifts.None, 0)]
        : [options[0]];

    private bool SignFits(Channel channel, StripPeak peak) =>
        peak.Sign * alphaSigns[peak.List] == 0
        || (
            channel.Atom == LinkAtom.CA
                ? peak.Sign == alphaSigns[peak.List] || channel.LooksLikeGlycine(peak.X, offset)
                : peak.Sign != alphaSigns[peak.List]
        );

    private bool Shows(Channel channel, StripPeak peak, double shift) =>
        Math.Abs(Numbers.Wrap(peak.X - shift, peak.List.X!.Sweep)) <= settings.Tolerance[channel.Atom] * 0.6
        && SignFits(channel, peak);

    private List<(LinkShifts CA, LinkShifts CO, double Doubt)> Designate(GenericSpinSystem system, int[] family)
    {
        // The intensity filter: a peak far below the tallest of its strip may well be spurious.
        var mine = system.Peaks.Where(item => family.Contains(item.Peak.List.Channels[0].Atom)).ToList();
        var peaks = mine.Select(item =>
            {
                var tallest = mine.Where(other => other.Peak.List == item.Peak.List && other.Claim >= item.Claim)
                    .Max(other => other.Peak.LogHeight);
                var weight = item.Peak.Sign == 0 ? 1 : Math.Min(1, 0.2 + (2 * Math.Exp(item.Peak.LogHeight - tallest)));
                return new Evidence(item.Peak, weight * item.Claim * (item.Peak.List.Bystanders.Length > 0 ? 0.3 : 1));
            })
            .OrderByDescending(item => item.Weight)
            .Take(64)
            .ToList();

        List<Half> Ladder(bool previous) =>
            family
                .Aggregate<int, List<Half>>([new(LinkShifts.None, 0, 0, [])], (halves, atom) =>
                {
                    var rungs = Rungs(peaks, atom, previous);
                    return
                    [
                        .. halves.SelectMany(half =>
                            rungs.Select(rung => new Half(
                                Merge(half.Shifts, rung.Shifts),
                                half.Doubt + rung.Doubt + ((rung.Used & half.Used) == 0 ? 0 : EmptyRung),
                                half.Used | rung.Used,
                                [.. half.Shown, .. rung.Shown]
                            ))
                        ),
                    ];
                })
                .ConvertAll(half =>
                    half with
                    {
                        Doubt = half.Doubt + types.Strangeness(half.Shifts) - Glycine(half.Shifts, previous),
                    }
                );

        var sequential = Ladder(previous: true);
        return Fewest([
            .. Ladder(previous: false)
                .SelectMany(own =>
                    sequential.Select(before =>
                    {
                        var doubt = own.Doubt + before.Doubt;
                        for (var k = 0; k < peaks.Count; k++)
                        {
                            doubt += (((own.Used | before.Used) >> k) & 1) == 0 ? peaks[k].Weight : 0;
                        }

                        return (own.Shifts, before.Shifts, doubt + SequentialFilter(own, before));
                    })
                ),
        ]);
    }

    /// <summary>Where a list shows both residues, the own peak is a different one, and the taller.</summary>
    private double SequentialFilter(Half own, Half before) =>
        ((own.Used & before.Used) != 0 ? Degenerate : 0)
        + before.Shown.Sum(echo =>
            own.Shown.Any(mine =>
                mine.Atom == echo.Atom && mine.Peak.List == echo.Peak.List && mine.Peak.LogHeight < echo.Peak.LogHeight
            )
                ? WeakerThanEcho
            : own.Shifts.Has(echo.Atom)
            || Channel.IsGlycine(own.Shifts, offset)
            || before.Shown.Any(other =>
                other.Atom == echo.Atom && other.Peak.List.Channels.All(channel => channel.IsPrevious)
            )
                ? 0
            : WeakerThanEcho
        );

    /// <summary>A Gly's missing CB is no fault.</summary>
    private double Glycine(LinkShifts ladder, bool previous) =>
        Channel.IsGlycine(ladder, offset)
        && channels.Any(channel => channel.Atom == LinkAtom.CB && channel.IsPrevious == previous)
            ? EmptyRung
            : 0;

    /// <summary>The values that one rung may take, and none.</summary>
    private List<Half> Rungs(List<Evidence> peaks, int atom, bool previous)
    {
        var showing = channels.Where(channel => channel.Atom == atom && channel.IsPrevious == previous).ToList();
        bool IsEcho(Channel channel) => previous && channel.List.Channels.Any(other => !other.IsPrevious);
        var rungs = new List<Half>
        {
            new(
                LinkShifts.None,
                showing.Count == 0 ? 0
                    : showing.All(IsEcho) ? EmptyRung / 2
                    : EmptyRung,
                0,
                []
            ),
        };
        var values = peaks.SelectMany(item =>
            showing
                .Where(channel => channel.List == item.Peak.List && SignFits(channel, item.Peak))
                .SelectMany(channel =>
                    channel
                        .Shifts(item.Peak, offset)
                        .Where(shift => ResidueTypes.InRange(atom, shift - offset.Of(atom)))
                )
        );
        foreach (var value in values.TakeWhile(_ => rungs.Count <= MostValues))
        {
            var found = showing
                .Select(channel =>
                    (
                        Channel: channel,
                        Item: peaks
                            .Where(item => item.Peak.List == channel.List && Shows(channel, item.Peak, value))
                            .Best(item => -Math.Abs(item.Peak.X - value))
                    )
                )
                .ToList();
            var seen = found.Where(use => use.Item is not null).ToList();
            var used = seen.Aggregate(0UL, (bits, use) => bits | (1UL << peaks.IndexOf(use.Item!)));
            if (rungs.All(rung => rung.Used != used))
            {
                // An echo is weak and often merged with the own peak, so it gives the value only where nothing else does.
                var best = seen.Where(use => !IsEcho(use.Channel) || seen.All(other => IsEcho(other.Channel)));
                rungs.Add(
                    new Half(
                        LinkShifts.None.With(
                            atom,
                            value
                                + best.Average(use => Numbers.Wrap(use.Item!.Peak.X - value, use.Channel.List.X!.Sweep))
                        ),
                        found.Sum(use =>
                            use.Item is not null ? 0
                            : IsEcho(use.Channel) ? AbsentSequentialEcho
                            : AbsentPeak
                        )
                            + (
                                seen.All(use => use.Item!.Weight <= SpinSystemCompilation.TakenClaim)
                                    ? EmptyRung + Borrowed
                                    : 0
                            ),
                        used,
                        [.. seen.Select(use => (atom, use.Item!.Peak))]
                    )
                );
            }
        }

        return rungs;
    }

    private sealed record Evidence(StripPeak Peak, double Weight);

    /// <summary>Some rungs of one ladder.</summary>
    /// <param name="Used">A bit for each peak that they explain.</param>
    private sealed record Half(LinkShifts Shifts, double Doubt, ulong Used, (int Atom, StripPeak Peak)[] Shown);
}
