using System.Globalization;
using NmrAssign.Formats.Structures;
using NmrAssign.Proteins;

namespace NmrAssign.Tests.Support;

/// <summary>A model of the <see cref="Simulated"/> protein as one ideal helix, and ways to change it.</summary>
internal static class Helix
{
    private const int FirstNumber = 101;

    public static ProteinSequence Sequence { get; } = ProteinSequence.FromLetters(Simulated.Letters);

    public static string[] Lines { get; } =
    [
        .. Checkout
            .Read("tests/NmrAssign.Tests/Formats/Samples/helix.pdb")
            .Split('\n')
            .Where(line => line.Begins("ATOM")),
    ];

    public static Structure Model => Read(Lines);

    public static Structure Read(IEnumerable<string> lines) =>
        StructureReader.Read(Input.File(string.Join('\n', lines), "model.pdb"));

    public static int PositionOf(string line) => int.Parse(line[22..26], CultureInfo.InvariantCulture) - FirstNumber;

    public static Structure WithBColumn(Func<int, double> atPosition) =>
        Read(Lines.Select(line => line[..60] + Text.Invariant($"{atPosition(PositionOf(line)):000.00}")));
}
