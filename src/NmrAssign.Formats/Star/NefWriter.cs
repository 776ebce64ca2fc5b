using System.Globalization;
using NmrAssign.Formats.Peaks;
using NmrAssign.Formats.Shifts;

namespace NmrAssign.Formats.Star;

/// <summary>Writes NEF 1.1: the three mandatory frames, and one for each spectrum.</summary>
internal static class NefWriter
{
    private const string Chain = "A";
    private const string Program = "NmrAssign";
    private const string ShiftList = "nef_chemical_shift_list_assigned";

    public static string Write(
        Assignment assignment,
        IEnumerable<ChemicalShift> shifts,
        IEnumerable<LabelledList> lists
    )
    {
        var star = new StarText("nef_" + assignment.Sequence.Name);
        var now = DateTime.UtcNow.ToString("yyyy-MM-dd'T'HH:mm:ss.ffffff", CultureInfo.InvariantCulture);
        Frame(
            star,
            "nef_nmr_meta_data",
            "nef_nmr_meta_data",
            ("format_name", "nmr_exchange_format"),
            ("format_version", "1.1"),
            ("program_name", Program),
            ("program_version", assignment.Version),
            ("creation_date", now),
            ("uuid", Text.Invariant($"{Program}-{now}-{(uint)Guid.NewGuid().GetHashCode():D10}"))
        );

        var residues = assignment.Sequence.Residues;
        string Linking(int index) =>
            residues.Count == 1 ? "single"
            : index == 0 ? "start"
            : index == residues.Count - 1 ? "end"
            : "middle";
        Frame(star, "nef_molecular_system", "nef_molecular_system");
        star.Loop(
            "nef_sequence",
            "index chain_code sequence_code residue_name linking residue_variant cis_peptide",
            residues.Select(
                object?[] (residue, index) =>
                    [index + 1, Chain, residue.Number, residue.Type, Linking(index), null, null]
            )
        );

        Frame(star, ShiftList, "nef_chemical_shift_list");
        star.Loop(
            "nef_chemical_shift",
            "chain_code sequence_code residue_name atom_name value value_uncertainty element isotope_number",
            shifts.Select(
                object?[] (shift) =>
                    [
                        .. Atom(shift),
                        StarText.Decimals(shift.Shift),
                        StarText.Decimals(shift.Uncertainty),
                        shift.Atom[0],
                        AtomSpelling.Isotope(shift),
                    ]
            )
        );

        var codes = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var list in lists)
        {
            var code = "nef_nmr_spectrum_" + StarText.Code(list.Spectrum.Name);
            while (!codes.Add(code))
            {
                code += Text.Invariant($"_{codes.Count + 1}");
            }

            WriteSpectrum(star, code, list);
        }

        return star.ToString();
    }

    private static void Frame(StarText star, string code, string category, params (string, object?)[] tags) =>
        star.Frame(code, category, [("sf_category", category), ("sf_framecode", code), .. tags]);

    private static object?[] Atom(ChemicalShift? shift) =>
        shift is null ? new object?[4] : [Chain, shift.Residue, shift.ResidueType, shift.Atom];

    private static void WriteSpectrum(StarText star, string code, LabelledList list)
    {
        var axes = list.Spectrum.Axes;
        var type = list.Spectrum.Experiment.Name;
        Frame(
            star,
            code,
            "nef_nmr_spectrum",
            ("num_dimensions", axes.Count),
            ("chemical_shift_list", ShiftList),
            ("experiment_type", type)
        );
        star.Loop(
            "nef_spectrum_dimension",
            "dimension_id axis_unit axis_code spectral_width folding absolute_peak_positions",
            axes.Select(
                object?[] (axis) =>
                    [
                        axis.Number,
                        "ppm",
                        axis.Nucleus,
                        axis.SweepWidth,
                        axis.SweepWidth is null ? null : "circular",
                        axis.SweepWidth is null ? "true" : "false",
                    ]
            )
        );
        star.Loop(
            "nef_spectrum_dimension_transfer",
            "dimension_1 dimension_2 transfer_type is_indirect",
            Transfers(list.Spectrum)
        );

        string PerAxis(string tags) =>
            string.Concat(
                axes.SelectMany(axis => tags.Split(' ').Select(tag => Text.Invariant($" {tag}_{axis.Number}")))
            );
        var rows = list.Peaks.SelectMany(
            peak => peak.Explanations.DefaultIfEmpty(),
            (peak, explanation) => (peak, explanation)
        );
        star.Loop(
            "nef_peak",
            "index peak_id volume volume_uncertainty height height_uncertainty"
                + PerAxis("position position_uncertainty")
                + PerAxis("chain_code sequence_code residue_name atom_name"),
            rows.Select(
                object?[] (row, index) =>
                    [
                        index + 1,
                        row.peak.Id,
                        null,
                        null,
                        row.peak.Height,
                        null,
                        .. row.peak.Position.SelectMany(ppm => new[] { ppm, null }),
                        .. axes.SelectMany(axis => Atom(row.explanation?.Atoms[axis.Number - 1])),
                    ]
            )
        );
    }

    /// <summary>Pairs each proton with the atom that it is bound to, and joins those pairs by the experiment's mixing step.</summary>
    private static List<object?[]> Transfers(Spectrum spectrum)
    {
        var experiment = spectrum.Experiment;
        bool Bound(SpectrumAxis proton, SpectrumAxis heavy) =>
            proton.Name[0] == 'H'
            && heavy.Name[0] != 'H'
            && experiment.Pathways.All(pathway =>
                pathway.Route?.BondedAxes.Contains((proton.ExperimentAxis, heavy.ExperimentAxis))
                ?? (
                    pathway.Atoms[heavy.ExperimentAxis] is var atom and not ("C" or "C-1")
                    && pathway.Atoms[proton.ExperimentAxis].Substring(1) == atom.Substring(1)
                )
            );
        bool Named(string part) => experiment.Name.IndexOf(part, StringComparison.OrdinalIgnoreCase) >= 0;

        var groups = new List<SpectrumAxis[]>();
        foreach (var axis in spectrum.Axes.OrderBy(axis => axis.Name[0] != 'H').ThenBy(axis => axis.ExperimentAxis))
        {
            var free = spectrum
                .Axes.Except(groups.SelectMany(group => group))
                .OrderBy(other => other.ExperimentAxis)
                .ToList();
            groups.AddRange(
                free.Contains(axis)
                    ?
                    [
                        [axis, .. free.Where(other => Bound(axis, other)).Take(1)],
                    ]
                    : []
            );
        }

        var mixing =
            Named("NOESY") ? "through-space"
            : Named("TOCSY") ? "relayed"
            : "jcoupling";
        object?[] Row(SpectrumAxis one, SpectrumAxis other, string type, string? indirect) =>
            [Math.Min(one.Number, other.Number), Math.Max(one.Number, other.Number), type, indirect];
        return
        [
            .. groups.Where(group => group.Length == 2).Select(group => Row(group[0], group[1], "onebond", "false")),
            .. groups.Zip(groups.Skip(1), (one, other) =>
                mixing == "jcoupling"
                    ? Row(one.Last(), other.Last(), mixing, null)
                    : Row(one[0], other[0], mixing, null)
            ),
        ];
    }
}
