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
        bool Fits(string name) => name.StartsWith(typed, StringComparison.OrdinalIgnoreCase);
        return ExperimentCatalog
            .BuiltIn.Where(experiment => experiment.Names.Any(name => Fits(name) || Fits(ExperimentNames.Plain(name))))
            .Select(experiment => new CompletionResult(
                Quoted(experiment.Name),
                experiment.Name,
                CompletionResultType.ParameterValue,
                $"{experiment.Name}: {experiment.Description}"
            ));
    }

    /// <summary>Unquoted, the brackets of HN(CO)CA would run a command.</summary>
    private static string Quoted(string name) => name.All(char.IsLetter) ? name : $"'{name}'";
}
