using System.Collections;
using System.Management.Automation;
using NmrAssign.Engines;
using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Projects;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>The input and parameters that all assignment methods share.</summary>
public abstract class AssignmentCmdlet : CollectingCmdlet
{
    private protected AssignmentCmdlet()
        : base(PipelineInput.OfDataToAssign()) { }

    /// <summary>Needed unless a project brings it.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    [Sequence]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    public int Seed { get; set; } = DefaultSeed;

    [Parameter]
    public SwitchParameter Deuterated { get; set; }

    [Parameter]
    [ValidateRange(1, 1024)]
    public int ThrottleLimit { get; set; } = Environment.ProcessorCount;

    [Parameter]
    [Seconds]
    public TimeSpan? TimeLimit { get; set; }

    [Parameter]
    [AllowEmptyCollection]
    public object[]? Fixed { get; set; }

    [Parameter]
    [AllowEmptyCollection]
    public object[]? Exclude { get; set; }

    [Parameter]
    public IDictionary? TypeHint { get; set; }

    /// <summary>For a method whose search may not end by itself.</summary>
    private protected virtual TimeSpan? DefaultTimeLimit => null;

    private protected abstract Assignment Assign(AssignmentRequest request);

    /// <summary>A cmdlet named after a method runs that method, whatever the project says.</summary>
    private protected virtual Assignment Assign(AssignmentRequest request, NmrProject project) => Assign(request);

    private protected virtual TimeSpan? TimeLimitOf(NmrProject project) => project.TimeLimit ?? DefaultTimeLimit;

    /// <summary>Adds what the parameters of a derived cmdlet give.</summary>
    private protected virtual AssignmentRequest Complete(AssignmentRequest request) => request;

    private protected sealed override void Finish(PipelineInput input)
    {
        var projects = input.All<NmrProject>();
        var lists = input.PeakLists();
        var systems = input.SpinSystems();
        int[] countsByKind = [projects.Count, lists.Count, systems.Count];
        if (countsByKind.Count(count => count > 0) > 1)
        {
            Stop("Pipe in either peak lists or spin systems, not both, and projects on their own.");
        }

        if (projects.Count > 0)
        {
            projects.ForEach(RunProject);
            return;
        }

        var request = Checked(() => RequestFor(lists, systems, input.SaysDeuterated()));
        WriteResult(Compute(() => CheckedRun.Assign(request, ExperimentCatalog.BuiltIn, Assign)));
    }

    /// <summary>An error in the data that names no file of its own is put down to the project's.</summary>
    private static Exception Located(Exception error, NmrProject project) =>
        error is NmrDataException { Path: null } ? new NmrDataException(error.Message, project.Path) : error;

    /// <summary>Tells its warnings from those of the other projects of a batch.</summary>
    private static string NameOf(NmrProject project)
    {
        var file = Path.GetFileName(project.Path);
        return project.Sequence.Name.Length == 0 ? file : $"{project.Sequence.Name} ({file})";
    }

    /// <summary>A project that fails does not stop the next.</summary>
    private void RunProject(NmrProject project)
    {
        void Report(Exception error) => WriteError(ErrorRecordOf(error, project));

        try
        {
            ProjectOutputs.Check(project);
            var request = RequestFor(project);
            var assignment = Await(() =>
                CheckedRun.Assign(request, ExperimentCatalog.BuiltIn, job => Assign(job, project))
            );
            foreach (var path in ProjectOutputs.Write(project, assignment, WriteWarning, Report))
            {
                WriteVerbose($"Wrote {path}");
            }

            WriteResult(assignment, prefix: $"{NameOf(project)}: ");
        }
        catch (Exception error) when (IsExpected(error))
        {
            Report(Located(error, project));
        }
    }

    private AssignmentRequest RequestFor(List<PeakList> lists, List<SpinSystem> systems, bool deuterated)
    {
        if (Sequence is null)
        {
            throw new NmrDataException("Give the protein's sequence with -Sequence (Import-ProteinSequence).");
        }

        var run = NewRun(Seed, ThrottleLimit, TimeLimit ?? DefaultTimeLimit);
        var request = new AssignmentRequest(Sequence, run)
        {
            Lists = lists,
            SpinSystems = systems,
            Deuterated = deuterated,
        };
        return WithParameters(request);
    }

    /// <summary>Parameters override the project's settings.</summary>
    private AssignmentRequest RequestFor(NmrProject project)
    {
        var seed = IsGiven(nameof(Seed)) ? Seed : project.Seed;
        var run = NewRun(seed, ThrottleLimit, TimeLimit ?? TimeLimitOf(project));
        var request = new AssignmentRequest(Sequence ?? project.Sequence, run)
        {
            Lists = project.PeakLists,
            SpinSystems = project.SpinSystems,
            Deuterated = project.Deuterated,
            Knowledge = project.Knowledge,
            Structure = StructureFile.Read(this, project.Structure),
            Prior = project.Prior,
        };
        return WithParameters(request);
    }

    private AssignmentRequest WithParameters(AssignmentRequest request)
    {
        var deuterated = IsGiven(nameof(Deuterated)) ? Deuterated.IsPresent : request.Deuterated;
        TextFile Open(string path) => TextFile.Read(GetUnresolvedProviderPathFromPSPath(path), WriteWarning);
        var stated = new KnowledgeArguments(request.Sequence, Open).Read(Fixed, Exclude, TypeHint);
        return Complete(request with { Deuterated = deuterated, Knowledge = request.Knowledge.And(stated) });
    }

    private void WriteResult(Assignment assignment, string prefix = "")
    {
        ShowProgress("Done", PercentWhenDone);
        WriteAssignment(assignment, prefix);
    }
}
