using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>Reads spin systems that were grouped elsewhere.</summary>
[Cmdlet(VerbsData.Import, "SpinSystem", DefaultParameterSetName = ByPath)]
[OutputType(typeof(SpinSystem))]
public sealed class ImportSpinSystemCommand : ImportCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    private protected override IReadOnlyList<object> Read(TextFile file) => Readers.SpinSystems(file, Name);
}
