using System.Collections;
using System.Globalization;
using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Takes a plain number as seconds; PowerShell would take it as ticks or days.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SecondsAttribute : ArgumentTransformationAttribute
{
    private const double Longest = 1e9;

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (PipelineInput.Unwrap(inputData) is not { } value)
        {
            return null;
        }

        var seconds = double.TryParse(
            Convert.ToString(value, CultureInfo.InvariantCulture),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : LanguagePrimitives.ConvertTo<TimeSpan>(value).TotalSeconds;
        return seconds > 0
            ? TimeSpan.FromSeconds(Math.Min(seconds, Longest))
            : throw new ArgumentTransformationMetadataException("A time limit must be above zero.");
    }
}

/// <summary>Takes a built-in experiment's name in place of its definition.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ExperimentNameAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            return PipelineInput.Unwrap(inputData) switch
            {
                string name => ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn),
                IEnumerable many => many.Cast<object>().Select(item => Transform(engineIntrinsics, item)).ToArray(),
                var other => other,
            };
        }
        catch (NmrDataException error)
        {
            throw new ArgumentTransformationMetadataException(error.Message, error);
        }
    }
}

/// <summary>Takes an assignment in place of its shifts.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ShiftsAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PipelineInput.Unwrap(inputData) is Assignment assignment ? assignment.Shifts.ToArray() : inputData;
}
