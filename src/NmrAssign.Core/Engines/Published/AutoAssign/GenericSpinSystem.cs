using System.Numerics;
using NmrAssign.Proteins;
using NmrAssign.SpinSystems.Strips;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>One way to designate a GS's CA-ladder (its own residue) and CO-ladder (the residue before).</summary>
/// <param name="doubt">How much worse than the best it fits the GS's peaks, in peaks.</param>
internal sealed class Ladders(LinkShifts ca, LinkShifts co, double doubt)
{
    /// <summary>Ladders within this doubt cannot be told from the best by the peaks alone.</summary>
    public const double Undecided = 0.45;

    /// <summary>The match quality that a peak's worth of doubt costs.</summary>
    public const double DoubtCost = 3;

    public LinkShifts CA { get; } = ca;

    public LinkShifts CO { get; } = co;

    public double Doubt { get; } = doubt;

    /// <summary>Whether matching uses them. Later stages admit more doubtful ones.</summary>
    public bool IsAdmitted { get; set; } = doubt <= Undecided;

    /// <summary>A bit for each site that the residue types and the user allow.</summary>
    public BigInteger TypedSites { get; set; }

    /// <summary>Those that the links and assignments leave.</summary>
    public BigInteger Sites { get; set; }
}

/// <summary>A GS: an amide root with its peaks and ladders, and what has been established about it.</summary>
internal sealed class GenericSpinSystem(Amide root)
{
    public Amide Root { get; set; } = root;

    /// <summary>The HSQC and HNCO peaks that define it.</summary>
    public List<StripPeak> RootPeaks { get; } = [];

    /// <summary>The 3D peaks within tolerance, each with how far it is this GS's: 1 alone, less if shared, 0 if clearly another's.</summary>
    public List<(StripPeak Peak, double Claim)> Peaks { get; set; } = [];

    /// <summary>Where the input was spin systems, the one that it stands for.</summary>
    public SpinSystem? Given { get; init; }

    public double Strength { get; set; }

    public bool IsSideChain { get; set; }

    public bool IsWeak { get; set; }

    /// <summary>Best first.</summary>
    public IReadOnlyList<Ladders> Options { get; set; } = [];

    /// <summary>The options that still have a site.</summary>
    public List<Ladders> Live { get; set; } = [];

    /// <summary>If it starts a segment: the CO-ladders that it may have, and where.</summary>
    public List<SegmentEnd> AsFirst { get; set; } = [];

    /// <summary>If it ends one: the same for its CA-ladders.</summary>
    public List<SegmentEnd> AsLast { get; set; } = [];

    public GenericSpinSystem? Before { get; set; }

    public GenericSpinSystem? After { get; set; }

    /// <summary>Its position in the sequence, once assigned.</summary>
    public int? Site { get; set; }

    public string? Stage { get; set; }

    public string? Reason { get; set; }

    public BigInteger Sites => Live.Aggregate(BigInteger.Zero, (all, option) => all | option.Sites);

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

    public List<GenericSpinSystem> Segment() => Before?.Segment() ?? Onwards();
}
