using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>The assignment of a GS: its position in the sequence, the stage that made it, and why.</summary>
internal sealed record Call(int Site, string Stage, string Reason);

/// <summary>A GS: an amide root with its peaks and ladders, and what has been established about it.</summary>
internal sealed class GenericSpinSystem(Amide root)
{
    public Amide Root { get; set; } = root;

    /// <summary>The HSQC and HNCO peaks that define it.</summary>
    public List<StripPeak> RootPeaks { get; } = [];

    public List<ClaimedPeak> Peaks { get; set; } = [];

    /// <summary>Where the input was spin systems, the one that it stands for.</summary>
    public SpinSystem? Given { get; init; }

    /// <summary>About its number of peaks, each counted by its height.</summary>
    public double Strength { get; set; }

    public bool IsSideChain { get; set; }

    /// <summary>Whether it is set aside until stage 4.</summary>
    public bool IsWeak { get; set; }

    /// <summary>The ways to designate its ladders, best first.</summary>
    public IReadOnlyList<Ladders> Options { get; set; } = [];

    /// <summary>The admitted options that still have a site.</summary>
    public List<Ladders> ViableOptions { get; set; } = [];

    /// <summary>If it starts a segment: the CO-ladders that it may have, and where.</summary>
    public List<SegmentEnd> AsSegmentStart { get; set; } = [];

    /// <summary>If it ends one: the same for its CA-ladders.</summary>
    public List<SegmentEnd> AsSegmentEnd { get; set; } = [];

    /// <summary>The GS that is linked to its CO-ladder.</summary>
    public GenericSpinSystem? Before { get; set; }

    /// <summary>The GS that is linked to its CA-ladder.</summary>
    public GenericSpinSystem? After { get; set; }

    /// <summary>Null until it is assigned.</summary>
    public Call? Call { get; set; }

    public bool IsAssigned => Call is not null;

    /// <summary>Of an assigned GS.</summary>
    public int Site => Call!.Site;

    public IEnumerable<Ladders> AdmittedOptions => Options.Where(option => option.IsAdmitted);

    public SiteSet PossibleSites() => ViableOptions.Aggregate(SiteSet.Empty, (sites, option) => sites | option.Sites);

    /// <summary>The linked GSs from this one on.</summary>
    public List<GenericSpinSystem> Onwards()
    {
        var segment = new List<GenericSpinSystem>();
        for (var member = this; member is not null; member = member.After)
        {
            segment.Add(member);
        }

        return segment;
    }

    /// <summary>All GSs that are linked with this one, in order.</summary>
    public List<GenericSpinSystem> Segment() => Before?.Segment() ?? Onwards();
}
