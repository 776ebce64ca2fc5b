using NmrAssign.Formats.Experiments;

namespace NmrAssign.Tests.Formats.Experiments;

public class ExperimentReaderTests
{
    /// <summary>A version-1 definition as users have saved it. It must load in every release.</summary>
    private const string VersionOne = """
        version: 1
        name: iHNCA
        aliases: [intraHNCA]
        description: Only the residue's own CA.
        axes: [H, N, C]
        pathways:
          - { atoms: [H, N, CA], probability: 0.9, height: -1 }
        """;

    [Fact]
    public void VersionOneLoads()
    {
        var experiment = ExperimentReader.Read(Input.File(VersionOne));
        var pathway = Assert.Single(experiment.Pathways);
        Assert.Equal(("iHNCA", "intraHNCA", 3), (experiment.Name, experiment.Aliases[0], experiment.Dimensions));
        Assert.Equal(("H/N/CA", 0.9, -1.0), (pathway.ToString(), pathway.Probability, pathway.Height));
    }

    [Theory]
    [InlineData("version: 1", "version: 99", 1, "later")]
    [InlineData("aliases:", "alias:", 3, "'alias' is unknown")]
    [InlineData("axes: [H, N, C]", "axes: [H, N, X]", 5, "starting with its element")]
    [InlineData("[H, N, CA]", "[H, CA, N]", 7, "right element")]
    [InlineData("[H, N, CA]", "[H, N, CQ]", 7, "'CQ' is not an atom")]
    [InlineData("0.9", "90", 7, "at most 1")]
    [InlineData("name: iHNCA", "name: [[[[[[[[[[[[[[[[[[a]]]]]]]]]]]]]]]]]]", 2, "too deep")]
    [InlineData("name: iHNCA", "name: a: b", 2, "not valid YAML")]
    public void MistakesAreRefusedWithTheirLine(string right, string wrong, int line, string cause)
    {
        var file = Input.File(VersionOne.Replace(right, wrong, StringComparison.Ordinal));
        Input.Refused(() => ExperimentReader.Read(file), line, cause);
    }
}
