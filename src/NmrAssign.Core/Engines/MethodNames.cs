namespace NmrAssign.Engines;

/// <summary>The names by which a user asks for a method or for its score.</summary>
internal static class MethodNames
{
    public const string Bayesian = "Bayesian";
    public const string Garant = "Garant";
    public const string Match = "Match";
    public const string AutoAssign = "AutoAssign";
    public const string Gana = "Gana";
    public const string Mba = "Mba";
}
