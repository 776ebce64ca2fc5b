using System.Reflection;
#if NET
using System.Runtime.Loader;
#endif

namespace NmrAssign.Cmdlets;

/// <summary>
/// Loads the readers and all third-party assemblies from the folder <c>dependencies</c>. In PowerShell 7 they get a
/// load context of their own, so that another module's YamlDotNet cannot clash with ours.
/// </summary>
internal static class DependencyLoader
{
    private static readonly string Folder = Path.Combine(
        Path.GetDirectoryName(typeof(DependencyLoader).Assembly.Location)!,
        "dependencies"
    );
    private static int registered;

    /// <summary>Only the first call, from whichever thread, has an effect.</summary>
    public static void Register()
    {
        var wasRegistered = Interlocked.Exchange(ref registered, 1) == 1;
        if (!wasRegistered)
        {
            AddResolver();
        }
    }

    /// <summary>Null for an assembly that we do not ship.</summary>
    private static string? PathOf(AssemblyName name)
    {
        var path = Path.Combine(Folder, name.Name + ".dll");
        return File.Exists(path) ? path : null;
    }

#if NET
    private static void AddResolver()
    {
        var context = new IsolatedContext();

        // Only what our two public assemblies refer to: another module that asks for YamlDotNet must get its own.
        Assembly[] ours = [typeof(DependencyLoader).Assembly, typeof(Assignment).Assembly];
        var references = ours.SelectMany(assembly => assembly.GetReferencedAssemblies());
        var wanted = references.Select(name => name.FullName).ToHashSet();
        AssemblyLoadContext.Default.Resolving += (_, name) =>
            wanted.Contains(name.FullName) && PathOf(name) is not null ? context.LoadFromAssemblyName(name) : null;
    }

    private sealed class IsolatedContext() : AssemblyLoadContext("NmrAssign")
    {
        protected override Assembly? Load(AssemblyName name) =>
            PathOf(name) is { } path ? LoadFromAssemblyPath(path) : null;
    }
#else
    private static void AddResolver() => AppDomain.CurrentDomain.AssemblyResolve += (_, request) => Resolve(request);

    /// <summary>
    /// A module cannot add binding redirects, so our assemblies' requests for older versions get the one we ship. The
    /// event is the whole process's, so all other requests are left alone.
    /// </summary>
    private static Assembly? Resolve(ResolveEventArgs request)
    {
        var loaded = AppDomain.CurrentDomain.GetAssemblies();
        Assembly[] possibleRequesters = request.RequestingAssembly is { } known ? [known] : loaded;
        var references = possibleRequesters.Where(IsOurs).SelectMany(assembly => assembly.GetReferencedAssemblies());
        if (references.FirstOrDefault(reference => reference.FullName == request.Name) is not { } name)
        {
            return null;
        }

        // Unlike LoadFrom, UnsafeLoadFrom also takes a file that is marked as downloaded.
        return PathOf(name) is { } path ? Assembly.UnsafeLoadFrom(path) : CoreIfNamed(name);
    }

    private static Assembly? CoreIfNamed(AssemblyName name)
    {
        var core = typeof(Assignment).Assembly;
        return name.Name == core.GetName().Name ? core : null;
    }

    private static bool IsOurs(Assembly assembly)
    {
        var build = Path.GetDirectoryName(Folder) + Path.DirectorySeparatorChar;
        return !assembly.IsDynamic && assembly.Location.StartsWith(build, StringComparison.OrdinalIgnoreCase);
    }
#endif
}
