using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>A peak of four or more dimensions: an amide with several backbone atoms, in the frame that all lists share.</summary>
internal sealed class ApsyPeak
{
    private const int LeastDimensions = 4;

    private readonly double[] position;

    private ApsyPeak(Peak source, double[] offsets)
    {
        Source = source;
        position = [.. source.Position.Select((value, column) => value + offsets[column])];
        Amide = new Amide(position[source.Spectrum.ProtonColumn], position[source.Spectrum.NitrogenColumn]);
    }

    public Peak Source { get; }

    public Amide Amide { get; }

    public IReadOnlyList<Pathway> Pathways => Source.Spectrum.Experiment.Pathways;

    public static bool Suits(PeakList list) =>
        list.Experiment.Dimensions >= LeastDimensions
        && list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 }
        && list.Experiment.Pathways.SelectMany(pathway => pathway.RelativeAtoms)
            .All(atom => atom.Name is "H" or "N" || LinkAtom.IndexOf(atom.Name) >= 0);

    /// <summary>How far apart two picks of one signal may lie, in ppm. Projections give far sharper positions than a 3D spectrum.</summary>
    public static double Window(char nucleus) =>
        nucleus switch
        {
            'H' => 0.025,
            'N' => 0.2,
            _ => 0.3,
        };

    /// <summary>The squared distance of two amides, in windows.</summary>
    public static double Separation(in Amide first, in Amide second) =>
        Numbers.Square((first.H - second.H) / Window('H'))
        + Numbers.Square(Numbers.Wrap(first.N - second.N, Math.Max(first.SweepN, second.SweepN)) / Window('N'));

    public static List<ApsyPeak> Of(PeakList list, double[] offsets) =>
        [.. list.Peaks.Select(peak => new ApsyPeak(peak, offsets))];

    /// <summary>The atom and shift of each column, if the peak comes from this pathway.</summary>
    public IEnumerable<(RelativeAtom Atom, double Shift)> Shifts(Pathway pathway) =>
        Source.Spectrum.Axes.Select((axis, column) => (pathway.RelativeAtoms[axis.ExperimentAxis], position[column]));
}
