using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;

namespace NmrAssign.Cmdlets;

internal static class StructureFile
{
    public static Structure? Read(PSCmdlet cmdlet, string? path) =>
        path is null
            ? null
            : StructureReader.Read(
                TextFile.Read(cmdlet.GetUnresolvedProviderPathFromPSPath(path), cmdlet.WriteWarning)
            );
}
