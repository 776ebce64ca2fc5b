using System.Collections;
using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Takes a built-in experiment's name in place of its definition.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ExperimentNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return Resolve(inputData);
        }
        catch (NmrDataException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }

    private static object? Resolve(object? argument)
    {
        var value = ScriptValue.Unwrap(argument);
        return value switch
        {
            string name => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn),
            IEnumerable many => many.Cast<object>().Select(Resolve).ToArray(),
            _ => value,
        };
    }
}
