using NmrAssign.ExpectedPeaks;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// An assignment that is changed shift by shift, and knows what that gains in equation 8 and
/// <see cref="PeakEvidence"/>. An observed peak counts once, for the expected peak that gains most from it.
/// </summary>
internal sealed class ScoredShifts
{
    private const int None = -1;

    private readonly GarantProblem garant;
    private readonly PeakEvidence evidence;
    private readonly PeakEvidence.Buffers buffers;
    private readonly int[][] peaksOf;
    private readonly Sighting[] sightings;

    // The expected peaks that lie on one observed peak form a linked list.
    private readonly int[] firstClaimants;
    private readonly int[] nextClaimants;

    /// <summary>For each observed peak, the highest term of those that lie on it.</summary>
    private readonly float[] topTerms;

    private readonly List<(int Peak, Sighting Sighting)> formerSightings = [];
    private readonly List<(int Atom, double Shift)> formerShifts = [];

    /// <param name="shifts">For each atom, its shift or NaN.</param>
    public ScoredShifts(GarantProblem garant, PeakEvidence evidence, double[] shifts)
    {
        this.garant = garant;
        this.evidence = evidence;
        var problem = garant.Matching;
        buffers = new PeakEvidence.Buffers(problem);
        peaksOf = problem.PeaksOf;
        sightings = new Sighting[problem.Expected.Length];
        firstClaimants = Collections.Make(problem.ObservedCount, _ => None);
        nextClaimants = new int[sightings.Length];
        topTerms = new float[problem.ObservedCount];
        Shifts = [.. shifts];
        for (var peak = 0; peak < sightings.Length; peak++)
        {
            if (evidence.Find(peak, Shifts, buffers) is { Exists: true } sighting)
            {
                Occupy(peak, sighting);
            }
        }

        Gain = 0;
    }

    public double[] Shifts { get; }

    /// <summary>Since the last trial ended.</summary>
    public double Gain { get; private set; }

    public bool HasShift(int atom) => !double.IsNaN(Shifts[atom]);

    public bool IsUsed(ObservedList list, int point) => firstClaimants[list.PeakOf[point]] != None;

    /// <summary>The atom must not be pinned.</summary>
    public void Free(int atom)
    {
        if (!HasShift(atom))
        {
            return;
        }

        formerShifts.Add((atom, Shifts[atom]));
        Gain -= TermOfShift(atom, Shifts[atom]);
        Shifts[atom] = double.NaN;
        foreach (var peak in peaksOf[atom])
        {
            if (sightings[peak].Exists)
            {
                formerSightings.Add((peak, sightings[peak]));
                Release(peak);
            }
        }
    }

    /// <summary>Does nothing for NaN, or to an atom that has a shift.</summary>
    public void Give(int atom, double shift)
    {
        if (double.IsNaN(shift) || HasShift(atom))
        {
            return;
        }

        formerShifts.Add((atom, double.NaN));
        Gain += TermOfShift(atom, shift);
        Shifts[atom] = shift;
        foreach (var peak in peaksOf[atom])
        {
            if (evidence.Find(peak, Shifts, buffers) is { Exists: true } sighting)
            {
                formerSightings.Add((peak, default));
                Occupy(peak, sighting);
            }
        }
    }

    /// <summary>What <see cref="Give"/> would gain, for a shift that has only been written into Shifts.</summary>
    public double Prospect(int atom, int[] peaks)
    {
        var gain = TermOfShift(atom, Shifts[atom]);
        foreach (var peak in peaks)
        {
            var sighting = evidence.Find(peak, Shifts, buffers);
            var surplus = sighting.Term - topTerms[sighting.Observed];

            // The positive part, without a branch that would be hard to predict.
            gain += (surplus + Math.Abs(surplus)) / 2;
        }

        return gain;
    }

    /// <summary>The terms that some peaks would have, whatever else lies on their points.</summary>
    public double Fit(int[] peaks)
    {
        double fit = 0;
        foreach (var peak in peaks)
        {
            fit += Math.Max(0, evidence.Find(peak, Shifts, buffers).Term);
        }

        return fit;
    }

    /// <summary>Keeps or undoes all changes since the last call.</summary>
    public void EndTrial(bool keep)
    {
        if (!keep)
        {
            Undo();
        }

        formerSightings.Clear();
        formerShifts.Clear();
        Gain = 0;
    }

    /// <summary>Maps the peaks that count, and as many others as the atoms need to keep their shifts.</summary>
    public PeakMapping ToMapping()
    {
        var mapping = garant.NewMapping();
        var found = Enumerable.Range(0, sightings.Length).Where(peak => sightings[peak].Exists).ToList();
        foreach (var peak in found.Where(Counts))
        {
            mapping.Map(peak, sightings[peak].Point);
        }

        foreach (var peak in found.Where(peak => mapping.UnassignedCount(peak) > 0))
        {
            mapping.Map(peak, sightings[peak].Point);
        }

        return mapping;
    }

    private double TermOfShift(int atom, double shift) =>
        GarantTuning.Mixing.ShiftWeight * garant.Information.OfShift(atom, shift);

    private bool Counts(int peak) =>
        sightings[peak].Exists && sightings[peak].Term >= topTerms[sightings[peak].Observed];

    private void Undo()
    {
        for (var k = formerSightings.Count - 1; k >= 0; k--)
        {
            var (peak, sighting) = formerSightings[k];
            if (sighting.Exists)
            {
                Occupy(peak, sighting);
            }
            else
            {
                Release(peak);
            }
        }

        for (var k = formerShifts.Count - 1; k >= 0; k--)
        {
            Shifts[formerShifts[k].Atom] = formerShifts[k].Shift;
        }
    }

    private void Occupy(int peak, Sighting sighting)
    {
        var observed = sighting.Observed;
        sightings[peak] = sighting;
        nextClaimants[peak] = firstClaimants[observed];
        firstClaimants[observed] = peak;
        SetTopTerm(observed, Math.Max(sighting.Term, topTerms[observed]));
    }

    private void Release(int peak)
    {
        var observed = sightings[peak].Observed;
        if (firstClaimants[observed] == peak)
        {
            firstClaimants[observed] = nextClaimants[peak];
        }

        float top = 0;
        for (var other = firstClaimants[observed]; other != None; other = nextClaimants[other])
        {
            top = Math.Max(top, sightings[other].Term);
            if (nextClaimants[other] == peak)
            {
                nextClaimants[other] = nextClaimants[peak];
            }
        }

        sightings[peak] = default;
        SetTopTerm(observed, top);
    }

    private void SetTopTerm(int observed, float term)
    {
        Gain += (double)term - topTerms[observed];
        topTerms[observed] = term;
    }
}
