using System.Management.Automation;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;

namespace NmrAssign.Cmdlets;

/// <summary>Reads the PDB or mmCIF file that -Structure or a project names.</summary>
internal static class StructureFile
{
    /// <summary>Null where no path is given.</summary>
    public static Structure? Read(PSCmdlet cmdlet, string? path)
    {
        if (path is null)
        {
            return null;
        }

        var file = TextFile.Read(cmdlet.GetUnresolvedProviderPathFromPSPath(path), cmdlet.WriteWarning);
        return StructureReader.Read(file);
    }
}
