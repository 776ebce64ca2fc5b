using NmrAssign.Formats.Files;
using NmrAssign.Formats.Peaks;

namespace NmrAssign.Formats.Projects;

/// <summary>Writes the files that a project asks for.</summary>
internal static class ProjectOutputs
{
    /// <summary>Fails before the work for an output that could not be written after it.</summary>
    public static void Check(NmrProject project)
    {
        var spectra = project.PeakLists.Select(list => list.Name).ToList();
        var taken = new HashSet<string>(project.Inputs, StringComparer.OrdinalIgnoreCase);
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
                if (!taken.Add(path) || (!output.Overwrite && File.Exists(path)))
                {
                    throw new NmrDataException(
                        project.Inputs.Any(path.Is) ? $"the output {path} is one of the project's inputs."
                            : File.Exists(path) && !output.Overwrite
                                ? $"the output {path} already exists. Give it 'overwrite: true' to replace it."
                            : $"two outputs are both named {path}.",
                        project.Path
                    );
                }
            }

            target.Check(spectra, output.Overwrite);
        }
    }

    /// <summary>An output that fails is reported to <paramref name="fail"/>, and does not cost the others.</summary>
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
                var files = output.Content switch
                {
                    OutputTarget.PeakContent => Writers.Peaks(
                        LabelledList.Of(assignment, output.All),
                        assignment,
                        TargetOf(output),
                        output.All,
                        warn
                    ),
                    OutputTarget.SpinSystemContent => Writers.SpinSystems(
                        Writers.SpinSystemsOf(assignment),
                        TargetOf(output)
                    ),
                    _ => Writers.Assignment(assignment, TargetOf(output), output.All, warn),
                };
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

    private static OutputTarget TargetOf(NmrProjectOutput output) => new(output.Content, output.Path, output.Format);
}
