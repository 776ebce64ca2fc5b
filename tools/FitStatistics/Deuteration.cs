namespace FitStatistics;

/// <summary>
/// Isotope shifts of CA and CB in a perdeuterated protein. The training entries do not record their labelling and were
/// re-referenced, so these come from the additive model of Venters et al., J. Mol. Biol. 264, 1101 (1996).
/// </summary>
internal static class Deuteration
{
    // In ppm for each deuteron, by the number of bonds to it.
    private const double OneBond = -0.29;
    private const double TwoBonds = -0.13;
    private const double ThreeBonds = -0.07;

    private static readonly Deuterons Methylene = new(Alpha: 1, Beta: 2);

    /// <summary>The types that have other deuterons than just those of CA and a β methylene.</summary>
    private static readonly Dictionary<char, Deuterons> OtherTypes = new()
    {
        ['G'] = new(Alpha: 2),
        ['A'] = new(Alpha: 1, Beta: 3),
        ['V'] = new(Alpha: 1, Beta: 1, Gamma: 6),
        ['T'] = new(Alpha: 1, Beta: 1, Gamma: 3),
        ['I'] = new(Alpha: 1, Beta: 1, Gamma: 5, Delta: 3),
        ['L'] = new(Alpha: 1, Beta: 2, Gamma: 1, Delta: 6),
        ['K'] = new(Alpha: 1, Beta: 2, Gamma: 2, Delta: 2),
        ['R'] = new(Alpha: 1, Beta: 2, Gamma: 2, Delta: 2),
        ['P'] = new(Alpha: 1, Beta: 2, Gamma: 2, Delta: 2),
        ['E'] = new(Alpha: 1, Beta: 2, Gamma: 2),
        ['Q'] = new(Alpha: 1, Beta: 2, Gamma: 2),
        ['M'] = new(Alpha: 1, Beta: 2, Gamma: 2),
    };

    public static (double CA, double CB) IsotopeShift(char type)
    {
        var (alpha, beta, gamma, delta) = OtherTypes.GetValueOrDefault(type, Methylene);
        var ofCA = (alpha * OneBond) + (beta * TwoBonds) + (gamma * ThreeBonds);
        var ofCB = (beta * OneBond) + ((alpha + gamma) * TwoBonds) + (delta * ThreeBonds);
        return (ofCA, type == Codes.Glycine ? 0 : ofCB);
    }

    /// <summary>How many deuterons the carbons at each place of a residue carry.</summary>
    private sealed record Deuterons(int Alpha, int Beta = 0, int Gamma = 0, int Delta = 0);
}
