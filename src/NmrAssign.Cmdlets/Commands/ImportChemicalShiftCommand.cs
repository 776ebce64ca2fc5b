using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>Reads assigned or predicted shifts.</summary>
[Cmdlet(VerbsData.Import, "ChemicalShift", DefaultParameterSetName = ByPath)]
[OutputType(typeof(ChemicalShift))]
public sealed class ImportChemicalShiftCommand : ImportCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Chain { get; set; }

    private protected override IReadOnlyList<object> Read(TextFile file) => Readers.Shifts(file, Name, Chain);
}
