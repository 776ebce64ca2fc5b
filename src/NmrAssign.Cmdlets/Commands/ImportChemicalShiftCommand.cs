using System.Management.Automation;
using NmrAssign.Formats.Csv;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Import, "ChemicalShift", DefaultParameterSetName = ByPath)]
[OutputType(typeof(ChemicalShift))]
public sealed class ImportChemicalShiftCommand : ImportCmdlet
{
    private protected override IReadOnlyList<object> Read(TextFile file) => ShiftTable.Read(file);
}
