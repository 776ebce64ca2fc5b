using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace NmrAssign.Tests.Codebase;

/// <summary>One statement says one thing: the rules of style that a formatter cannot keep.</summary>
public class StatementTests
{
    private const int LongestLine = 120;

    [Theory]
    [InlineData("*.cs")]
    [InlineData("*.ps1")]
    [InlineData("*.js")]
    public void LinesFit(string pattern)
    {
        var files = Checkout.Files(".", pattern).ToList();
        Assert.NotEmpty(files);
        var tooLong =
            from path in files
            from line in Checkout.Read(path).Split('\n').Index()
            where line.Item.Length > LongestLine
            select $"{path}:{line.Index + 1}";
        Checkout.AssertNone(tooLong);
    }

    [Fact]
    public void StatementsSayOneThing()
    {
        var files = Checkout.Files(".", "*.cs").ToList();
        Assert.NotEmpty(files);
        var faults = files.SelectMany(path => Faults(Checkout.Read(path)).Select(fault => $"{path}:{fault}"));
        Checkout.AssertNone(faults);
    }

    [Theory]
    [InlineData("x = a ? 1 : b ? 2 : 3;", true)]
    [InlineData("x = y = 1;", true)]
    [InlineData("x[n++] = 1;", true)]
    [InlineData("var (x, y) = (1, 2);", true)]
    [InlineData("(x, y) = (y, x);", false)]
    [InlineData("var (x, y) = Pair();", false)]
    [InlineData("for (n = 0; n < 2; n++) x = a ? 1 : 2;", false)]
    public void TheRulesTellDenseFromPlain(string code, bool isDense) => Assert.Equal(isDense, Faults(code).Any());

    private static IEnumerable<string> Faults(string code) =>
        from node in CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes()
        let fault = FaultOf(node)
        where fault is not null
        select $"{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1} {fault}";

    private static string? FaultOf(SyntaxNode node) =>
        node switch
        {
            ConditionalExpressionSyntax when HoldsConditional(node) => "nests conditionals",
            _ when Assigns(node) && !StandsAlone(node) => "assigns inside an expression",
            AssignmentExpressionSyntax assignment when AssignsSeveralThings(assignment) => "assigns a tuple of things",
            _ => null,
        };

    private static bool HoldsConditional(SyntaxNode node) =>
        node.DescendantNodes(inner => inner is not AnonymousFunctionExpressionSyntax)
            .Any(inner => inner is ConditionalExpressionSyntax);

    private static bool Assigns(SyntaxNode node) =>
        node is AssignmentExpressionSyntax
        || node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
        || node.Kind() is SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression;

    private static bool StandsAlone(SyntaxNode node) =>
        node.Parent is ExpressionStatementSyntax or ForStatementSyntax or InitializerExpressionSyntax
        || node.Parent is ArrowExpressionClauseSyntax or LambdaExpressionSyntax;

    /// <summary>A swap is one thing.</summary>
    private static bool AssignsSeveralThings(AssignmentExpressionSyntax assignment)
    {
        static IEnumerable<string> Parts(TupleExpressionSyntax tuple) =>
            tuple.Arguments.Select(part => part.ToString()).Order();

        return (assignment.Left, assignment.Right) switch
        {
            (TupleExpressionSyntax left, TupleExpressionSyntax right) => !Parts(left).SequenceEqual(Parts(right)),
            (DeclarationExpressionSyntax, TupleExpressionSyntax) => true,
            _ => false,
        };
    }
}
