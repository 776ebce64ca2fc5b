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

    /// <summary>The limit where the user sets none; null for a method that ends by itself.</summary>
    public static TimeSpan? TimeLimitOf(string method) => method == MethodNames.Mba ? MbaTimeLimit : null;

    public static Assignment Assign(string method, AssignmentRequest request) =>
        method switch
        {
            MethodNames.Bayesian => DefaultEngine.Assign(request),
            MethodNames.Garant => GarantEngine.Assign(request, new()),
            MethodNames.Match => MatchEngine.Assign(request, new()),
            MethodNames.AutoAssign => AutoAssignEngine.Assign(request, new()),
            MethodNames.Gana => GanaEngine.Assign(request, new()),
            MethodNames.Mba => MbaEngine.Assign(request, new()),
            _ => throw new NmrDataException($"The method {method} is not known."),
        };
}
