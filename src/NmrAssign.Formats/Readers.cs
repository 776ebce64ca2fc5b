using NmrAssign.Formats.Experiments;
using NmrAssign.Formats.Fasta;
using NmrAssign.Formats.Files;
using NmrAssign.Formats.Sparky;
using NmrAssign.Formats.Xeasy;
using NmrAssign.Spectra;

namespace NmrAssign.Formats;

/// <summary>Picks a reader by a file's content, since suffixes lie.</summary>
internal static class Readers
{
    public static PeakTable PeakTable(TextFile file, int? statedDimensions = null) =>
        XeasyPeakReader.Recognises(file) ? XeasyPeakReader.Read(file) : SparkyPeakReader.Read(file, statedDimensions);

    public static PeakList PeakList(TextFile file, PeakListSettings settings, Action<string> warn) =>
        new PeakListRecognition(PeakTable(file, settings.Experiment?.Dimensions ?? settings.AxisOrder?.Count), settings, ExperimentCatalog.BuiltIn, warn)
            .Recognise();

    public static ProteinSequence Sequence(TextFile file, string? name = null, int? firstResidue = null)
    {
        var sequence = SeqReader.Recognises(file) ? SeqReader.Read(file) : FastaReader.Read(file, name);
        return firstResidue is { } first ? ProteinSequence.FromLetters(sequence.Letters, sequence.Name, first) : sequence;
    }
}
