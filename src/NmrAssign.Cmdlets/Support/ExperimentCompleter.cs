using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using NmrAssign.Formats.Experiments;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Offers the built-in experiments by any of their spellings.</summary>
internal sealed class ExperimentCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var typed = wordToComplete.Trim('\'', '"');
        bool IsOffered(Experiment experiment) =>
            experiment.Names.Any(name => name.Begins(typed) || ExperimentNames.Plain(name).Begins(typed));

        return ExperimentCatalog.BuiltIn.Where(IsOffered).Select(Completion);
    }

    private static CompletionResult Completion(Experiment experiment)
    {
        var name = experiment.Name;
        var toolTip = $"{name}: {experiment.Description}";
        return new CompletionResult(Quoted(name), name, CompletionResultType.ParameterValue, toolTip);
    }

    /// <summary>Unquoted, the brackets of HN(CO)CA would run a command.</summary>
    private static string Quoted(string name) => name.All(char.IsLetter) ? name : $"'{name}'";
}
