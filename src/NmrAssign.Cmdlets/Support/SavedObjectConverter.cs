using System.ComponentModel;
using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;

namespace NmrAssign.Cmdlets;

/// <summary>
/// Carries objects through Export-Clixml, jobs and remoting, as JSON in a hidden property. Public only because type
/// data must name it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SavedObjectConverter : PSTypeConverter
{
    private const string HiddenProperty = "NmrAssignData";

    /// <summary>The value of the hidden property: the object and all that it refers to, as JSON.</summary>
    public static string Save(PSObject source) => ObjectWriter.Write(source.BaseObject, keyed: true);

    /// <inheritdoc/>
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        SavedText(sourceValue) is not null
        && sourceValue.TypeNames.Contains($"Deserialized.{destinationType.FullName}");

    /// <inheritdoc/>
    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    )
    {
        try
        {
            var restored = PSObject.AsPSObject(Restore(sourceValue));
            CopyNotes(sourceValue, restored);
            return restored.BaseObject;
        }
        catch (NmrDataException error)
        {
            throw new PSInvalidCastException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    /// <inheritdoc/>
    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    /// <inheritdoc/>
    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    /// <inheritdoc/>
    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>Null for anything but a deserialized object of ours.</summary>
    internal static object? Restore(PSObject source)
    {
        if (SavedText(source) is not { } text)
        {
            return null;
        }

        var file = new TextFile("the serialized object", text, _ => { });
        return SavedFile.Read(file, keyed: true);
    }

    private static string? SavedText(PSObject? source) =>
        source?.BaseObject is PSCustomObject ? source.Properties[HiddenProperty]?.Value as string : null;

    /// <summary>Keeps what a script has attached with Add-Member.</summary>
    private static void CopyNotes(PSObject source, PSObject restored)
    {
        foreach (var note in source.Properties.OfType<PSNoteProperty>())
        {
            if (restored.Properties[note.Name] is null)
            {
                restored.Properties.Add(note);
            }
        }
    }
}
