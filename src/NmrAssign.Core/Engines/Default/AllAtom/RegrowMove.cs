using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The annealing move that clears a few units and grows them again ("ruin and recreate"). It may take peaks over from
/// other units, which are then grown again too.
/// </summary>
internal sealed class RegrowMove(ShiftModel model, ShiftState state, UnitGrower grower, Random random)
{
    private readonly List<int> chosen = [];
    private readonly List<int> displaced = [];

    /// <summary>For each unit, how many peaks the move has taken from it; all 0 between moves.</summary>
    private readonly int[] losses = new int[model.Units.Length];

    public void Around(int unit, double temperature)
    {
        ChooseUnits(unit);
        if (chosen.Count == 1 && random.NextDouble() < Annealing.SingleAtomChance)
        {
            var atoms = model.Units[unit].Atoms;
            grower.ClearAtom(atoms[random.Next(atoms.Length)]);
        }
        else
        {
            grower.Clear(chosen);
        }

        var takesOver = random.NextDouble() < Annealing.TakeoverShare;
        state.TakeoverWorth = takesOver ? Annealing.TakeoverWorth : 0;
        grower.Grow(chosen, Annealing.NoisePerDegree * temperature);
        if (takesOver)
        {
            state.TakeoverWorth = 0;
            FindDisplacedUnits();
            grower.Clear(displaced);
            grower.Grow(displaced, Growth.QuietNoise);
        }
    }

    /// <summary>One unit, the side chain from it outwards, the whole side chain, or the whole residue.</summary>
    private void ChooseUnits(int unit)
    {
        chosen.Clear();
        var isWhole = random.NextDouble() < Annealing.WholeSideChainShare;
        var isWide = random.NextDouble() >= Annealing.NarrowShare;
        if (isWhole)
        {
            ChooseSideChain(unit, withAmide: isWide);
        }
        else if (isWide)
        {
            ChooseOutwards(unit);
        }
        else
        {
            chosen.Add(unit);
        }
    }

    /// <summary>A residue's first free unit is taken for its amide.</summary>
    private void ChooseSideChain(int unit, bool withAmide)
    {
        var position = model.Units[unit].Heavy.Position;
        var residue = model.FreeUnitsAt[position];
        foreach (var other in residue)
        {
            if (other == unit || other != residue[0] || withAmide)
            {
                chosen.Add(other);
            }
        }

        var nextResidue = model.FreeUnitsAt[position + 1];
        if (nextResidue.Length > 0 && random.NextDouble() < Annealing.NextAmideChance)
        {
            chosen.Add(nextResidue[0]);
        }
    }

    private void ChooseOutwards(int unit)
    {
        foreach (var other in model.FreeUnitsAt[model.Units[unit].Heavy.Position])
        {
            if (other >= unit || random.NextDouble() < Annealing.InnerUnitChance)
            {
                chosen.Add(other);
            }
        }
    }

    /// <summary>Finds the units outside the move that now share many of their peaks with it.</summary>
    private void FindDisplacedUnits()
    {
        displaced.Clear();
        foreach (var unit in chosen)
        {
            foreach (var peak in model.Units[unit].Peaks)
            {
                CountLosses(unit, peak);
            }
        }

        for (var k = displaced.Count - 1; k >= 0; k--)
        {
            var unit = displaced[k];
            if (losses[unit] < Annealing.LostShare * MatchedPeaks(model.Units[unit]))
            {
                displaced.RemoveAt(k);
            }

            losses[unit] = 0;
        }
    }

    /// <summary>If a moved unit's peak lies on another's, charges those that had its axes of that peak.</summary>
    private void CountLosses(int unit, int peak)
    {
        var owner = state.IsMatched(peak) ? state.Owner(state.ObservedPeakOf(peak)) : -1;
        if (owner < 0 || owner == peak)
        {
            return;
        }

        var atoms = model.Problem.Expected[peak].Atoms;
        var ownerAtoms = model.Problem.Expected[owner].Atoms;
        for (var axis = 0; axis < atoms.Length; axis++)
        {
            var loser = model.UnitOf[ownerAtoms[axis]];
            if (model.UnitOf[atoms[axis]] != unit || !model.IsFree(ownerAtoms[axis]) || chosen.Contains(loser))
            {
                continue;
            }

            if (losses[loser] == 0)
            {
                displaced.Add(loser);
            }

            losses[loser]++;
        }
    }

    private int MatchedPeaks(Unit unit)
    {
        var count = 0;
        foreach (var peak in unit.Peaks)
        {
            if (state.IsMatched(peak))
            {
                count++;
            }
        }

        return count;
    }
}
