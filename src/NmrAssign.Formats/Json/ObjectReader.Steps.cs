using NmrAssign.Proteins;
using NmrAssign.Statistics;

namespace NmrAssign.Formats.Json;

// What the steps give: typings, links, fragments and their positions.
internal sealed partial class ObjectReader
{
    private static List<ResidueTypeProbability> ReadTypes(SavedValue saved) =>
        saved.AtLeastOne(type => new ResidueTypeProbability(type["letter"].Name[0], type["probability"].Number));

    private SpinSystemTyping ReadTyping(SavedValue saved) =>
        new(
            saved["spinSystem"].In(spinSystems),
            ReadTypes(saved["types"]),
            ReadTypes(saved["previousTypes"]),
            saved["deuterated"].Flag
        );

    private SpinSystemLink ReadLink(SavedValue saved)
    {
        double Mismatch(string atom) => saved["mismatches"].Optional(atom)?.Number ?? double.NaN;

        // A link keeps only the differences between its two sets of shifts, so zeros stand in for the first set.
        var mismatches = new LinkShifts(Mismatch("CA"), Mismatch("CB"), Mismatch("C"), Mismatch("HA"));
        return new SpinSystemLink(
            saved["from"].In(spinSystems),
            saved["to"].In(spinSystems),
            saved["score"].Number,
            saved["probability"].Number,
            default,
            mismatches
        );
    }

    private Fragment ReadFragment(SavedValue saved) =>
        new(
            saved["id"].Name,
            saved["first"].In(spinSystems),
            saved["links"].Items.Select(ReadLink).ToList(),
            saved["deuterated"].Flag
        );

    private FragmentPosition ReadPosition(SavedValue saved)
    {
        var fragment = ReadFragment(saved["fragment"]);
        var sequence = ReadSequence(saved["sequence"]);
        var start = saved.Optional("start")?.Integer;
        var offset = new CarbonOffset(saved["aliphaticOffset"].Number, saved["carbonylOffset"].Number);
        var sample = new Sample(saved["deuterated"].Flag, offset, saved["disorder"].Number);
        var rank = saved["rank"].Integer;
        if (start < 0 || start > sequence.Length - fragment.Length)
        {
            throw saved["start"].Fail("must lie in the sequence");
        }

        var memberCount = start is null ? 0 : fragment.Length;
        return new FragmentPosition(fragment, sequence, sample)
        {
            Rank = rank,
            Start = start,
            Score = saved.Optional("score")?.Number,
            Probability = saved["probability"].Number,
            Members = saved["members"].Exactly(memberCount, ReadMember).Freeze(),
        };
    }

    private (SpinSystem System, double Belonging) ReadMember(SavedValue saved) =>
        (saved["spinSystem"].In(spinSystems), saved["belonging"].Number);
}
