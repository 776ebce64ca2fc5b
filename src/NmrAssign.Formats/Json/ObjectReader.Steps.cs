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
        double Gap(string atom) => saved["mismatches"].Optional(atom)?.Number ?? double.NaN;
        var gaps = new LinkShifts(Gap("CA"), Gap("CB"), Gap("C"), Gap("HA"));
        return new(
            saved["from"].In(spinSystems),
            saved["to"].In(spinSystems),
            saved["score"].Number,
            saved["probability"].Number,
            default,
            gaps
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
        var (fragment, sequence, start) = (
            ReadFragment(saved["fragment"]),
            ReadSequence(saved["sequence"]),
            saved.Optional("start")?.Integer
        );
        var offset = new CarbonOffset(saved["aliphaticOffset"].Number, saved["carbonylOffset"].Number);
        return new(fragment, sequence, new Sample(saved["deuterated"].Flag, offset, saved["disorder"].Number))
        {
            Rank = saved["rank"].Integer,
            Start =
                start < 0 || start > sequence.Length - fragment.Length
                    ? throw saved["start"].Fail("must lie in the sequence")
                    : start,
            Score = saved.Optional("score")?.Number,
            Probability = saved["probability"].Number,
            Members = saved["members"]
                .Exactly(start is null ? 0 : fragment.Length, member =>
                    (member["spinSystem"].In(spinSystems), member["belonging"].Number)
                )
                .Freeze(),
        };
    }
}
