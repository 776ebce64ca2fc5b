namespace NmrAssign.Formats.Json;

/// <summary>Restores what <see cref="ObjectWriter"/> saved. Each table refers only to those before it.</summary>
internal sealed partial class ObjectReader
{
    private readonly SavedValue root;
    private readonly List<Experiment> experiments;
    private readonly List<Spectrum> spectra;
    private readonly List<Peak> peaks;
    private readonly List<SpinSystem> spinSystems;
    private readonly List<ChemicalShift> shifts;

    /// <param name="keyed">Whether each shared object carries its <see cref="ObjectKeys">key</see>.</param>
    public ObjectReader(SavedValue root, bool keyed)
    {
        this.root = root;
        experiments = ReadTable(root["experiments"], ReadExperiment, keyed);
        spectra = ReadTable(root["spectra"], ReadSpectrum, keyed);
        peaks = ReadTable(root["peaks"], ReadPeak, keyed);
        spinSystems = ReadTable(root["spinSystems"], ReadSpinSystem, keyed);
        shifts = ReadTable(root["shifts"], ReadShift, keyed: false);
    }

    public object Read()
    {
        var kind = root["kind"].Text;
        var value = root["value"];
        return kind switch
        {
            nameof(Assignment) => ReadAssignment(value),
            nameof(ProteinSequence) => ReadSequence(value),
            nameof(PeakList) => ReadPeakList(value),
            nameof(SimulatedPeakList) => ReadSimulatedPeakList(value),
            nameof(Peak) => value.In(peaks),
            nameof(SpinSystem) => value.In(spinSystems),
            nameof(ChemicalShift) => value.In(shifts),
            nameof(Experiment) => value.In(experiments),
            nameof(ResidueAssignment) => ReadResidueWithNumberAndType(value),
            nameof(ResidueAlternative) => ReadAlternative(value),
            nameof(SpinSystemTyping) => ReadTyping(value),
            nameof(SpinSystemLink) => ReadLink(value),
            nameof(Fragment) => ReadFragment(value),
            nameof(FragmentPosition) => ReadPosition(value),
            _ => throw root["kind"].Fail("is not a kind of object that this release saves"),
        };
    }

    private static List<T> ReadTable<T>(SavedValue table, Func<SavedValue, T> read, bool keyed)
        where T : class
    {
        T ReadOnce(SavedValue entry) => ObjectKeys.Restore(entry["key"].Name, () => read(entry));

        return [.. table.Items.Select(keyed ? ReadOnce : read)];
    }
}
