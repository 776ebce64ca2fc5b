namespace NmrAssign.Engines.Published.Garant;

/// <summary>The expected peaks that wait to be mapped because one of their atoms has just got a shift.</summary>
/// <param name="keepsLinksApart">Whether peaks with several unassigned atoms go to <see cref="Links"/>.</param>
internal sealed class PeakQueue(PeakMapping mapping, bool keepsLinksApart)
{
    /// <summary>Peaks whose atoms all have shifts. They leave no choice, and are mapped first.</summary>
    public Stack<int> Determined { get; } = new();

    /// <summary>Peaks that would give a shift to another atom, in no order.</summary>
    public List<int> Open { get; } = [];

    /// <summary>Peaks of backbone lists that would bring in another amide, in no order.</summary>
    public List<int> Links { get; } = [];

    /// <summary>Removes and returns a peak in constant time, by moving the last one into its place.</summary>
    public static int Take(List<int> waiting, int index)
    {
        var peak = waiting[index];
        var last = waiting.Count - 1;
        waiting[index] = waiting[last];
        waiting.RemoveAt(last);
        return peak;
    }

    public void Add(int[] peaks)
    {
        foreach (var peak in peaks)
        {
            var unassigned = mapping.UnassignedCount(peak);
            if (unassigned == 0)
            {
                Determined.Push(peak);
            }
            else if (unassigned > 1 && keepsLinksApart)
            {
                Links.Add(peak);
            }
            else
            {
                Open.Add(peak);
            }
        }
    }
}
