using System.IO.Compression;
using System.Text;
using NmrAssign.Formats.Files;

namespace NmrAssign.Tests.Formats.Files;

public class GzipTests
{
    private static readonly byte[] Plain = Encoding.ASCII.GetBytes(string.Join('\n', Helix.Lines));

    [Fact]
    public void WhatIsPackedComesBack()
    {
        Assert.False(Gzip.IsPacked(Plain));
        Assert.True(Gzip.IsPacked(Packed()));
        Assert.Equal(Plain, Gzip.Unpack(Packed(), "model.pdb.gz"));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    [InlineData(1000)]
    public void AFileThatIsCutShortIsRefused(int length) =>
        Input.Refused(() => Gzip.Unpack(Packed()[..length], "model.pdb.gz"), line: null, "cut short");

    private static byte[] Packed()
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionMode.Compress))
        {
            stream.Write(Plain);
        }

        return packed.ToArray();
    }
}
