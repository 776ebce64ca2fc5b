namespace NmrAssign.Proteins;

/// <summary>One residue's linking shifts in ppm, as one amide sees them; NaN where unseen.</summary>
/// <param name="Blurred">The mask of the atoms that were read from a peak that merges two signals.</param>
internal readonly record struct LinkShifts(double CA, double CB, double C, double HA, int Blurred = 0)
{
    public static readonly LinkShifts None = new(double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>A bit for each <see cref="LinkAtom"/> that is seen.</summary>
    public int Mask =>
        (double.IsNaN(CA) ? 0 : 1 << LinkAtom.CA)
        | (double.IsNaN(CB) ? 0 : 1 << LinkAtom.CB)
        | (double.IsNaN(C) ? 0 : 1 << LinkAtom.C)
        | (double.IsNaN(HA) ? 0 : 1 << LinkAtom.HA);

    public double this[int atom] =>
        atom switch
        {
            LinkAtom.CA => CA,
            LinkAtom.CB => CB,
            LinkAtom.C => C,
            _ => HA,
        };

    /// <summary>Asks for the shift of each <see cref="LinkAtom"/> in turn.</summary>
    public static LinkShifts Of(Func<int, double> shift) =>
        new(shift(LinkAtom.CA), shift(LinkAtom.CB), shift(LinkAtom.C), shift(LinkAtom.HA));

    public bool Has(int atom) => !double.IsNaN(this[atom]);

    /// <summary>A copy with one atom's shift replaced.</summary>
    public LinkShifts With(int atom, double shift, bool blurred = false)
    {
        var bit = 1 << atom;
        return new LinkShifts(
            atom == LinkAtom.CA ? shift : CA,
            atom == LinkAtom.CB ? shift : CB,
            atom == LinkAtom.C ? shift : C,
            atom == LinkAtom.HA ? shift : HA,
            blurred ? Blurred | bit : Blurred & ~bit
        );
    }

    /// <summary>A copy in which the atoms that are unseen are taken from another sighting.</summary>
    public LinkShifts Or(LinkShifts other)
    {
        var own = this;
        return Of(atom => own.Has(atom) ? own[atom] : other[atom]);
    }

    /// <summary>A copy in which the atoms outside the mask are unseen.</summary>
    public LinkShifts Only(int mask) =>
        new(
            LinkAtom.In(mask, LinkAtom.CA) ? CA : double.NaN,
            LinkAtom.In(mask, LinkAtom.CB) ? CB : double.NaN,
            LinkAtom.In(mask, LinkAtom.C) ? C : double.NaN,
            LinkAtom.In(mask, LinkAtom.HA) ? HA : double.NaN,
            Blurred & mask
        );
}
