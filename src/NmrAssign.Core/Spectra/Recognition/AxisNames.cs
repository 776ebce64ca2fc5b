using NmrAssign.Proteins;

namespace NmrAssign.Spectra.Recognition;

/// <summary>The words by which users refer to an experiment's axes.</summary>
internal static class AxisNames
{
    /// <summary>Whether a word means this axis: its name, or its nucleus where the word names no axis.</summary>
    public static bool Denotes(string word, Experiment experiment, int axis)
    {
        var name = experiment.Axes[axis];
        if (experiment.Axes.Any(other => other.Is(word)))
        {
            return name.Is(word);
        }

        var element = name[0];
        return word.ToUpperInvariant() switch
        {
            "HN" => axis == experiment.AxisOf(RelativeAtom.AmideProton),
            "H" or "1H" or "H1" => element == 'H',
            "C" or "13C" or "C13" or "CO" or "CA" or "CB" or "CACB" => element == 'C',
            "N" or "15N" or "N15" => element == 'N',
            _ => false,
        };
    }

    /// <summary>Whether a key of -SweepWidth means this column: by its number from 1, or by its axis.</summary>
    public static bool Selects(string key, Experiment experiment, int column, int axis) =>
        key == Text.Invariant($"{column + 1}") || Denotes(key, experiment, axis);
}
