using NmrAssign.Methods.Garant;
using NmrAssign.Results;

namespace NmrAssign.Methods;

/// <summary>Runs a method by the name that a project gives it, with its standard settings.</summary>
internal static class MethodCatalog
{
    public static Assignment Assign(string method, AssignmentRequest request) => method switch
    {
        Bayesian.BayesianEngine.Name => DefaultMethod.Assign(request),
        Evolution.Name => Evolution.Assign(request, new GarantSettings()),
        _ => throw new NmrDataException($"The method {method} is not known."),
    };
}
