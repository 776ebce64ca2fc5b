using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;

namespace NmrAssign.Cmdlets;

/// <summary>Reads a YAML file that describes a whole job.</summary>
[Cmdlet(VerbsData.Import, "NmrProject", DefaultParameterSetName = ByPath)]
[OutputType(typeof(NmrProject))]
public sealed class ImportNmrProjectCommand : ImportCmdlet
{
    private protected override IReadOnlyList<object> Read(TextFile file) =>
        [new ProjectReader(file, WriteWarning).Read()];
}
