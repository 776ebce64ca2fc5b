namespace NmrAssign.Engines.Published.Mba;

/// <summary>What one residue adds to the log posterior, given the spin systems at it and at the next.</summary>
/// <param name="Align">The log of the multivariate normal factor of equation 1.</param>
/// <param name="Match">The log of its Cauchy factors.</param>
/// <param name="Distance">The squared Mahalanobis distance of the residue's shifts.</param>
/// <param name="Dimensions">How many atoms that distance is over.</param>
/// <param name="Explained">How many observed shifts the residue takes out of the noise.</param>
/// <param name="HasStrayCB">Whether a Gly was given a CB, which then stays noise.</param>
internal readonly record struct ResidueTerm(
    double Align,
    double Match,
    double Distance,
    int Dimensions,
    int Explained,
    bool HasStrayCB
);
