using BenchmarkDotNet.Attributes;
using NmrAssign.Engines.Default;
using NmrAssign.Results;

namespace NmrAssign.Benchmarks;

/// <summary>How the default all-atom engine's time and allocation grow with the protein, on simulated lists.</summary>
[MemoryDiagnoser]
public class AllAtomScaling
{
    private AssignmentRequest request = null!;

    /// <summary>The length of the simulated protein.</summary>
    [Params(100, 200, 300, 400)]
    public int Residues { get; set; }

    /// <summary>Makes the protein and its peak lists, which is not timed.</summary>
    [GlobalSetup]
    public void Simulate() => request = SimulatedProtein.Request(Residues, "15N-NOESY", "13C-NOESY");

    /// <summary>Assigns the lists, and gives the number of shifts found.</summary>
    [Benchmark]
    public int Assign() => DefaultEngine.Assign(request).Shifts.Count;
}
