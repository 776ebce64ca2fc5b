using NmrAssign.Engines.Default;
using NmrAssign.Engines.Published.AutoAssign;
using NmrAssign.Engines.Published.Gana;
using NmrAssign.Engines.Published.Garant;
using NmrAssign.Engines.Published.Match;
using NmrAssign.Engines.Published.Mba;
using NmrAssign.Results;

namespace NmrAssign.Engines;

/// <summary>Runs a method by the name that a project gives it, with its standard settings.</summary>
internal static class MethodCatalog
{
    /// <summary>MBA2's exhaustive search may not end by itself.</summary>
    public static readonly TimeSpan MbaTimeLimit = TimeSpan.FromSeconds(10);

    public static TimeSpan? TimeLimitOf(string method) => method == "Mba" ? MbaTimeLimit : null;

    public static Assignment Assign(string method, AssignmentRequest request) =>
        method switch
        {
            "Bayesian" => DefaultEngine.Assign(request),
            "Garant" => Evolution.Assign(request, new()),
            "Match" => MatchEngine.Assign(request, new()),
            "AutoAssign" => AutoAssignEngine.Assign(request, new()),
            "Gana" => GanaEngine.Assign(request, new()),
            "Mba" => MbaEngine.Assign(request, new()),
            _ => throw new NmrDataException($"The method {method} is not known."),
        };
}
