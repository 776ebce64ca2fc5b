using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Json;

namespace NmrAssign.Cmdlets;

/// <summary>Reads a result that was saved as JSON.</summary>
[Cmdlet(VerbsData.Import, "Assignment", DefaultParameterSetName = ByPath)]
[OutputType(typeof(Assignment))]
public sealed class ImportAssignmentCommand : ImportCmdlet
{
    private protected override IReadOnlyList<object> Read(TextFile file) => [SavedFile.ReadAssignment(file)];
}
