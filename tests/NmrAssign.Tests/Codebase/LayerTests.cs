using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NmrAssign.Tests.Codebase;

/// <summary>Dependencies point one way among Core's folders.</summary>
public class LayerTests
{
    private const string Core = "src/NmrAssign.Core";

    private static readonly List<Use> Uses = FindUses();

    [Fact]
    public void NoFoldersUseEachOther()
    {
        Assert.Contains(Uses, use => use is { From: "Results", To: "SpinSystems" });
        var edges = Uses.DistinctBy(use => (use.From, use.To)).ToList();
        var circular = edges.Where(use => Reachable(use.To, edges).Contains(use.From));
        Checkout.AssertNone(circular);
    }

    [Fact]
    public void NoEngineUsesAnother()
    {
        static bool IsEngine(string folder) => folder.Begins("Engines/Published") || folder == "Engines/Default";

        Assert.Contains(Uses, use => use is { From: "Engines", To: "Results" });
        Checkout.AssertNone(Uses.Where(use => IsEngine(use.From) && IsEngine(use.To)));
    }

    private static HashSet<string> Reachable(string start, List<Use> edges)
    {
        HashSet<string> reached = [start];
        var pending = new Stack<string>(reached);
        while (pending.TryPop(out var folder))
        {
            foreach (var use in edges.Where(use => use.From == folder && reached.Add(use.To)))
            {
                pending.Push(use.To);
            }
        }

        return reached;
    }

    /// <summary>Public types share one namespace, so it takes the compiler to find a name's folder.</summary>
    private static List<Use> FindUses()
    {
        const string ImplicitUsings =
            "global using System; global using System.Linq; global using System.Collections.Generic;";
        var trees = Checkout
            .Files(Core, "*.cs")
            .Select(path => CSharpSyntaxTree.ParseText(Checkout.Read(path), path: path[(Core.Length + 1)..]))
            .Append(CSharpSyntaxTree.ParseText(ImplicitUsings));
        Type[] framework = [typeof(object), typeof(Enumerable), typeof(Stack<>)];
        var references = framework
            .Select(type => type.Assembly.Location)
            .Append(System.Reflection.Assembly.Load("System.Runtime").Location)
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Core", trees, references);
        return [.. compilation.SyntaxTrees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree)))];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model)
    {
        var names = model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>();
        var types = names.Select(name => model.GetSymbolInfo(name).Symbol).OfType<INamedTypeSymbol>();
        foreach (var declared in types.Select(type => type.Locations.FirstOrDefault()?.SourceTree).Distinct())
        {
            if (declared is not null && Between(model.SyntaxTree.FilePath, declared.FilePath) is { } use)
            {
                yield return use;
            }
        }
    }

    /// <summary>Between the sibling folders at which two paths part; null where one folder holds the other.</summary>
    private static Use? Between(string user, string used)
    {
        var from = user.Split('/')[..^1];
        var to = used.Split('/')[..^1];
        var shared = from.Zip(to).TakeWhile(pair => pair.First == pair.Second).Count();
        return shared == Math.Min(from.Length, to.Length)
            ? null
            : new Use(
                string.Join('/', from[..(shared + 1)]),
                string.Join('/', to[..(shared + 1)]),
                $"{user} uses {used}"
            );
    }

    private sealed record Use(string From, string To, string Example);
}
