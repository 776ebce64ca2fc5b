using System.Numerics;
using NmrAssign.Proteins;
using NmrAssign.Proteins.Geometry;
using NmrAssign.Statistics.Networks;

namespace NmrAssign.Statistics.Prediction;

/// <summary>What the shift networks are told of each residue of a sequence, from one model of it.</summary>
internal sealed class ModelFeatures
{
    /// <summary>AlphaFold's coordinates mean nothing below this pLDDT, where it mostly finds disorder.</summary>
    public const double LeastConfidence = 50;

    // How many neighbours on each side count with their backbone angles, with their type, and in full.
    private const int AngleReach = 4;
    private const int TypeReach = 2;
    private const int DetailReach = 1;

    private readonly ProteinSequence sequence;
    private readonly AlignedChain aligned;
    private readonly ChainGeometry geometry;
    private readonly Surroundings surroundings;
    private readonly RingCurrents rings;

    // For each residue of the model.
    private readonly char[] states;
    private readonly double[] confidence;

    /// <summary>For each residue of the model, after one for a missing residue.</summary>
    private readonly float[][] bonds;

    public ModelFeatures(ProteinSequence sequence, AlignedChain aligned)
    {
        this.sequence = sequence;
        this.aligned = aligned;
        geometry = new ChainGeometry(aligned.Chain);
        surroundings = new Surroundings(geometry);
        rings = new RingCurrents(geometry);
        states = new FoldStates(geometry).Find();
        confidence = ModelConfidence.Of(geometry);
        bonds = Collections.Make(states.Length + 1, k => surroundings.Bonds(k - 1));
    }

    /// <summary>Whether the model has a backbone for the position, and is confident of it.</summary>
    public bool IsModelled(int position) => ResidueAt(position) >= 0;

    /// <summary>The position's <see cref="StructureCode"/>: disordered where it is not modelled.</summary>
    public char StateAt(int position) => IsModelled(position) ? states[ResidueAt(position)] : StructureCode.Disordered;

    /// <summary>
    /// What the networks correct: the usual shifts in the residue's secondary structure, with the ring currents.
    /// </summary>
    public double[] BaselineAt(int position)
    {
        var residue = ResidueAt(position);
        var isOxidised = residue >= 0 && geometry.IsInDisulfide(residue);
        var usual = UsualShifts.At(sequence, position, StateAt(position), isOxidised);
        return [.. usual.Zip(RingEffects(position, rings.FromOthers), (shift, effect) => shift + effect)];
    }

    public float[] InputsAt(int position)
    {
        var inputs = new Inputs();
        for (var offset = -AngleReach; offset <= AngleReach; offset++)
        {
            AddBackbone(inputs, position + offset);
            if (Math.Abs(offset) <= TypeReach)
            {
                inputs.AddType(sequence, position + offset);
            }

            if (Math.Abs(offset) <= DetailReach)
            {
                AddDetails(inputs, position + offset);
            }
        }

        AddSurroundings(inputs, position);
        var coil = UsualShifts.At(sequence, position, StructureCode.Disordered);
        var baseline = BaselineAt(position);
        var byOthers = RingEffects(position, rings.FromOthers);
        for (var atom = 0; atom < BackboneVector.Size; atom++)
        {
            inputs.Add((baseline[atom] - byOthers[atom] - coil[atom]) / UsualShifts.Deviations[atom]);
        }

        inputs.AddRange(byOthers);
        inputs.AddRange(RingEffects(position, rings.FromOwn));
        return inputs.ToArray();
    }

    /// <summary>The model's residue at a position, or -1 where it is not modelled.</summary>
    private int ResidueAt(int position)
    {
        var residue = aligned.CounterpartOf(position);
        var isUsable = residue >= 0 && geometry.Frames[residue].IsComplete && confidence[residue] >= LeastConfidence;
        return isUsable ? residue : -1;
    }

    private ResidueFrame? FrameAt(int position) => IsModelled(position) ? geometry.Frames[ResidueAt(position)] : null;

    private double[] RingEffects(int position, Func<int, Vector3, double> effect)
    {
        if (FrameAt(position) is not { } frame)
        {
            return new double[BackboneVector.Size];
        }

        Vector3[] points = [frame.H, frame.N, frame.CA, frame.CB, frame.C, frame.HA];
        var effects = Array.ConvertAll(points, point => effect(ResidueAt(position), point));
        if (sequence.Letters[position] == AminoAcids.Glycine)
        {
            effects[BackboneVector.HA] = (effects[BackboneVector.HA] + effect(ResidueAt(position), frame.SecondHA)) / 2;
        }

        return effects;
    }

    private void AddBackbone(Inputs inputs, int position)
    {
        var frame = FrameAt(position);
        inputs.AddFlag(frame is null);
        inputs.AddFlag(StateAt(position) == StructureCode.Helix);
        inputs.AddFlag(StateAt(position) == StructureCode.Strand);
        inputs.AddAngle(frame?.Phi);
        inputs.AddAngle(frame?.Psi);
    }

    private void AddDetails(Inputs inputs, int position)
    {
        var residue = ResidueAt(position);
        var frame = FrameAt(position);
        inputs.AddAngle(2 * frame?.Phi);
        inputs.AddAngle(2 * frame?.Psi);
        inputs.AddAngle(frame?.Phi + frame?.Psi);
        inputs.AddAngle(frame?.Phi - frame?.Psi);
        inputs.AddFlag(frame is not null && Math.Cos(frame.Omega) > 0);

        // Another type's side chain says little of this one's.
        var sideChain = frame is null || aligned.IsSubstituted(position) ? null : frame;
        inputs.AddAngle(sideChain?.Chi1);
        inputs.AddAngle(sideChain?.Chi2);
        inputs.AddAngle(2 * sideChain?.Chi2);
        inputs.AddFlag(residue >= 0 && geometry.IsInDisulfide(residue));

        var doubt = residue < 0 ? 0 : ModelConfidence.Full - confidence[residue];
        inputs.Add(doubt / (LeastConfidence / 2));
        inputs.AddRange(bonds[residue + 1].Select(input => (double)input));
    }

    private void AddSurroundings(Inputs inputs, int position)
    {
        // Any residue serves for one that is not modelled, since NaN points give inputs of 0.
        var residue = Math.Max(0, ResidueAt(position));
        var frame = FrameAt(position);
        Vector3 Point(Func<ResidueFrame, Vector3> of) => frame is null ? Points.Missing : of(frame);
        surroundings.AddProton(inputs, residue, Point(own => own.N), Point(own => own.H));
        surroundings.AddProton(inputs, residue, Point(own => own.CA), Point(own => own.HA));
        surroundings.AddCrowding(inputs, residue, Point(own => own.CB));
        surroundings.AddCrowding(inputs, residue, Point(own => own.O));
    }
}
