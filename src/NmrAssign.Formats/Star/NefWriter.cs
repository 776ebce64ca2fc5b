using System.Globalization;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Star;

/// <summary>Writes NEF 1.1: the three mandatory frames, and one for each spectrum.</summary>
internal sealed class NefWriter
{
    private const string Chain = "A";
    private const string Program = "NmrAssign";
    private const string ShiftList = "nef_chemical_shift_list_assigned";
    private const string AtomTags = "chain_code sequence_code residue_name atom_name";

    private readonly StarText star;
    private readonly HashSet<string> spectrumCodes = new(StringComparer.OrdinalIgnoreCase);

    private NefWriter(string name) => star = new StarText("nef_" + name);

    public static string Write(
        Assignment assignment,
        IEnumerable<ChemicalShift> shifts,
        IEnumerable<LabelledList> lists
    )
    {
        var writer = new NefWriter(assignment.Sequence.Name);
        writer.WriteMetaData(assignment.Version);
        writer.WriteSequence(assignment.Sequence);
        writer.WriteShifts(shifts);
        foreach (var list in lists)
        {
            writer.WriteSpectrum(list);
        }

        return writer.star.ToString();
    }

    /// <summary>A residue's place in its chain, in NEF's words.</summary>
    public static string Linking(int index, int length)
    {
        if (length == 1)
        {
            return "single";
        }

        if (index == 0)
        {
            return "start";
        }

        return index == length - 1 ? "end" : "middle";
    }

    /// <summary>The cells under <see cref="AtomTags"/>; all null for an axis that is not assigned.</summary>
    private static object?[] AtomCells(ChemicalShift? shift) =>
        shift is null ? [null, null, null, null] : [Chain, shift.Residue, shift.ResidueType, shift.Atom];

    private static object?[] ShiftRow(ChemicalShift shift)
    {
        var value = StarText.Decimals(shift.Shift);
        var uncertainty = StarText.Decimals(shift.Uncertainty);
        var element = shift.Atom[0];
        return [.. AtomCells(shift), value, uncertainty, element, AtomSpelling.Isotope(shift)];
    }

    /// <summary>The width is in the axis's unit. Aliased peaks stay where they were picked.</summary>
    private static object?[] DimensionRow(SpectrumAxis axis)
    {
        var isAliased = axis.SweepWidth is not null;
        var folding = isAliased ? "circular" : null;
        var hasAbsolutePositions = isAliased ? "false" : "true";
        return [axis.Number, "ppm", axis.Nucleus, axis.SweepWidth, folding, hasAbsolutePositions];
    }

    private static object?[] TransferRow(NefTransfer transfer)
    {
        var isIndirect = transfer.IsIndirect ? "true" : "false";
        return [transfer.LowerAxis, transfer.HigherAxis, transfer.Type, transfer.IsFullyKnown ? isIndirect : null];
    }

    private static object?[] SequenceRow(Residue residue, int index, int length)
    {
        var variant = VariantSpelling.Nef(residue);
        var isCis = VariantSpelling.IsCis(residue) ? "true" : null;
        return [index + 1, Chain, residue.Number, residue.Type, Linking(index, length), variant, isCis];
    }

    /// <summary>The tags for axis 1, then for axis 2 and so on, each with its axis number.</summary>
    private static string TagsPerAxis(string tags, IReadOnlyList<SpectrumAxis> axes)
    {
        var names = tags.Split(' ');
        var numbered = axes.SelectMany(axis => names.Select(name => Text.Invariant($" {name}_{axis.Number}")));
        return string.Concat(numbered);
    }

    /// <summary>An ambiguous peak has a row for each explanation, and an unassigned one a row without atoms.</summary>
    private static List<object?[]> PeakRows(LabelledList list)
    {
        // NEF counts peaks from 1, and NMRView from 0.
        var lowestId = list.Peaks.Select(peak => peak.Id).Append(1).Min();
        var rows = new List<object?[]>();
        foreach (var peak in list.Peaks)
        {
            var id = 1L + peak.Id - lowestId;
            var positions = peak.Position.SelectMany(ppm => new[] { ppm, null });
            foreach (var explanation in peak.Explanations.DefaultIfEmpty())
            {
                var atoms = list.Spectrum.Axes.SelectMany(axis => AtomCells(explanation?.Atoms[axis.Number - 1]));
                rows.Add([rows.Count + 1, id, null, null, peak.Height, null, .. positions, .. atoms]);
            }
        }

        return rows;
    }

    private void StartFrame(string code, string category, params (string, object?)[] tags) =>
        star.Frame(code, category, [("sf_category", category), ("sf_framecode", code), .. tags]);

    private void WriteMetaData(string version)
    {
        var now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff", CultureInfo.InvariantCulture);
        var random = (uint)Guid.NewGuid().GetHashCode();
        StartFrame(
            "nef_nmr_meta_data",
            "nef_nmr_meta_data",
            ("format_name", "nmr_exchange_format"),
            ("format_version", "1.1"),
            ("program_name", Program),
            ("program_version", version),
            ("creation_date", now),
            ("uuid", Text.Invariant($"{Program}-{now}-{random:D10}"))
        );
    }

    private void WriteSequence(ProteinSequence sequence)
    {
        StartFrame("nef_molecular_system", "nef_molecular_system");
        star.Loop(
            "nef_sequence",
            "index chain_code sequence_code residue_name linking residue_variant cis_peptide",
            sequence.Residues.Select((residue, index) => SequenceRow(residue, index, sequence.Length))
        );
    }

    private void WriteShifts(IEnumerable<ChemicalShift> shifts)
    {
        const string Tags = AtomTags + " value value_uncertainty element isotope_number";
        StartFrame(ShiftList, "nef_chemical_shift_list");
        star.Loop("nef_chemical_shift", Tags, shifts.Select(ShiftRow));
    }

    private void WriteSpectrum(LabelledList list)
    {
        var spectrum = list.Spectrum;
        StartFrame(
            UniqueCode(spectrum),
            "nef_nmr_spectrum",
            ("num_dimensions", spectrum.Axes.Count),
            ("chemical_shift_list", ShiftList),
            ("experiment_type", StarText.Name(spectrum.Experiment.Name))
        );
        star.Loop(
            "nef_spectrum_dimension",
            "dimension_id axis_unit axis_code spectral_width folding absolute_peak_positions",
            spectrum.Axes.Select(DimensionRow)
        );
        star.Loop(
            "nef_spectrum_dimension_transfer",
            "dimension_1 dimension_2 transfer_type is_indirect",
            NefTransfer.Of(spectrum).Select(TransferRow)
        );

        var peakTags =
            "index peak_id volume volume_uncertainty height height_uncertainty"
            + TagsPerAxis("position position_uncertainty", spectrum.Axes)
            + TagsPerAxis(AtomTags, spectrum.Axes);
        star.Loop("nef_peak", peakTags, PeakRows(list));
    }

    private string UniqueCode(Spectrum spectrum)
    {
        var code = "nef_nmr_spectrum_" + StarText.Code(spectrum.Name);
        while (!spectrumCodes.Add(code))
        {
            code += Text.Invariant($"_{spectrumCodes.Count + 1}");
        }

        return code;
    }
}
