using System.Management.Automation;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Spectra;

namespace NmrAssign.Cmdlets;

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

    protected override void ProcessRecord()
    {
        if (ParameterSetName == ByName)
        {
            WriteObject(Checked(() => Name.SelectMany(Find).Distinct().ToList()), enumerateCollection: true);
        }
        else
        {
            base.ProcessRecord();
        }
    }

    private protected override IReadOnlyList<object> Read(TextFile file) => [ExperimentReader.Read(file)];

    private static IEnumerable<Experiment> Find(string name)
    {
        var pattern = new WildcardPattern(name, WildcardOptions.IgnoreCase | WildcardOptions.CultureInvariant);
        return WildcardPattern.ContainsWildcardCharacters(name)
            ? ExperimentCatalog.BuiltIn.Where(experiment =>
                experiment.Names.Any(known => pattern.IsMatch(known) || pattern.IsMatch(ExperimentNames.Plain(known)))
            )
            : [ExperimentNames.Resolve(name, ExperimentCatalog.BuiltIn)];
    }
}
