using System.Management.Automation;
using NmrAssign.Formats.Projects;
using NmrAssign.Results;

namespace NmrAssign.Cmdlets;

/// <summary>The input and parameters that all assignment methods share.</summary>
public abstract class AssignmentCmdlet : CollectingCmdlet
{
    private protected AssignmentCmdlet()
        : base(
            new PipelineInput(
                "peak lists (Import-PeakList), spin systems (Import-SpinSystem) or projects (Import-NmrProject)",
                typeof(PeakList),
                typeof(Peak),
                typeof(SpinSystem),
                typeof(SpinSystemTyping),
                typeof(NmrProject)
            )
        ) { }

    /// <summary>Needed unless a project brings it.</summary>
    [Parameter(Position = 0)]
    [ValidateNotNull]
    public ProteinSequence? Sequence { get; set; }

    [Parameter]
    public int Seed { get; set; } = 1;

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
    public System.Collections.IDictionary? TypeHint { get; set; }

    /// <summary>For a method whose search may not end by itself.</summary>
    private protected virtual TimeSpan? DefaultTimeLimit => null;

    private protected abstract Assignment Assign(AssignmentRequest request);

    /// <summary>A cmdlet named after a method runs that method, whatever the project says.</summary>
    private protected virtual Assignment Assign(AssignmentRequest request, NmrProject project) => Assign(request);

    private protected virtual TimeSpan? TimeLimitOf(NmrProject project) => project.TimeLimit ?? DefaultTimeLimit;

    /// <summary>Adds what further parameters give.</summary>
    private protected virtual AssignmentRequest Complete(AssignmentRequest request) => request;

    private protected sealed override void Finish(PipelineInput input)
    {
        var (projects, lists, systems) = (input.All<NmrProject>(), input.PeakLists(), input.SpinSystems());
        if (new[] { projects.Count, lists.Count, systems.Count }.Count(count => count > 0) > 1)
        {
            Stop("Pipe in either peak lists or spin systems, not both, and projects on their own.");
        }

        if (projects.Count > 0)
        {
            projects.ForEach(Run);
            return;
        }

        var request = Checked(() =>
            WithParameters(
                new AssignmentRequest(
                    Sequence
                        ?? throw new NmrDataException(
                            "Give the protein's sequence with -Sequence (Import-ProteinSequence)."
                        ),
                    NewRun(Seed, ThrottleLimit, TimeLimit ?? DefaultTimeLimit)
                )
                {
                    Lists = lists,
                    SpinSystems = systems,
                    Deuterated = input.SaysDeuterated(),
                }
            )
        );
        Show(Compute(() => Assign(request)));
    }

    private bool IsGiven(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private AssignmentRequest WithParameters(AssignmentRequest request) =>
        Complete(
            request with
            {
                Deuterated = IsGiven(nameof(Deuterated)) ? Deuterated : request.Deuterated,
                Knowledge = request.Knowledge.And(
                    new KnowledgeArguments(request.Sequence).Read(Fixed, Exclude, TypeHint)
                ),
            }
        );

    private void Show(Assignment assignment)
    {
        ShowProgress("Done", 100);
        WriteAssignment(assignment);
    }

    /// <summary>Parameters override the project's settings. A project that fails does not stop the next.</summary>
    private void Run(NmrProject project)
    {
        try
        {
            ProjectOutputs.Check(project);
            var run = NewRun(
                IsGiven(nameof(Seed)) ? Seed : project.Seed,
                ThrottleLimit,
                TimeLimit ?? TimeLimitOf(project)
            );
            var request = WithParameters(
                new AssignmentRequest(Sequence ?? project.Sequence, run)
                {
                    Lists = project.PeakLists,
                    SpinSystems = project.SpinSystems,
                    Deuterated = project.Deuterated,
                    Knowledge = project.Knowledge,
                    Structure = StructureFile.Read(this, project.Structure),
                    Prior = project.Prior,
                }
            );
            var assignment = Await(() => Assign(request, project));
            ProjectOutputs
                .Write(project, assignment, WriteWarning, error => WriteError(Record(error, project)))
                .ForEach(path => WriteVerbose($"Wrote {path}"));
            Show(assignment);
        }
        catch (Exception error) when (IsExpected(error))
        {
            WriteError(
                Record(
                    error is NmrDataException { Path: null }
                        ? new NmrDataException(error.Message, project.Path)
                        : error,
                    project
                )
            );
        }
    }
}
