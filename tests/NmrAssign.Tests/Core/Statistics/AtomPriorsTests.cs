using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Tests.Core.Statistics;

public class AtomPriorsTests
{
    [Fact]
    public void APriorIsAlignedByItsTypesNotItsNumbers()
    {
        var data = Simulated.Of("HSQC");
        var molecule = new Molecule(data.Sequence);
        var renumbered = data.Truth.Select(shift => Renumbered(shift, by: 200)).ToList();

        var priors = AtomPriors.From(renumbered, molecule, offset: default);

        var atom = molecule.Find(position: 10, "CA")!;
        var narrowed = priors[atom.Index]!;
        var usual = AtomPriors.Of(atom.Template)!;
        Assert.Equal(data.True(residue: 11, "CA"), narrowed.Centre);
        Assert.True(narrowed.Scale < usual.Scale / 2);
    }

    private static ChemicalShift Renumbered(ChemicalShift shift, int by) =>
        new(shift.Residue + by, shift.ResidueType, shift.Atom, shift.Shift);
}
