using NmrAssign.Results;

namespace NmrAssign.Methods;

/// <summary>Runs a method by the name that a project gives it, with its standard settings.</summary>
internal static class MethodCatalog
{
    /// <summary>MBA2's exhaustive search may not end by itself.</summary>
    public static readonly TimeSpan MbaTimeLimit = TimeSpan.FromSeconds(10);

    public static TimeSpan? TimeLimitOf(string method) => method == "Mba" ? MbaTimeLimit : null;

    public static Assignment Assign(string method, AssignmentRequest request) => method switch
    {
        "Bayesian" => DefaultMethod.Assign(request),
        "Garant" => Garant.Evolution.Assign(request, new()),
        "Match" => Match.MatchEngine.Assign(request, new()),
        "AutoAssign" => AutoAssign.AutoAssignEngine.Assign(request, new()),
        "Gana" => Gana.GanaEngine.Assign(request, new()),
        "Mba" => Mba.MbaEngine.Assign(request, new()),
        _ => throw new NmrDataException($"The method {method} is not known."),
    };
}
