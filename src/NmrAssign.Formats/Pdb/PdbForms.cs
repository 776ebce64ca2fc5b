using NmrAssign.Formats.Files;
using NmrAssign.Formats.Star;
using NmrAssign.Proteins;

namespace NmrAssign.Formats.Pdb;

/// <summary>The disulphide bonds and cis peptides that a PDB or mmCIF file lists.</summary>
internal sealed class PdbForms
{
    private readonly ILookup<(string Chain, string Code), ResidueVariant> variants;

    private PdbForms(IEnumerable<Form> forms) =>
        variants = forms.ToLookup(form => (form.Chain, form.Code), form => form.Variant);

    public static PdbForms Of(TextFile file)
    {
        var forms = new List<Form>();
        foreach (var line in file.Lines)
        {
            Form At(PdbField chain, PdbField code, ResidueVariant variant) =>
                new(chain.In(line), code.In(line), variant);

            if (line.Begins("SSBOND"))
            {
                forms.Add(At(PdbField.FirstPartnerChain, PdbField.FirstPartnerCode, ResidueVariant.Oxidised));
                forms.Add(At(PdbField.SecondPartnerChain, PdbField.SecondPartnerCode, ResidueVariant.Oxidised));
            }
            else if (line.Begins("CISPEP") && IsFirstModel(PdbField.CisModel.In(line)))
            {
                forms.Add(At(PdbField.SecondPartnerChain, PdbField.SecondPartnerCode, ResidueVariant.Cis));
            }
        }

        return new PdbForms(forms);
    }

    public static PdbForms Of(StarFile star)
    {
        var forms = new List<Form>();
        foreach (var bond in Records(star, "struct_conn").Where(bond => bond("conn_type_id").Is("disulf")))
        {
            forms.Add(Partner(bond, "ptnr1"));
            forms.Add(Partner(bond, "ptnr2"));
        }

        foreach (var cis in Records(star, "struct_mon_prot_cis").Where(cis => IsFirstModel(cis("pdbx_PDB_model_num"))))
        {
            var code = cis("pdbx_auth_seq_id_2") + cis("pdbx_PDB_ins_code_2");
            forms.Add(new Form(cis("pdbx_auth_asym_id_2") ?? "", code, ResidueVariant.Cis));
        }

        return new PdbForms(forms);
    }

    /// <param name="code">The residue's number, with its insertion code if it has one.</param>
    public IEnumerable<ResidueVariant> At(string chain, string code) => variants[(chain, code)];

    private static bool IsFirstModel(string? model) => TextLine.ParseInteger(model) is not > 1;

    private static Form Partner(Func<string, string?> bond, string partner)
    {
        var code = bond($"{partner}_auth_seq_id") + bond($"pdbx_{partner}_PDB_ins_code");
        return new Form(bond($"{partner}_auth_asym_id") ?? "", code, ResidueVariant.Oxidised);
    }

    /// <summary>Each gives a value by its tag. mmCIF writes a category with one row without a loop.</summary>
    private static IEnumerable<Func<string, string?>> Records(StarFile star, string category)
    {
        if (star.Loops(category).FirstOrDefault() is { } loop)
        {
            return loop.Rows.Select<StarRow, Func<string, string?>>(row => tag => row[tag]);
        }

        return [tag => star.Frames[0][tag]];
    }

    private sealed record Form(string Chain, string Code, ResidueVariant Variant);
}
