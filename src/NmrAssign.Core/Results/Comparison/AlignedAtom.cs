namespace NmrAssign.Results.Comparison;

/// <summary>What each of several results says about one atom; null where it says nothing.</summary>
internal sealed record AlignedAtom(string Atom, ChemicalShift?[] Calls);
