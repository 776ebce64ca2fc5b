using System.ComponentModel;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>
/// Readies the assemblies at import, since scripts name types and complete arguments before any cmdlet has run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    /// <inheritdoc/>
    public void OnImport() => DependencyLoader.Register();
}
