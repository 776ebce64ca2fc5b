using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace NmrAssign.Formats.Report;

/// <summary>Writes JSON that is safe inside a script element, whatever text the user's files hold.</summary>
internal static class ReportJson
{
    private static readonly JsonSerializerOptions Options = new()
    {
        // This encoder escapes <, >, & and all beyond ASCII, so no text can end the element or open a comment.
        Encoder = JavaScriptEncoder.Default,
        Converters = { new ShortNumberConverter() },
    };

    public static string Write(object value) => JsonSerializer.Serialize(value, Options);

    /// <summary>Seven digits keep the page small. NaN and the infinities, which JSON lacks, become null.</summary>
    private sealed class ShortNumberConverter : JsonConverter<double>
    {
        public override double Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
        {
            if (double.IsNaN(value) || double.IsInfinity(value))
            {
                writer.WriteNullValue();
            }
            else
            {
                writer.WriteRawValue(PortableNumbers.Rounded(value, "G7"));
            }
        }
    }
}
