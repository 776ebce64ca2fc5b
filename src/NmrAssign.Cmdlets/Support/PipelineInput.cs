using System.Collections;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>Collects pipeline input of the kinds that a cmdlet takes, and refuses any other.</summary>
/// <param name="expected">The kinds in words, to end the sentence "Pipe in ...".</param>
internal sealed class PipelineInput(string expected, params Type[] kinds)
{
    private readonly List<object> items = [];

    public int Count => items.Count;

    public string NoInputMessage => $"No input was given. Pipe in {expected}.";

    public static PipelineInput OfPeaks() =>
        new("peak lists or peaks (Import-PeakList, Get-Peak)", typeof(PeakList), typeof(Peak));

    public static PipelineInput OfSpinSystems() =>
        new(
            "spin systems (New-SpinSystem, Import-SpinSystem, Get-ResidueType)",
            typeof(SpinSystem),
            typeof(SpinSystemTyping)
        );

    public static PipelineInput OfSpinSystemsOrLinks() =>
        new(
            "spin systems (New-SpinSystem, Get-ResidueType) or links (Get-SpinSystemLink)",
            typeof(SpinSystem),
            typeof(SpinSystemTyping),
            typeof(SpinSystemLink)
        );

    public static PipelineInput OfDataToAssign() =>
        new(
            "peak lists (Import-PeakList), spin systems (Import-SpinSystem) or projects (Import-NmrProject)",
            typeof(PeakList),
            typeof(Peak),
            typeof(SpinSystem),
            typeof(SpinSystemTyping),
            typeof(NmrProject)
        );

    public static PipelineInput OfAssignment() =>
        new("an assignment (Invoke-NmrAssignment, New-Assignment)", typeof(Assignment));

    public static PipelineInput OfAssignmentOrShifts() =>
        new(
            "an assignment (Invoke-NmrAssignment, New-Assignment), or some of its residues or shifts",
            typeof(Assignment),
            typeof(ResidueAssignment),
            typeof(ChemicalShift)
        );

    public static PipelineInput OfAssignmentOrPeaks() =>
        new("an assignment, peak lists or peaks", typeof(Assignment), typeof(PeakList), typeof(Peak));

    public static PipelineInput OfAssignmentOrSpinSystems() =>
        new("spin systems or an assignment", typeof(SpinSystem), typeof(SpinSystemTyping), typeof(Assignment));

    /// <summary>Takes one object, or collections of them nested to any depth.</summary>
    public void Add(object? value)
    {
        var item = ScriptValue.Unwrap(value);
        var isPeakOfResult = item is PeakAssignment && kinds.Contains(typeof(Peak));
        if (isPeakOfResult || kinds.Any(kind => kind.IsInstanceOfType(item)))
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
                "A project cannot be passed through a job, a remote session or Export-Clixml. "
                    + "Pass its path to Import-NmrProject."
            );
        }
        else
        {
            var typeName = item?.GetType().Name ?? "null";
            throw new NmrDataException($"The input '{value}' is a {typeName}. Pipe in {expected}.");
        }
    }

    /// <summary>The items of one type, each once.</summary>
    public List<T> All<T>() => [.. items.OfType<T>().Distinct()];

    /// <summary>Whole lists and single peaks, gathered into one list for each spectrum.</summary>
    public List<PeakList> PeakLists() => PeakList.Gather(items.SelectMany(PeaksOf));

    /// <summary>Those given as they are and those of residues, each once.</summary>
    public List<ChemicalShift> Shifts() =>
        [.. All<ChemicalShift>().Union(All<ResidueAssignment>().SelectMany(residue => residue.Shifts))];

    /// <summary>That of the result which the shifts were filtered from; null if they have none.</summary>
    public ProteinSequence? SequenceOfShifts() =>
        Shifts().Select(shift => shift.Sequence).FirstOrDefault(known => known is not null);

    /// <summary>Those given as they are and those inside typings, each once.</summary>
    public List<SpinSystem> SpinSystems() => [.. items.Select(SpinSystemOf).OfType<SpinSystem>().Distinct()];

    /// <summary>Whether an earlier step was told that the sample is deuterated.</summary>
    public bool SaysDeuterated() =>
        items.Any(item => item is SpinSystemTyping { Deuterated: true } or Fragment { Deuterated: true });

    private static IEnumerable<Peak> PeaksOf(object item) =>
        item switch
        {
            PeakList list => list.Peaks,
            Peak peak => [peak],
            PeakAssignment assigned => [assigned.Peak],
            _ => [],
        };

    private static SpinSystem? SpinSystemOf(object item) =>
        item is SpinSystemTyping typing ? typing.SpinSystem : item as SpinSystem;
}
