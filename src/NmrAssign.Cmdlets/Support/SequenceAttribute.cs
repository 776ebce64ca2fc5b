using System.Collections;
using System.Management.Automation;
using System.Runtime.CompilerServices;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>Takes the path of a sequence file in place of the sequence.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class SequenceAttribute : ArgumentTransformationAttribute
{
    /// <summary>An attribute cannot write to the warning stream, so its cmdlet does that later.</summary>
    private static readonly ConditionalWeakTable<object, List<string>> UnwrittenWarnings = new();

    /// <summary>Those from reading a parameter's value, each only once.</summary>
    public static List<string> TakeWarnings(object? value)
    {
        if (value is null || !UnwrittenWarnings.TryGetValue(value, out var warnings))
        {
            return [];
        }

        UnwrittenWarnings.Remove(value);
        return warnings;
    }

    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        ScriptValue.Unwrap(inputData) switch
        {
            string path => Read(engineIntrinsics.SessionState.Path.GetUnresolvedProviderPathFromPSPath(path)),
            FileInfo file => Read(file.FullName),
            IList { Count: 1 } one => Transform(engineIntrinsics, one[0]),
            IList { Count: > 1 } several => throw new ArgumentTransformationMetadataException(
                Text.Invariant(
                    $"One protein is assigned at a time, but {several.Count} sequences were given. Pick one."
                )
            ),
            _ => inputData,
        };

    private static ProteinSequence Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new ArgumentTransformationMetadataException($"There is no sequence file {path}.");
        }

        List<string> warnings = [];
        var sequence = Readers.Sequence(TextFile.Read(path, warnings.Add));
        UnwrittenWarnings.Add(sequence, warnings);
        return sequence;
    }
}
