namespace NmrAssign.Checks;

/// <summary>The shares of a list's CA peaks and of its CB peaks that are positive.</summary>
internal readonly record struct SignShares(double CA, double CB)
{
    /// <summary>The share of peaks that may have the other sign before the signs count as mixed.</summary>
    public const double ExceptionShare = 0.2;

    /// <summary>Whether the sign tells CA from CB.</summary>
    public bool AreOpposite => Math.Abs(CA - CB) > 1 - (2 * ExceptionShare);
}
