using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace NmrAssign.Cmdlets;

/// <summary>
/// Loads the readers and all third-party assemblies from the folder <c>dependencies</c>. In PowerShell 7 they get a load
/// context of their own, so that another module's YamlDotNet cannot clash with ours.
/// </summary>
internal static class DependencyLoader
{
    private static readonly string Folder = Path.Combine(
        Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location)!,
        "dependencies"
    );
    private static int registered;

    public static void Register()
    {
        if (Interlocked.Exchange(ref registered, 1) == 1)
        {
            return;
        }

#if NET
        var context = new IsolatedContext();

        // Only what our two public assemblies refer to: another module that asks for YamlDotNet must get its own.
        var wanted = typeof(DependencyLoader)
            .Assembly.GetReferencedAssemblies()
            .Concat(typeof(Assignment).Assembly.GetReferencedAssemblies())
            .Select(name => name.FullName)
            .ToHashSet();
        AssemblyLoadContext.Default.Resolving += (_, name) =>
            wanted.Contains(name.FullName) && PathOf(name) is not null ? context.LoadFromAssemblyName(name) : null;
#else
        // A module cannot add binding redirects, so any version that our own dependencies ask for gets the one we ship.
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) =>
        {
            var name = new AssemblyName(request.Name);
            var core = typeof(Assignment).Assembly;
            return name.Name == core.GetName().Name ? core
                : PathOf(name) is { } path && AssemblyName.GetAssemblyName(path).Version >= name.Version
                    ? Assembly.LoadFrom(path)
                : null;
        };
#endif
    }

    private static string? PathOf(AssemblyName name) =>
        Path.Combine(Folder, name.Name + ".dll") is var path && File.Exists(path) ? path : null;

#if NET
    private sealed class IsolatedContext() : AssemblyLoadContext("NmrAssign")
    {
        protected override Assembly? Load(AssemblyName name) =>
            PathOf(name) is { } path ? LoadFromAssemblyPath(path) : null;
    }
#endif
}
