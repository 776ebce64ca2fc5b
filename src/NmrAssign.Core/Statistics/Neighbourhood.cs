namespace NmrAssign.Statistics;

/// <summary>The one-letter codes of a residue and of its two neighbours, any of which may be unknown.</summary>
internal readonly record struct Neighbourhood(char Previous, char Type, char Next)
{
    /// <summary>The shift density of the residue in the middle.</summary>
    public ResidueModel Model(Sample sample) => ResidueModel.Of(Type, sample, Previous, Next);
}
