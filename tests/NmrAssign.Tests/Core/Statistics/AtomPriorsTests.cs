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
        var priors = AtomPriors.From(
            [
                .. data.Truth.Select(shift => new ChemicalShift(
                    shift.Residue + 200,
                    shift.ResidueType,
                    shift.Atom,
                    shift.Shift
                )),
            ],
            molecule,
            default
        );
        var atom = molecule.Find(10, "CA")!;
        Assert.Equal(data.True(11, "CA"), priors[atom.Index]!.Centre);
        Assert.True(priors[atom.Index]!.Scale < AtomPriors.Of(atom.Template)!.Scale / 2);
    }
}
