using System.Globalization;

namespace NmrAssign;

/// <summary>
/// Writes numbers alike in every culture and runtime. .NET Framework rounds the first 15 digits and drops the sign of
/// a zero, while .NET rounds the exact binary value and keeps it.
/// </summary>
internal sealed class PortableNumbers : IFormatProvider, ICustomFormatter
{
    /// <summary>Moves a number that lies halfway between two roundings away from zero, and changes no other.</summary>
    private const double TieBreaker = 1 + 1e-12;

    /// <summary>For composite formats and interpolated strings.</summary>
    public static PortableNumbers Provider { get; } = new();

    public static string Rounded(double number, string format)
    {
        var text = (number * TieBreaker).ToString(format, CultureInfo.InvariantCulture);
        var isZero = text.All(symbol => symbol is '-' or '+' or '0' or '.');
        return isZero ? 0.0.ToString(format, CultureInfo.InvariantCulture) : text;
    }

    /// <summary>
    /// With up to 15 digits if they give the same number back, else with 17: the runtimes differ in the 16th. The
    /// number must be finite.
    /// </summary>
    public static string Exact(double number)
    {
        if (number == 0)
        {
            return "0";
        }

        var brief = number.ToString("G15", CultureInfo.InvariantCulture);
        var isRead = double.TryParse(brief, NumberStyles.Float, CultureInfo.InvariantCulture, out var read);
        return isRead && read == number ? brief : number.ToString("G17", CultureInfo.InvariantCulture);
    }

    public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

    public string Format(string? format, object? arg, IFormatProvider? formatProvider) =>
        arg switch
        {
            double number when !string.IsNullOrEmpty(format) => Rounded(number, format!),
            double number when !double.IsNaN(number) && !double.IsInfinity(number) => Exact(number),
            IFormattable other => other.ToString(format, CultureInfo.InvariantCulture),
            _ => arg?.ToString() ?? "",
        };
}
