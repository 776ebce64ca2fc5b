namespace FitStatistics;

/// <summary>Reads <c>train/</c> and weights each entry down by its number of homologues.</summary>
internal static class TrainingSet
{
    // Another entry is a homologue if it holds this share of an entry's k-mers, its stretches of this length.
    private const int KmerLength = 6;
    private const double SharedKmersOfHomologues = 0.2;

    /// <summary>The residues of standard types, in sequence order, entry after entry.</summary>
    public static List<Observation> Read(string bmrbFolder)
    {
        var residues = WeightedEntries(bmrbFolder).SelectMany(item => item.Entry.Observations(item.Weight));
        return [.. residues.Where(residue => Codes.StandardTypes.Contains(residue.Letter))];
    }

    public static List<(BmrbEntry Entry, double Weight)> WeightedEntries(string bmrbFolder)
    {
        var entries = ReadEntries(bmrbFolder);
        return [.. entries.Zip(HomologueCounts(entries), (entry, homologues) => (entry, 1.0 / homologues))];
    }

    private static List<BmrbEntry> ReadEntries(string bmrbFolder)
    {
        var index = File.ReadLines(Path.Combine(bmrbFolder, "INDEX.tsv")).Select(line => line.Split('\t')).ToList();
        var header = index[0];
        string Cell(string[] row, string column) => row[Array.IndexOf(header, column)];

        var entries = new List<BmrbEntry>();
        foreach (var row in index.Where(row => Cell(row, "folder") == "train"))
        {
            var path = Path.Combine(bmrbFolder, "train", Cell(row, "id") + ".tsv");
            var unknownRanges = Cell(row, "secondary") == "yes" ? Cell(row, "secondary_unknown") : null;
            entries.Add(BmrbEntry.Read(path, unknownRanges));
        }

        return entries;
    }

    /// <summary>Each entry counts as its own homologue, even one too short to have a k-mer.</summary>
    private static List<int> HomologueCounts(List<BmrbEntry> entries)
    {
        var kmersOfEntries = entries.ConvertAll(entry => Kmers(entry.Sequence));
        var entriesWithKmer = kmersOfEntries
            .SelectMany((kmers, entry) => kmers.Select(kmer => (Kmer: kmer, Entry: entry)))
            .ToLookup(pair => pair.Kmer, pair => pair.Entry);

        int CountHomologues(HashSet<string> kmers)
        {
            var sharedByEntry = kmers.SelectMany(kmer => entriesWithKmer[kmer]).CountBy(entry => entry);
            return Math.Max(1, sharedByEntry.Count(shared => shared.Value >= SharedKmersOfHomologues * kmers.Count));
        }

        return kmersOfEntries.ConvertAll(CountHomologues);
    }

    private static HashSet<string> Kmers(string sequence)
    {
        var kmers = new HashSet<string>();
        for (var start = 0; start + KmerLength <= sequence.Length; start++)
        {
            kmers.Add(sequence.Substring(start, KmerLength));
        }

        return kmers;
    }
}
