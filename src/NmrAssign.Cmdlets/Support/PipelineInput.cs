using System.Collections;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Collects pipeline input of the kinds that a cmdlet takes, and refuses any other.</summary>
internal sealed class PipelineInput(string expected, params Type[] kinds)
{
    private readonly List<object> items = [];

    public int Count => items.Count;

    public string NothingCame => $"No input was given. Pipe in {expected}.";

    public static PipelineInput OfPeaks() =>
        new("peak lists or peaks (Import-PeakList, Get-Peak)", typeof(PeakList), typeof(Peak));

    public static PipelineInput OfSpinSystems() =>
        new(
            "spin systems (New-SpinSystem, Import-SpinSystem, Get-ResidueType)",
            typeof(SpinSystem),
            typeof(SpinSystemTyping)
        );

    /// <summary>Also restores an object that was deserialized before the module was loaded.</summary>
    public static object? Unwrap(object? value) =>
        value is PSObject wrapper ? SavedObjectConverter.Restore(wrapper) ?? wrapper.BaseObject : value;

    public PipelineInput Add(object? value)
    {
        var item = Unwrap(value);
        if (kinds.Any(kind => kind.IsInstanceOfType(item)))
        {
            items.Add(item!);
        }
        else if (item is IEnumerable many and not string)
        {
            foreach (var member in many)
            {
                Add(member);
            }
        }
        else if (value is PSObject copy && copy.TypeNames.Contains("Deserialized.NmrAssign.NmrProject"))
        {
            throw new NmrDataException(
                "A project cannot be passed through a job, a remote session or Export-Clixml. Pass its path to Import-NmrProject."
            );
        }
        else
        {
            throw new NmrDataException(
                $"The input '{value}' is a {item?.GetType().Name ?? "null"}. Pipe in {expected}."
            );
        }

        return this;
    }

    public List<T> All<T>() => [.. items.OfType<T>().Distinct()];

    public List<PeakList> PeakLists() =>
        PeakList.Gather(
            items.SelectMany<object, Peak>(item =>
                item switch
                {
                    PeakList list => list.Peaks,
                    Peak peak => [peak],
                    _ => [],
                }
            )
        );

    public List<SpinSystem> SpinSystems() =>
        [
            .. items
                .Select(item => item as SpinSystem ?? (item as SpinSystemTyping)?.SpinSystem)
                .OfType<SpinSystem>()
                .Distinct(),
        ];

    /// <summary>Whether an earlier step was told that the sample is deuterated.</summary>
    public bool SaysDeuterated() =>
        items.Any(item => item is SpinSystemTyping { Deuterated: true } or Fragment { Deuterated: true });
}
