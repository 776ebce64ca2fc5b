using System.Numerics;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>A set of sequence positions, as one bit for each. The default value is the empty set.</summary>
internal readonly record struct SiteSet(BigInteger Bits)
{
    public static SiteSet Empty => default;

    public bool IsEmpty => Bits.IsZero;

    /// <summary>Null unless there is exactly one.</summary>
    public int? OnlySite => Bits.IsPowerOfTwo ? (int)Math.Round(BigInteger.Log(Bits, 2)) : null;

    public static SiteSet operator |(SiteSet first, SiteSet second) => new(first.Bits | second.Bits);

    public static SiteSet operator &(SiteSet first, SiteSet second) => new(first.Bits & second.Bits);

    public static SiteSet Of(int site) => new(BigInteger.One << site);

    public static SiteSet Of(IEnumerable<int> sites) => sites.Aggregate(Empty, (set, site) => set | Of(site));

    public bool Contains(int site) => !(Bits >> site).IsEven;

    public bool Overlaps(SiteSet other) => !(this & other).IsEmpty;

    /// <summary>The site after each of these.</summary>
    public SiteSet Following() => new(Bits << 1);

    /// <summary>The site before each of these.</summary>
    public SiteSet Preceding() => new(Bits >> 1);

    public Enumerator GetEnumerator() => new(Bits.ToByteArray());

    /// <summary>Gives the sites in rising order.</summary>
    public struct Enumerator(byte[] bytes)
    {
        private const int BitsPerByte = 8;

        public int Current { get; private set; } = -1;

        public bool MoveNext()
        {
            var site = Current + 1;
            while (site < bytes.Length * BitsPerByte)
            {
                var bit = site % BitsPerByte;
                var restOfByte = bytes[site / BitsPerByte] >> bit;
                if ((restOfByte & 1) != 0)
                {
                    Current = site;
                    return true;
                }

                site += restOfByte == 0 ? BitsPerByte - bit : 1;
            }

            return false;
        }
    }
}
