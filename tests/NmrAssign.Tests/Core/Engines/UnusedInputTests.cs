using NmrAssign.Engines;
using NmrAssign.Formats.Experiments;

namespace NmrAssign.Tests.Core.Engines;

public class UnusedInputTests
{
    [Theory]
    [InlineData(MethodNames.Bayesian, true, true)]
    [InlineData(MethodNames.Garant, false, true)]
    [InlineData(MethodNames.Match, false, false)]
    [InlineData(MethodNames.AutoAssign, false, false)]
    [InlineData(MethodNames.Gana, false, false)]
    [InlineData(MethodNames.Mba, false, false)]
    public void WhatAMethodCannotUseIsWarnedOfAndRecordedSo(string method, bool usesStructure, bool usesPrior)
    {
        var data = Simulated.Of();
        var run = new RunContext { TimeLimit = TimeSpan.Zero };
        var request = data.Request(run) with { Structure = Helix.Model, Prior = data.Truth };

        var result = CheckedRun.Assign(request, ExperimentCatalog.BuiltIn, job => MethodCatalog.Assign(method, job));

        AssertUse(result, "Structure", "The structure is not used", usesStructure);
        AssertUse(result, "Prior", "The prior shifts are not used", usesPrior);
        Assert.Equal(usesStructure, result.Details.ContainsKey("Structure"));
    }

    private static void AssertUse(Assignment result, string name, string warning, bool isUsed)
    {
        Assert.Equal(isUsed, result.Parameters.ContainsKey(name));
        Assert.NotEqual(isUsed, result.Parameters.ContainsKey("Unused" + name));
        Assert.NotEqual(isUsed, result.Warnings.Any(text => text.Begins(warning)));
    }
}
