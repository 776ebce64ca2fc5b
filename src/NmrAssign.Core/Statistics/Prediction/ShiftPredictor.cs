using NmrAssign.Proteins;
using NmrAssign.Proteins.Geometry;
using NmrAssign.Statistics.Networks;

namespace NmrAssign.Statistics.Prediction;

/// <summary>Predicts the backbone shifts of a protonated sample, in standard referencing.</summary>
internal static class ShiftPredictor
{
    /// <summary>The variance that a homologue adds, in squared usual deviations, if no residue is identical.</summary>
    private const double RemoteVariance = 0.45;

    /// <summary>How far each of a Gly's protons lies from their mean, as an RMS in ppm.</summary>
    private const double GlycineSplitting = 0.25;

    /// <summary>Those for the shifts, and last the one for their log errors.</summary>
    private static readonly Lazy<Network[]> Fitted = new(() => Network.Embedded("shift-networks.txt"));

    public static PredictedResidue[] RandomCoil(ProteinSequence sequence) =>
        Collections.Make(sequence.Length, position =>
        {
            var classes = ShiftStatistics.Classes[sequence.Letters[position]];
            var shape = classes.FirstOrDefault(kind => kind.Structure == StructureCode.Disordered)?.Shape;
            var errors = Collections.Make(BackboneVector.Size, atom => Math.Sqrt(shape?.Covariance(atom, atom) ?? 0));
            var shifts = UsualShifts.At(sequence, position, StructureCode.Disordered);
            return new PredictedResidue(shifts, errors, StructureCode.Disordered);
        });

    /// <summary>Warns if a structure can say nothing of the sequence's shifts.</summary>
    public static bool IsUsable(ProteinSequence sequence, Structure structure, Action<string> warn)
    {
        var objection = ObjectionTo(AlignedChain.Closest(sequence, structure.Chains));
        if (objection is not null)
        {
            warn(
                NmrDataException.Locate($"{objection} So no shifts are predicted from it.", structure.Path, line: null)
            );
        }

        return objection is null;
    }

    /// <summary>The mean over an ensemble's models. Refuses a structure that is not usable.</summary>
    public static PredictedResidue[] From(ProteinSequence sequence, Structure structure, RunContext run)
    {
        var first = AlignedChain.Closest(sequence, structure.Chains);
        if (ObjectionTo(first) is { } objection)
        {
            throw new NmrDataException(objection, structure.Path);
        }

        var further = structure.FurtherModels.Select(chains => AlignedChain.Closest(sequence, chains));
        AlignedChain[] models = [first, .. further.Where(chain => chain.IsHomologous)];
        var features = run.InParallel(models.Length, k => new ModelFeatures(sequence, models[k]));
        var remoteness = 1 - first.Identity;
        return run.InParallel(sequence.Length, position =>
        {
            var isGlycine = sequence.Letters[position] == AminoAcids.Glycine;
            return Pool(Array.ConvertAll(features, model => Predict(model, position, remoteness, isGlycine)));
        });
    }

    private static string? ObjectionTo(AlignedChain aligned)
    {
        if (!aligned.IsHomologous)
        {
            return AlignedChain.Unrelated;
        }

        var residues = aligned.Counterparts.Where(residue => residue >= 0);
        var hasBackbone = residues.Any(residue => new ResidueFrame(aligned.Chain, residue).IsComplete);
        return hasBackbone ? null : "no residue of this structure has all of N, CA and C.";
    }

    private static PredictedResidue Predict(ModelFeatures model, int position, double remoteness, bool isGlycine)
    {
        var networks = Fitted.Value;
        var inputs = model.InputsAt(position);
        var shifts = model.BaselineAt(position);
        var logErrors = networks[^1].Run(inputs);
        var errors = Collections.Make(shifts.Length, atom => Math.Exp(logErrors[atom]) * UsualShifts.Deviations[atom]);
        if (model.IsModelled(position))
        {
            var votes = networks.Take(networks.Length - 1).Select(network => network.Run(inputs)).ToList();
            for (var atom = 0; atom < shifts.Length; atom++)
            {
                shifts[atom] += votes.Average(vote => vote[atom]) * UsualShifts.Deviations[atom];
                errors[atom] = Widen(
                    errors[atom],
                    Math.Sqrt(RemoteVariance * remoteness) * UsualShifts.Deviations[atom]
                );
            }

            errors[BackboneVector.HA] = Widen(errors[BackboneVector.HA], isGlycine ? GlycineSplitting : 0);
        }

        return new PredictedResidue(shifts, errors, model.StateAt(position));
    }

    private static double Widen(double error, double further) => Math.Sqrt((error * error) + (further * further));

    /// <summary>Where the models differ, their spread adds to the error.</summary>
    private static PredictedResidue Pool(PredictedResidue[] models)
    {
        var shifts = Collections.Make(BackboneVector.Size, atom => models.Average(model => model.Shifts[atom]));
        double Variance(PredictedResidue model, int atom) =>
            Numbers.Square(model.Errors[atom]) + Numbers.Square(model.Shifts[atom] - shifts[atom]);
        var errors = Collections.Make(shifts.Length, atom => Math.Sqrt(models.Average(model => Variance(model, atom))));
        var commonest = models.GroupBy(model => model.State).Best(alike => alike.Count())!;
        return new PredictedResidue(shifts, errors, commonest.Key);
    }
}
