using System.Globalization;
using System.Text.RegularExpressions;

namespace NmrAssign.Checks;

/// <summary>A wildcard sorts names as text, which puts step_10 before step_2.</summary>
internal static class SeriesOrder
{
    private static readonly Regex LastNumber = new(@"^(?<stem>.*?)(?<number>[0-9]{1,9})[^0-9]*$");

    /// <summary>Warns if the names differ by a number, which neither rises nor falls throughout.</summary>
    public static void Check(IReadOnlyList<PeakList> lists, Action<string> warn)
    {
        var names = lists.Select(list => list.Name).ToList();
        var matches = names.ConvertAll(name => LastNumber.Match(name));
        var areAlike =
            matches.TrueForAll(match => match.Success)
            && matches.Select(match => match.Groups["stem"].Value).Distinct().Count() == 1;
        if (!areAlike)
        {
            return;
        }

        var numbers = matches.ConvertAll(match =>
            int.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture)
        );
        var rise = numbers.SequenceEqual(numbers.OrderBy(number => number));
        var fall = numbers.SequenceEqual(numbers.OrderByDescending(number => number));
        if (!rise && !fall)
        {
            warn($"The lists are taken in the order {string.Join(", ", names)}, which is not that of their numbers.");
        }
    }
}
