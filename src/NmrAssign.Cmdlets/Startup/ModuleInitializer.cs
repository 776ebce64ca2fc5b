using System.ComponentModel;
using System.Management.Automation;

namespace NmrAssign.Cmdlets;

/// <summary>
/// Readies assemblies, types and views at import, since scripts name types before any cmdlet has run.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    /// <inheritdoc/>
    public void OnImport()
    {
        DependencyLoader.Register();
        RunScript("Types.ps1");
        var names = typeof(ModuleInitializer).Assembly.GetManifestResourceNames();
        string[] views = [.. names.Where(name => name.EndsWith(".ps1xml", StringComparison.Ordinal)).Select(Read)];
        RunScript("Formats.ps1", [views]);
    }

    /// <summary>Scripts, since the reference assembly that serves both editions lacks the classes they use.</summary>
    private static void RunScript(string name, params object[] arguments) =>
        ScriptBlock.Create(Read(name)).Invoke(arguments);

    private static string Read(string name)
    {
        using var reader = new StreamReader(typeof(ModuleInitializer).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
