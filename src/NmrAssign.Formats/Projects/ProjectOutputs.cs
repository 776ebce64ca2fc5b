using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Report;
using NmrAssign.Formats.Xeasy;

namespace NmrAssign.Formats.Projects;

/// <summary>Writes the files that a project asks for.</summary>
internal static class ProjectOutputs
{
    /// <summary>Fails before the work for an output that could not be written after it.</summary>
    public static void Check(NmrProject project)
    {
        var spectra = project.PeakLists.Select(list => list.Name).ToList();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var output in project.Outputs)
        {
            var target = TargetOf(output);
            if (output.Content == OutputTarget.PeakContent && spectra.Count == 0)
            {
                throw new NmrDataException(
                    $"the output {output.Path} is for peaks, but the project has no spectra.",
                    project.Path
                );
            }

            foreach (var path in target.Files(spectra))
            {
                var isKept = path == target.SequencePath && SequenceBeside.IsInPlace(path, project.Sequence, _ => { });
                if (!isKept)
                {
                    CheckReplacing(path, output, project);
                }

                if (!taken.Add(path))
                {
                    throw new NmrDataException($"two outputs are both named {path}.", project.Path);
                }
            }

            target.Check(spectra, output.Overwrite);
        }
    }

    /// <summary>An output that fails is passed to <paramref name="fail"/>, and does not cost the others.</summary>
    /// <returns>The files that were written.</returns>
    public static List<string> Write(
        NmrProject project,
        Assignment assignment,
        Action<string> warn,
        Action<Exception> fail
    )
    {
        var written = new List<string>();
        foreach (var output in project.Outputs)
        {
            try
            {
                var files = Render(output, assignment, warn);
                AtomicFile.Write(files, output.Overwrite);
                written.AddRange(files.Select(file => file.Path));
            }
            catch (Exception error) when (error is NmrDataException or IOException or UnauthorizedAccessException)
            {
                fail(error);
            }
        }

        return written;
    }

    private static void CheckReplacing(string path, NmrProjectOutput output, NmrProject project)
    {
        if (project.Inputs.Any(path.Is))
        {
            throw new NmrDataException($"the output {path} is one of the project's inputs.", project.Path);
        }

        if (!output.Overwrite && File.Exists(path))
        {
            throw new NmrDataException(
                $"the output {path} already exists. Give it 'overwrite: true' to replace it.",
                project.Path
            );
        }
    }

    private static List<OutputFile> Render(NmrProjectOutput output, Assignment assignment, Action<string> warn)
    {
        var target = TargetOf(output);
        switch (output.Content)
        {
            case OutputTarget.PeakContent:
                var lists = LabelledList.Of(assignment.Peaks, output.All);
                return Writers.Peaks(lists, assignment, target, output.All, warn);
            case OutputTarget.SpinSystemContent:
                return Writers.SpinSystems(Writers.SpinSystemsOf(assignment), target, warn);
            case OutputTarget.ReportContent:
                return [new OutputFile(target.Path, ReportPage.Write(assignment))];
            default:
                return Writers.Assignment(assignment, target, output.All, warn);
        }
    }

    private static OutputTarget TargetOf(NmrProjectOutput output) => new(output.Content, output.Path, output.Format);
}
