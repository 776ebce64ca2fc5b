namespace FitStatistics;

/// <summary>Fits the narrow, neighbour-corrected shifts of disordered stretches, which are told by their neighbours' shifts alone.</summary>
internal static class RandomCoil
{
    private const int Reach = 4;
    private const int FewestValues = 24;

    /// <summary>The usual deviations of H, N, CA, CB, C and HA from the coil centres within such a stretch, in ppm.</summary>
    private static readonly double[] Usual = [0.2, 2, 0.55, 0.5, 0.6, 0.09];

    /// <param name="residues">In sequence order, entry after entry.</param>
    /// <param name="deviation">From the coil class's centre; null where that does not apply.</param>
    public static void Fit(
        List<Observation> residues,
        Func<Observation, double[]?> deviation,
        Action<string, double[]> add
    )
    {
        var squares = residues
            .Select(residue =>
                (deviation(residue) ?? [])
                    .Select((value, atom) => Math.Pow(value / Usual[atom], 2))
                    .Where(double.IsFinite)
                    .ToList()
            )
            .ToList();
        var disordered = residues
            .Where(
                (residue, index) =>
                    residue.Previous != '-'
                    && residue.Next != '-'
                    && Enumerable
                        .Range(index - Reach, (2 * Reach) + 1)
                        .Where(other => other != index && other >= 0 && other < residues.Count)
                        .SelectMany(other => squares[other])
                        .ToList()
                        is { Count: >= FewestValues } around
                    && around.Average() < 1
            )
            .ToList();
        var ordinary = disordered.Where(residue => residue.Next != 'P').ToList();
        static StudentFit Fit(IEnumerable<Observation> members, Func<Observation, double[]> values) =>
            StudentFit.Of(members.Select(residue => (values(residue), residue.Weight)));
        static double[] Less(double[] shifts, IList<double> centre) =>
            [.. shifts.Select((shift, atom) => atom < centre.Count ? shift - centre[atom] : shift)];

        var rough = ordinary
            .GroupBy(residue => residue.Type)
            .ToDictionary(same => same.Key, same => Fit(same, residue => residue.Backbone()).Mean);
        var after = ordinary
            .Where(residue => residue.Type != 'P' && rough.ContainsKey(residue.Previous))
            .GroupBy(residue => residue.Previous)
            .OrderBy(same => same.Key)
            .ToDictionary(
                same => same.Key,
                same => Fit(same, residue => Less(residue.Backbone(), rough[residue.Type])[..2]).Mean.ToArray()
            );
        double[] Corrected(Observation residue) =>
            Less(residue.Backbone(), after.GetValueOrDefault(residue.Previous, []));
        var classes = ordinary
            .GroupBy(residue => residue.Type)
            .OrderBy(same => same.Key)
            .ToDictionary(same => same.Key, same => Fit(same, Corrected));
        foreach (var (type, fit) in classes)
        {
            add($"class\t{type}\tD", [0, .. fit.Mean, .. fit.Scale.ToRowMajorArray()]);
            add($"afterD\t{type}", after[type]);
        }

        foreach (
            var before in disordered
                .Where(residue => residue.Next == 'P')
                .GroupBy(residue => residue.Type == 'G')
                .OrderBy(same => same.Key)
        )
        {
            add(
                $"beforePro\t{(before.Key ? 'G' : '*')}\tD",
                [1, .. Fit(before, residue => Less(Corrected(residue), classes[residue.Type].Mean)).Mean]
            );
        }

        Console.WriteLine($"{disordered.Count} residues lie in disordered stretches.");
    }
}
