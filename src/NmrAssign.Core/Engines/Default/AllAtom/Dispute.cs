using static NmrAssign.Engines.Default.AllAtom.AllAtomTuning;

namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>The part of the protein that a round of searching works on.</summary>
/// <param name="Positions">Those whose residues are threaded anew.</param>
/// <param name="Units">Those that annealing starts its moves from.</param>
internal sealed record Dispute(List<int> Positions, int[] Units)
{
    /// <summary>Before any search: every unit, and the residues that the backbone engine has not placed.</summary>
    public static Dispute AtFirst(ShiftModel model, Assignment? backbone)
    {
        bool IsPlaced(int position) => backbone?.Residues[position].Probability > Searches.PlacedProbability;
        var searchable = Searchable(model);
        return new(
            searchable.FindAll(position => model.IsMovable(position) && !IsPlaced(position)),
            UnitsAt(searchable, model)
        );
    }

    /// <summary>What the searches do not agree on.</summary>
    public static Dispute Among(ShiftModel model, AgreedShift[] agreed)
    {
        IEnumerable<double> SharesOf(int unit) =>
            model.Units[unit].Atoms.Where(model.IsFree).Select(atom => agreed[atom].Share);
        bool IsDisputed(int position) =>
            model.FreeUnitsAt[position].SelectMany(SharesOf).Average() < Searches.SettledShare;

        var searchable = Searchable(model);
        var positions = searchable.FindAll(IsDisputed);
        var units = UnitsAt(searchable, model).Where(unit => SharesOf(unit).Min() < 1);
        return new(positions, [.. units.Union(UnitsAt(positions, model))]);
    }

    /// <summary>Searches may agree on an error. So each adds some of the residues that explain least for it.</summary>
    public Dispute Widened(ShiftModel model, ShiftState state, Random random)
    {
        double NoisyShareFound(int position)
        {
            var peaks = model.FreeUnitsAt[position].SelectMany(unit => model.Units[unit].Peaks);
            return state.ShareOfPeaksFound([.. peaks]) - (Searches.ReopeningNoise * Gumbel.Draw(random));
        }

        var settled = Searchable(model).Except(Positions).ToList();
        var share = random.NextDouble() < Searches.WideChance ? Searches.WideShare : Searches.ReopenedShare;
        var reopened = settled.OrderBy(NoisyShareFound).Take((int)Math.Ceiling(share * settled.Count)).ToList();
        return new([.. Positions, .. reopened], [.. Units.Union(UnitsAt(reopened, model))]);
    }

    private static int[] UnitsAt(List<int> positions, ShiftModel model) =>
        [.. positions.SelectMany(position => model.FreeUnitsAt[position])];

    private static List<int> Searchable(ShiftModel model) =>
        [.. Enumerable.Range(0, model.FreeUnitsAt.Length).Where(position => model.FreeUnitsAt[position].Length > 0)];
}
