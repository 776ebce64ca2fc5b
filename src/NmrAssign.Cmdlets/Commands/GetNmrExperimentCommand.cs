using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

/// <summary>Lists the built-in experiments, or reads your own definition.</summary>
[Cmdlet(VerbsCommon.Get, "NmrExperiment", DefaultParameterSetName = ByName)]
[OutputType(typeof(Experiment))]
public sealed class GetNmrExperimentCommand : ImportCmdlet
{
    private const string ByName = "Name";

    [Parameter(Position = 0, ParameterSetName = ByName)]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(ExperimentCompleter))]
    public string[] Name { get; set; } = ["*"];

    [Parameter(Mandatory = true, ParameterSetName = ByPath)]
    [SupportsWildcards]
    public override string[] Path { get; set; } = [];

    /// <inheritdoc/>
    protected override void ProcessRecord()
    {
        if (ParameterSetName == ByName)
        {
            var experiments = Checked(() => Name.SelectMany(Find).Distinct().ToList());
            WriteEach(experiments);
        }
        else
        {
            base.ProcessRecord();
        }
    }

    private protected override IReadOnlyList<object> Read(TextFile file) => [ExperimentReader.Read(file)];

    private static IEnumerable<Experiment> Find(string name)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(name))
        {
            return [ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn)];
        }

        var pattern = NamePatterns.Wildcard(name);
        bool Fits(string spelling) => pattern.IsMatch(spelling) || pattern.IsMatch(ExperimentNames.Plain(spelling));

        return ExperimentCatalog.BuiltIn.Where(experiment => experiment.Names.Any(Fits));
    }
}
