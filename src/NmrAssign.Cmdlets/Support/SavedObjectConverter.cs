using System.ComponentModel;
using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;

namespace NmrAssign.Cmdlets;

/// <summary>Carries objects through Export-Clixml, jobs and remoting, as JSON in a hidden property. Public only because type data must name it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SavedObjectConverter : PSTypeConverter
{
    private const string Property = "NmrAssignData";

    public static string Save(PSObject source) => ObjectWriter.Write(source.BaseObject, keyed: true);

    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        SavedText(sourceValue) is not null
        && sourceValue.TypeNames.Contains($"Deserialized.{destinationType.FullName}");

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
            foreach (
                var note in sourceValue
                    .Properties.OfType<PSNoteProperty>()
                    .Where(note => restored.Properties[note.Name] is null)
            )
            {
                restored.Properties.Add(note);
            }

            return restored.BaseObject;
        }
        catch (NmrDataException error)
        {
            throw new PSInvalidCastException(error.Message, error);
        }
    }

    public override bool CanConvertFrom(object sourceValue, Type destinationType) =>
        CanConvertFrom(PSObject.AsPSObject(sourceValue), destinationType);

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => ConvertFrom(PSObject.AsPSObject(sourceValue), destinationType, formatProvider, ignoreCase);

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    /// <summary>Null for anything but a deserialized object of ours.</summary>
    internal static object? Restore(PSObject source) =>
        SavedText(source) is { } text
            ? SavedFile.Read(new TextFile("the serialized object", text, _ => { }), keyed: true)
            : null;

    private static string? SavedText(PSObject? source) =>
        source?.BaseObject is PSCustomObject ? source.Properties[Property]?.Value as string : null;
}
