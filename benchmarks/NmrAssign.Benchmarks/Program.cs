using System.Diagnostics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using NmrAssign.Benchmarks;

const int BytesPerMegabyte = 1024 * 1024;

// One run takes seconds, so one run is measured.
var job = Job
    .Default.WithStrategy(RunStrategy.Monitoring)
    .WithWarmupCount(0)
    .WithIterationCount(1)
    .WithToolchain(InProcessNoEmitToolchain.Instance);
var config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath("out/scaling");
BenchmarkRunner.Run([typeof(BackboneScaling), typeof(AllAtomScaling)], config, args);

using var process = Process.GetCurrentProcess();
Console.WriteLine($"Peak working set: {process.PeakWorkingSet64 / BytesPerMegabyte} MB");
