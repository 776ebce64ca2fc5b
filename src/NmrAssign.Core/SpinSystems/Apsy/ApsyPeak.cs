using NmrAssign.Proteins;
using NmrAssign.Registration;
using NmrAssign.Statistics;

namespace NmrAssign.SpinSystems.Apsy;

/// <summary>
/// A peak of four or more dimensions: an amide with several backbone atoms, in the frame that all lists share.
/// </summary>
internal sealed class ApsyPeak
{
    private const int LeastDimensions = 4;
    private const double ProtonWindow = 0.025;
    private const double NitrogenWindow = 0.2;
    private const double CarbonWindow = 0.3;

    private readonly double[] position;

    private ApsyPeak(Peak source, ListFrame frame)
    {
        Source = source;
        position = [.. frame.List.Axes.Select(axis => frame.PositionOf(source, axis))];
        Amide = new Amide(position[source.Spectrum.ProtonColumn], position[source.Spectrum.NitrogenColumn]);
    }

    public Peak Source { get; }

    public Amide Amide { get; }

    public IReadOnlyList<Pathway> Pathways => Source.Spectrum.Experiment.Pathways;

    /// <summary>Whether a list has enough dimensions, is rooted in an amide, and shows only backbone atoms.</summary>
    public static bool IsApsyList(PeakList list)
    {
        var atoms = list.Experiment.Pathways.SelectMany(pathway => pathway.RelativeAtoms);
        return list.Experiment.Dimensions >= LeastDimensions
            && list.Spectrum is { ProtonColumn: >= 0, NitrogenColumn: >= 0 }
            && atoms.All(atom => IsAmideAtom(atom) || LinkAtom.IndexOf(atom.Name) >= 0);
    }

    /// <summary>Whether an atom is the amide H or N of any residue.</summary>
    public static bool IsAmideAtom(RelativeAtom atom) => atom.Name is "H" or "N";

    /// <summary>
    /// How far apart two picks of one signal may lie, in ppm. Projections give far sharper positions than a 3D
    /// spectrum does.
    /// </summary>
    public static double Window(char nucleus) =>
        nucleus switch
        {
            'H' => ProtonWindow,
            'N' => NitrogenWindow,
            _ => CarbonWindow,
        };

    /// <summary>The squared distance of two amides, in windows.</summary>
    public static double Separation(in Amide first, in Amide second)
    {
        var gapH = first.H - second.H;
        var gapN = Numbers.Wrap(first.N - second.N, Math.Max(first.SweepN, second.SweepN));
        return Numbers.Square(gapH / ProtonWindow) + Numbers.Square(gapN / NitrogenWindow);
    }

    public static List<ApsyPeak> Of(ListFrame frame) => [.. frame.List.Peaks.Select(peak => new ApsyPeak(peak, frame))];

    /// <summary>Whether it lies within one window of an amide.</summary>
    public bool IsAt(in Amide amide) => Separation(amide, Amide) <= 1;

    /// <summary>The atom and shift of each column, if the peak comes from this pathway.</summary>
    public IEnumerable<(RelativeAtom Atom, double Shift)> Shifts(Pathway pathway) =>
        Source.Spectrum.Axes.Select((axis, column) => (pathway.RelativeAtoms[axis.ExperimentAxis], position[column]));
}
