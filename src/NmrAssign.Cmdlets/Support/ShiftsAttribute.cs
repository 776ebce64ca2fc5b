using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Takes an assignment in place of its shifts.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ShiftsAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        ScriptValue.Unwrap(inputData) is Assignment assignment ? assignment.Shifts.ToArray() : inputData;
}
