namespace FitStatistics;

/// <summary>
/// Isotope shifts of CA and CB in a perdeuterated protein. The training entries do not record their labelling and were
/// re-referenced, so these come from the additive model of Venters et al., J. Mol. Biol. 264, 1101 (1996).
/// </summary>
internal static class Deuteration
{
    private const double OneBond = -0.29;
    private const double TwoBonds = -0.13;
    private const double ThreeBonds = -0.07;

    public static (double CA, double CB) IsotopeShift(char type)
    {
        // Deuterons on the alpha, beta, gamma and delta carbons.
        var (alpha, beta, gamma, delta) = type switch
        {
            'G' => (2, 0, 0, 0),
            'A' => (1, 3, 0, 0),
            'V' => (1, 1, 6, 0),
            'T' => (1, 1, 3, 0),
            'I' => (1, 1, 5, 3),
            'L' => (1, 2, 1, 6),
            'K' or 'R' or 'P' => (1, 2, 2, 2),
            'E' or 'Q' or 'M' => (1, 2, 2, 0),
            _ => (1, 2, 0, 0),
        };
        return (
            (alpha * OneBond) + (beta * TwoBonds) + (gamma * ThreeBonds),
            type == 'G' ? 0 : (beta * OneBond) + ((alpha + gamma) * TwoBonds) + (delta * ThreeBonds)
        );
    }
}
