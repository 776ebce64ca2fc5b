using NmrAssign.Formats.Files;

namespace NmrAssign.Formats.Star;

/// <summary>A file in the STAR syntax, which NEF, NMR-STAR and mmCIF share.</summary>
internal sealed class StarFile(TextFile file)
{
    private const int LinesToRecognise = 2000;

    public TextFile File { get; } = file;

    /// <summary>The save frames, after one that holds whatever lies outside them.</summary>
    public List<StarFrame> Frames { get; } = StarParser.Parse(file);

    public static bool Recognises(TextFile file) => file.Lines.Take(LinesToRecognise).Any(OpensLoopOrFrame);

    /// <summary>_nef_peak.peak_id becomes peak_id, and _Atom_name becomes Atom_name.</summary>
    public static string ShortTag(string tag)
    {
        var dot = tag.IndexOf('.');
        return tag.Substring(dot >= 0 ? dot + 1 : 1);
    }

    /// <summary>The first loop of this category in each frame.</summary>
    public IEnumerable<StarLoop> Loops(string category) =>
        Frames.Select(frame => frame.Loop(category)).OfType<StarLoop>();

    /// <summary>The keyword stands alone or before a tag. Any other such line is a row of some other table.</summary>
    private static bool OpensLoopOrFrame(TextLine line)
    {
        var hasKeyword = line.Begins("loop_") || line.Begins("save_");
        if (!hasKeyword || line.Content.Contains(','))
        {
            return false;
        }

        var words = line.Words();
        return words.Length == 1 || words[1].Begins("_");
    }
}
