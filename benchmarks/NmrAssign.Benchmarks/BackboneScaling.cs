using BenchmarkDotNet.Attributes;
using NmrAssign.Engines.Default;
using NmrAssign.Results;

namespace NmrAssign.Benchmarks;

/// <summary>How the default backbone engine's time and allocation grow with the protein, on simulated lists.</summary>
[MemoryDiagnoser]
public class BackboneScaling
{
    private AssignmentRequest request = null!;

    /// <summary>The length of the simulated protein.</summary>
    [Params(188, 375, 750, 1500)]
    public int Residues { get; set; }

    /// <summary>Makes the protein and its peak lists, which is not timed.</summary>
    [GlobalSetup]
    public void Simulate() => request = SimulatedProtein.Request(Residues, "15N-HSQC", "HNCACB", "CBCA(CO)NH");

    /// <summary>Assigns the lists, and gives the number of shifts found.</summary>
    [Benchmark]
    public int Assign() => DefaultEngine.Assign(request).Shifts.Count;
}
