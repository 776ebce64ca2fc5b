using System.Reflection;
using NmrAssign.Cmdlets;
using NmrAssign.MonoSmoke;

// Runs the .NET Framework build, laid out as in the module, and prints what it found for Mono.Tests.ps1 to judge.
// Arguments: the folder of a case, that for the results, and any number of kind=path for files to read.

DependencyLoader.Register();

// What another module might ask for. It must not get ours.
foreach (var name in (string[])["YamlDotNet", "YamlDotNet, Version=11.0.0.0"])
{
    try
    {
        Console.WriteLine(Assembly.Load(name));
    }
    catch (FileNotFoundException)
    {
        Console.WriteLine("not answered");
    }
}

Work.Run(args[0], args[1], args.Skip(2));
