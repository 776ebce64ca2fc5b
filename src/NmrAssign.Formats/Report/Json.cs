using System.Collections;
using System.Globalization;
using System.Text;

namespace NmrAssign.Formats.Report;

/// <summary>Writes JSON that is safe inside a script element. Objects are anonymous types or dictionaries.</summary>
internal static class Json
{
    public static string Write(object? value) => new StringBuilder().Value(value).ToString();

    private static StringBuilder Value(this StringBuilder json, object? value) =>
        value switch
        {
            null or double.NaN or double.PositiveInfinity or double.NegativeInfinity => json.Append("null"),
            bool truth => json.Append(truth ? "true" : "false"),
            int number => json.Append(number.ToString(CultureInfo.InvariantCulture)),
            double number => json.Append(number.ToString("G7", CultureInfo.InvariantCulture)),
            string or char => json.Quoted(value.ToString()!),
            IDictionary map => json.Members(map.Keys.Cast<string>().Select(key => (key, (object?)map[key]))),
            IEnumerable items => json.Joined('[', items.Cast<object?>(), item => json.Value(item), ']'),
            _ => json.Members(
                value
                    .GetType()
                    .GetProperties()
                    .OrderBy(property => property.MetadataToken)
                    .Select(property => (property.Name, (object?)property.GetValue(value)))
            ),
        };

    private static StringBuilder Members(this StringBuilder json, IEnumerable<(string Name, object? Value)> members) =>
        json.Joined('{', members, member => json.Quoted(member.Name).Append(':').Value(member.Value), '}');

    private static StringBuilder Joined<T>(
        this StringBuilder json,
        char open,
        IEnumerable<T> items,
        Action<T> write,
        char close
    )
    {
        var start = json.Append(open).Length;
        foreach (var item in items)
        {
            json.Append(json.Length > start ? "," : "");
            write(item);
        }

        return json.Append(close);
    }

    private static StringBuilder Quoted(this StringBuilder json, string text)
    {
        json.Append('"');
        foreach (var letter in text)
        {
            _ = letter is < ' ' or > '~' or '"' or '\\' or '<' or '>' or '&'
                ? json.Append(Text.Invariant($"\\u{(int)letter:x4}"))
                : json.Append(letter);
        }

        return json.Append('"');
    }
}
