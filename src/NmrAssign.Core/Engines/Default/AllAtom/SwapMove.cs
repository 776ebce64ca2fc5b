using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The annealing move that swaps shifts between units, and grows again what has no counterpart.</summary>
/// <param name="positions">Those that swaps start from, and go to.</param>
internal sealed class SwapMove(ShiftModel model, ShiftState state, UnitGrower grower, int[] positions, Random random)
{
    /// <summary>A swap of single residues draws one of these.</summary>
    private static readonly Amides[] AmideChoices = [Amides.None, Amides.None, Amides.Own, Amides.OwnAndNext];

    private readonly int residueCount = model.Problem.Molecule.Sequence.Length;
    private readonly int[][] positionsOfSameType = PositionsOfSameType(
        model.Problem.Molecule.Sequence.Letters,
        positions
    );
    private readonly List<(int Atom, double Shift)> newShifts = [];
    private readonly List<int> withoutCounterpart = [];

    /// <summary>The amides that go with a residue's other atoms.</summary>
    private enum Amides
    {
        None,
        Own,
        OwnAndNext,
    }

    /// <summary>Swaps a unit with a random one of its residue.</summary>
    public void WithinResidue(int unit)
    {
        var residue = model.FreeUnitsAt[model.Units[unit].Heavy.Position];
        PlanUnits(unit, residue[random.Next(residue.Length)]);
        CarryOutPlan();
    }

    /// <summary>Swaps the like-named atoms of the stretch from a position and of a random other one.</summary>
    public void BetweenResidues(int position)
    {
        var other = DrawOtherPosition(position);
        var length = DrawLength();
        var direction = random.Next(2) == 0 ? -1 : 1;
        var drawnAmides = AmideChoices[random.Next(AmideChoices.Length)];
        var amides = length == 1 ? drawnAmides : Amides.Own;
        var stretchesOverlap = Math.Abs(other - position) < length;
        if (stretchesOverlap)
        {
            return;
        }

        for (var k = 0; k < length; k++)
        {
            PlanResidues(position + (k * direction), other + (k * direction), amides);
        }

        CarryOutPlan();
    }

    /// <summary>Swaps one atom of a unit with one of another unit of its residue.</summary>
    public void Atoms(int unit)
    {
        var residue = model.FreeUnitsAt[model.Units[unit].Heavy.Position];
        var own = model.Units[unit].Atoms;
        var others = model.Units[residue[random.Next(residue.Length)]].Atoms;
        PlanAtoms(own[random.Next(own.Length)], others[random.Next(others.Length)]);
        CarryOutPlan();
    }

    /// <summary>Swaps a side chain, from a unit outwards, with that of another residue of its type.</summary>
    public void Outwards(int unit)
    {
        var position = model.Units[unit].Heavy.Position;
        var sameType = positionsOfSameType[position];
        var other = sameType[random.Next(sameType.Length)];
        foreach (var outer in model.FreeUnitsAt[position])
        {
            var counterpart = outer >= unit ? FreeUnitNamed(other, model.Units[outer].Heavy.Name) : -1;
            if (counterpart >= 0 && counterpart != outer)
            {
                PlanUnits(outer, counterpart);
            }
        }

        CarryOutPlan();
    }

    private static int[][] PositionsOfSameType(string letters, int[] positions)
    {
        var byType = positions.ToLookup(position => letters[position]);
        return [.. letters.Select(type => byType[type].ToArray())];
    }

    private int DrawOtherPosition(int position)
    {
        var sameType = positionsOfSameType[position];
        return random.NextDouble() < Annealing.SameTypeShare
            ? sameType[random.Next(sameType.Length)]
            : positions[random.Next(positions.Length)];
    }

    private int DrawLength()
    {
        const int StretchLengths = Annealing.LongestStretch - Annealing.ShortestStretch + 1;
        return random.NextDouble() < Annealing.SingleResidueShare
            ? 1
            : Annealing.ShortestStretch + random.Next(StretchLengths);
    }

    private void CarryOutPlan()
    {
        state.SetTogether(newShifts);
        grower.Clear(withoutCounterpart);
        grower.Grow(withoutCounterpart, Growth.QuietNoise);
        newShifts.Clear();
        withoutCounterpart.Clear();
    }

    private void PlanResidues(int first, int second, Amides amides)
    {
        if (Math.Min(first, second) < 0 || Math.Max(first, second) >= residueCount)
        {
            return;
        }

        foreach (var unit in model.FreeUnitsAt[first])
        {
            var counterpart = FreeUnitNamed(second, model.Units[unit].Heavy.Name);
            if (counterpart >= 0 && (amides != Amides.None || !model.Units[unit].IsAmide))
            {
                PlanUnits(unit, counterpart);
            }
        }

        PlanRegrowth(first, second);
        PlanRegrowth(second, first);
        if (amides == Amides.OwnAndNext && Math.Abs(first - second) > 1)
        {
            var afterFirst = FreeUnitNamed(first + 1, Unit.AmideName);
            var afterSecond = FreeUnitNamed(second + 1, Unit.AmideName);
            if (afterFirst >= 0 && afterSecond >= 0)
            {
                PlanUnits(afterFirst, afterSecond);
            }
        }
    }

    /// <summary>Notes the units of one residue that the other lacks. An amide stays as it is.</summary>
    private void PlanRegrowth(int position, int otherPosition)
    {
        foreach (var unit in model.FreeUnitsAt[position])
        {
            if (!model.Units[unit].IsAmide && FreeUnitNamed(otherPosition, model.Units[unit].Heavy.Name) < 0)
            {
                withoutCounterpart.Add(unit);
            }
        }
    }

    /// <summary>A unit that is swapped with itself swaps its two protons.</summary>
    private void PlanUnits(int first, int second)
    {
        var firstAtoms = model.Units[first].Atoms;
        var secondAtoms = model.Units[second].Atoms;
        if (first != second)
        {
            for (var k = 0; k < Math.Min(firstAtoms.Length, secondAtoms.Length); k++)
            {
                PlanAtoms(firstAtoms[k], secondAtoms[k]);
            }
        }
        else if (firstAtoms.Length >= 2)
        {
            PlanAtoms(firstAtoms[firstAtoms.Length - 2], firstAtoms[firstAtoms.Length - 1]);
        }
    }

    private void PlanAtoms(int first, int second)
    {
        var atoms = model.Problem.Molecule.Atoms;
        if (model.IsFree(first) && model.IsFree(second) && atoms[first].Element == atoms[second].Element)
        {
            newShifts.Add((first, state.Shifts[second]));
            newShifts.Add((second, state.Shifts[first]));
        }
    }

    /// <summary>-1 if the position has no free unit whose heavy atom has this name.</summary>
    private int FreeUnitNamed(int position, string name)
    {
        foreach (var unit in model.FreeUnitsAt[position])
        {
            if (model.Units[unit].Heavy.Name == name)
            {
                return unit;
            }
        }

        return -1;
    }
}
