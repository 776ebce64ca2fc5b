using System.Globalization;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Takes a plain number as seconds; PowerShell would take it as ticks or days.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SecondsAttribute : ArgumentTransformationAttribute
{
    /// <summary>Longer limits are cut to this, some 30 years, so that they fit a TimeSpan.</summary>
    private const double MostSeconds = 1e9;

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        if (ScriptValue.Unwrap(inputData) is not { } value)
        {
            return null;
        }

        if (
            !double.TryParse(
                ScriptValue.AsText(value),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var seconds
            )
        )
        {
            seconds = LanguagePrimitives.ConvertTo<TimeSpan>(value).TotalSeconds;
        }

        if (seconds is <= 0 or double.NaN)
        {
            throw new ArgumentTransformationMetadataException("A time limit must be above zero.");
        }

        return TimeSpan.FromSeconds(Math.Min(seconds, MostSeconds));
    }
}
