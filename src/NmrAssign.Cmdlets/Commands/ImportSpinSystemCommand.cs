using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Mars;

namespace NmrAssign.Cmdlets;

[Cmdlet(VerbsData.Import, "SpinSystem", DefaultParameterSetName = ByPath)]
[OutputType(typeof(SpinSystem))]
public sealed class ImportSpinSystemCommand : ImportCmdlet
{
    private protected override IReadOnlyList<object> Read(TextFile file) => MarsReader.Read(file);
}
