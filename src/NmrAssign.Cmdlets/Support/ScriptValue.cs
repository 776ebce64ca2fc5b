using System.Globalization;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Reads the loosely typed values that a script passes.</summary>
internal static class ScriptValue
{
    /// <summary>
    /// The object inside a PSObject. Also restores an object that was deserialized before the module was loaded.
    /// </summary>
    public static object? Unwrap(object? value)
    {
        if (value is not PSObject wrapper)
        {
            return value;
        }

        return SavedObjectConverter.Restore(wrapper) ?? wrapper.BaseObject;
    }

    /// <summary>The same text in every culture; empty for null.</summary>
    public static string AsText(object? value) => Convert.ToString(Unwrap(value), CultureInfo.InvariantCulture) ?? "";
}
