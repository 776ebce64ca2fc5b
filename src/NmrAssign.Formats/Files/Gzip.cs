using System.IO.Compression;

namespace NmrAssign.Formats.Files;

/// <summary>Unpacks gzipped files, as the PDB and the AlphaFold database serve them.</summary>
internal static class Gzip
{
    /// <summary>A header, and a trailer with a checksum and the unpacked length.</summary>
    private const int LeastLength = 18;

    private const int ChunkSize = 1 << 16;

    public static bool IsPacked(byte[] bytes) => bytes is [0x1f, 0x8b, ..];

    public static byte[] Unpack(byte[] packed, string path)
    {
        NmrDataException Damaged() => new("this gzipped file is damaged or cut short.", path);
        try
        {
            var unpacked = Inflate(packed, path);

            // The stream ends in silence where a file is cut, and then the last bytes are not a length. A file of
            // several members states only the last one's.
            var isWhole = packed.Length >= LeastLength && StatedLength(packed) <= unpacked.Length;
            return isWhole ? unpacked : throw Damaged();
        }
        catch (InvalidDataException)
        {
            throw Damaged();
        }
    }

    private static uint StatedLength(byte[] packed) => BitConverter.ToUInt32(packed, packed.Length - sizeof(uint));

    private static byte[] Inflate(byte[] packed, string path)
    {
        using var stream = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var unpacked = new MemoryStream();
        var chunk = new byte[ChunkSize];
        for (var count = stream.Read(chunk, 0, ChunkSize); count > 0; count = stream.Read(chunk, 0, ChunkSize))
        {
            unpacked.Write(chunk, 0, count);
            if (unpacked.Length > Limits.FileSize)
            {
                var cause = Text.Invariant(
                    $"unpacked, the file is larger than {Limits.FileSize / Limits.Megabyte} MB."
                );
                throw new NmrDataException(cause, path);
            }
        }

        return unpacked.ToArray();
    }
}
