using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign;

/// <summary>An amide with the shifts of its own residue and of the one before it.</summary>
public sealed class SpinSystem
{
    /// <summary>The name under which a spin system holds a Gly's other alpha proton.</summary>
    internal const string SecondAlphaProton = "HA3";

    internal SpinSystem(string id, IEnumerable<SpinSystemReading> readings)
    {
        Id = id;
        Readings = readings.Freeze();
    }

    /// <summary>Its name in the table that it came from, or S1, S2 and so on within one grouping.</summary>
    public string Id { get; }

    /// <summary>The shift of the amide proton in ppm; null when it is not seen.</summary>
    public double? H => Amide.H.OrNull();

    /// <summary>The shift of the amide nitrogen in ppm; null when it is not seen.</summary>
    public double? N => Amide.N.OrNull();

    /// <summary>The shift of the residue's own alpha carbon in ppm; null when it is not seen.</summary>
    public double? CA => Own.CA.OrNull();

    /// <summary>The shift of the residue's own beta carbon in ppm; null when it is not seen.</summary>
    public double? CB => Own.CB.OrNull();

    /// <summary>The shift of the residue's own carbonyl carbon in ppm; null when it is not seen.</summary>
    public double? C => Own.C.OrNull();

    /// <summary>The shift of the residue's own alpha proton in ppm; null when it is not seen.</summary>
    public double? HA => Own.HA.OrNull();

    /// <summary>The shift of the preceding residue's alpha carbon in ppm; null when it is not seen.</summary>
    public double? PreviousCA => Previous.CA.OrNull();

    /// <summary>The shift of the preceding residue's beta carbon in ppm; null when it is not seen.</summary>
    public double? PreviousCB => Previous.CB.OrNull();

    /// <summary>The shift of the preceding residue's carbonyl carbon in ppm; null when it is not seen.</summary>
    public double? PreviousC => Previous.C.OrNull();

    /// <summary>The shift of the preceding residue's alpha proton in ppm; null when it is not seen.</summary>
    public double? PreviousHA => Previous.HA.OrNull();

    /// <summary>All shifts of the first reading in ppm, by atom.</summary>
    public IReadOnlyDictionary<string, double> Shifts => Readings[0].Shifts;

    /// <summary>The reading that the other properties show, then the alternatives.</summary>
    public IReadOnlyList<SpinSystemReading> Readings { get; }

    /// <summary>The peaks of the first reading; none for a spin system from a table.</summary>
    public IReadOnlyList<SpinSystemPeak> Peaks { get; internal init; } = [];

    /// <summary>Whether it looks like an Asn or Gln NH2, a Trp indole or an Arg NE.</summary>
    public bool IsSideChain { get; internal init; }

    /// <summary>
    /// The probability that it is a backbone amide of the main form, before the sequence is consulted; null for a spin
    /// system from a table.
    /// </summary>
    public double? BackboneProbability { get; internal init; }

    /// <summary>The sweep width in ppm modulo which N is known; null when N is not aliased.</summary>
    public double? NitrogenSweepWidth { get; internal init; }

    internal Amide Amide => new(Readings[0].Shift("H"), Readings[0].Shift("N"), NitrogenSweepWidth ?? 0);

    internal LinkShifts Own => Readings[0].Own;

    internal LinkShifts Previous => Readings[0].Previous;

    /// <inheritdoc/>
    public override string ToString() => Id;

    /// <summary>The same spin system with another reading first. Peaks that it no longer shows are left out.</summary>
    internal SpinSystem ReadAs(SpinSystemReading reading)
    {
        var current = Readings[0];
        if (reading == current)
        {
            return this;
        }

        bool IsUnchanged(RelativeAtom atom) =>
            Math.Abs(reading.ShiftOf(atom) - current.ShiftOf(atom)) < AtomScales.Tolerance(atom.Nucleus) / 2;

        var readings = Readings.Where(other => other != reading).Prepend(reading);
        var peaks = Peaks.Where(peak => peak.RelativeAtoms.All(IsUnchanged));
        return Copy(Id, readings, peaks);
    }

    internal SpinSystem Renamed(string id) => Copy(id, Readings, Peaks);

    private SpinSystem Copy(string id, IEnumerable<SpinSystemReading> readings, IEnumerable<SpinSystemPeak> peaks) =>
        new(id, readings)
        {
            Peaks = peaks.Freeze(),
            IsSideChain = IsSideChain,
            BackboneProbability = BackboneProbability,
            NitrogenSweepWidth = NitrogenSweepWidth,
        };
}
