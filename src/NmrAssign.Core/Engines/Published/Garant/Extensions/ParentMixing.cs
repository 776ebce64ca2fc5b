using Tuning = NmrAssign.Engines.Published.Garant.GarantTuning.Mixing;

namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>
/// Recombination by optimal mixing. An assignment draws on the paper's three sources (a parent, an equivalent spin
/// system, any peak in range), but residue by residue, and the Metropolis rule decides what it keeps. The paper's
/// choice is blind, and on homonuclear lists it loses nearly as much in each generation as selection wins.
/// </summary>
internal sealed class ParentMixing
{
    private readonly GarantProblem garant;
    private readonly ResidueAtoms residues;
    private readonly Parents parents;
    private readonly Random random;
    private readonly ScoredShifts shifts;
    private readonly Regrowth regrowth;

    /// <summary>The shifts before the present trial.</summary>
    private readonly double[] former;
    private readonly List<int> freed = [];

    public ParentMixing(MixingTables tables, PeakMapping start, Parents parents, Random random)
    {
        this.parents = parents;
        this.random = random;
        garant = tables.Garant;
        residues = tables.Residues;
        shifts = new ScoredShifts(garant, tables.Evidence, start.Shifts);
        regrowth = new Regrowth(tables, shifts, random);
        former = [.. start.Shifts];
    }

    public PeakMapping Mix()
    {
        var heat = Tuning.HeatAtOne * Math.Sqrt(parents.Temperature);
        for (var trial = 0; trial < Tuning.TrialsPerResidue * residues.Count; trial++)
        {
            freed.Clear();
            Change();
            regrowth.Assign(freed);
            var keeps = shifts.Gain > heat * Math.Log(1 - random.NextDouble());
            shifts.EndTrial(keeps);
            if (keeps)
            {
                Array.Copy(shifts.Shifts, former, former.Length);
            }
        }

        return shifts.ToMapping();
    }

    private void Change()
    {
        var draw = random.NextDouble();
        if (draw < Tuning.InheritanceShare)
        {
            InheritStretch();
        }
        else if (draw < Tuning.InheritanceShare + Tuning.ExchangeShare)
        {
            ExchangeSpinSystems();
        }
        else
        {
            FreeSomeAtoms();
        }
    }

    /// <summary>Takes a parent's shifts for some residues in a row.</summary>
    private void InheritStretch()
    {
        var parent = parents[random.IndexBelow(parents.Count)].Mapping.Shifts;
        var first = random.IndexBelow(residues.Count);
        var length = 1 + (int)(Tuning.LongestStretch * random.NextDouble() * random.NextDouble());
        var end = Math.Min(residues.Count, first + length);
        for (var position = first; position < end; position++)
        {
            FreeWhatDiffers(position, parent);
        }

        freed.ForEach(atom => shifts.Give(atom, parent[atom]));
        for (var position = first; position < end; position++)
        {
            if (!residues.ShareSpinSystem(position, parent, position, former))
            {
                ReplaceRepeats(position, parent, first, end);
            }
        }
    }

    private void FreeWhatDiffers(int position, double[] parent)
    {
        foreach (var atom in residues[position])
        {
            if (!residues.Agree(atom, former[atom], parent[atom]))
            {
                Free(atom);
            }
        }
    }

    /// <summary>
    /// A residue outside the stretch that loses its spin system gets the parent's, or the one set free.
    /// </summary>
    private void ReplaceRepeats(int position, double[] parent, int first, int end)
    {
        for (var other = 0; other < residues.Count; other++)
        {
            var isOutside = other < first || other >= end;
            if (!isOutside || !residues.ShareSpinSystem(position, parent, other, former))
            {
                continue;
            }

            FreeResidue(other);
            if (!residues.ShareSpinSystem(other, parent, other, former) && random.Next(2) == 0)
            {
                Copy(parent, from: other, to: other);
            }
            else
            {
                Copy(former, from: position, to: other);
            }
        }
    }

    private void ExchangeSpinSystems()
    {
        var first = random.IndexBelow(residues.Count);
        var second = DrawPartner(first);
        var isStretch = random.NextDouble() < Tuning.StretchShare;
        var wanted = isStretch ? 2 + random.IndexBelow(Tuning.LongestExchange - 1) : 1;
        var length = Math.Min(wanted, Math.Min(Math.Abs(first - second), residues.Count - Math.Max(first, second)));
        for (var k = 0; k < length; k++)
        {
            FreeResidue(first + k);
            FreeResidue(second + k);
        }

        for (var k = 0; k < length; k++)
        {
            Copy(former, from: first + k, to: second + k);
            Copy(former, from: second + k, to: first + k);
        }
    }

    /// <summary>Of some random residues, the one whose spin system would link best to this one's neighbours.</summary>
    private int DrawPartner(int position)
    {
        var best = position;
        var highest = double.NegativeInfinity;
        for (var draw = 0; draw < Tuning.PartnerDraws; draw++)
        {
            var other = random.IndexBelow(residues.Count);
            var bonus = residues.AreEquivalent(position, other) ? Tuning.EquivalenceBonus : 0;
            var fit = LinksIfMoved(other, position) + bonus;
            if (other != position && fit > highest)
            {
                best = other;
                highest = fit;
            }
        }

        return best;
    }

    private double LinksIfMoved(int from, int to)
    {
        foreach (var atom in residues.CoreOf(to))
        {
            shifts.Shifts[atom] = residues.LikeAt(from, atom) is { } like ? former[like] : double.NaN;
        }

        var fit = shifts.Fit(residues.LinksOf(to));
        foreach (var atom in residues.CoreOf(to))
        {
            shifts.Shifts[atom] = former[atom];
        }

        return fit;
    }

    /// <summary>
    /// An atom with its bonded group and a random share of its residue, unless it swaps with another.
    /// </summary>
    private void FreeSomeAtoms()
    {
        var chosen = garant.FreeAtoms[random.IndexBelow(garant.FreeAtoms.Length)];
        if (random.NextDouble() < Tuning.SwapShare)
        {
            SwapWithinResidue(chosen);
            return;
        }

        Free(chosen);
        Array.ForEach(garant.BondedGroups[chosen], Free);
        var share = random.NextDouble();
        foreach (var atom in residues[residues.PositionOf(chosen)])
        {
            if (random.NextDouble() < share)
            {
                Free(atom);
            }
        }
    }

    private void SwapWithinResidue(int atom)
    {
        var own = residues[residues.PositionOf(atom)];
        var other = own[random.IndexBelow(own.Length)];
        Free(atom);
        Free(other);
        GiveIfSuited(atom, former[other]);
        GiveIfSuited(other, former[atom]);
    }

    private void GiveIfSuited(int atom, double shift)
    {
        if (residues.Suits(atom, shift))
        {
            shifts.Give(atom, shift);
        }
    }

    /// <summary>Of a spin system of another type only the core is taken, since its side chain is misnamed.</summary>
    private void Copy(double[] source, int from, int to)
    {
        foreach (var atom in residues.AreEquivalent(from, to) ? residues[to] : residues.CoreOf(to))
        {
            if (residues.LikeAt(from, atom) is { } like)
            {
                GiveIfSuited(atom, source[like]);
            }
        }
    }

    private void FreeResidue(int position) => Array.ForEach(residues[position], Free);

    private void Free(int atom)
    {
        shifts.Free(atom);
        freed.Add(atom);
    }
}
