using NmrAssign.Proteins;

namespace NmrAssign.Statistics.Networks;

/// <summary>Collects a network's inputs, in order.</summary>
internal sealed class Inputs
{
    private readonly List<float> values = [];

    /// <summary>NaN enters as 0.</summary>
    public void Add(double value) => values.Add(double.IsNaN(value) ? 0 : (float)value);

    public void AddRange(IEnumerable<double> more)
    {
        foreach (var value in more)
        {
            Add(value);
        }
    }

    /// <summary>Its sine and cosine; both 0 where it is unknown.</summary>
    public void AddAngle(double? radians)
    {
        Add(Math.Sin(radians ?? double.NaN));
        Add(Math.Cos(radians ?? double.NaN));
    }

    public void AddFlag(bool isSet) => Add(isSet ? 1 : 0);

    /// <summary>A flag for each standard type, and one for a position beyond the ends of the chain.</summary>
    public void AddType(ProteinSequence sequence, int position)
    {
        var type = sequence.LetterAt(position);
        foreach (var letter in AminoAcids.Letters)
        {
            AddFlag(letter == type);
        }

        AddFlag(position < 0 || position >= sequence.Length);
    }

    public float[] ToArray() => [.. values];
}
