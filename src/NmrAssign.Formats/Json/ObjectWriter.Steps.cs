using System.Text.Json.Nodes;

namespace NmrAssign.Formats.Json;

// What the steps give: typings, links, fragments and their positions.
internal sealed partial class ObjectWriter
{
    private static JsonObject Save(ResidueTypeProbability type) =>
        Map(("letter", type.Letter.ToString()), ("probability", Number(type.Probability)));

    private JsonObject Save(SpinSystemTyping typing) =>
        Map(
            ("spinSystem", Refer(typing.SpinSystem)),
            ("types", List(typing.Types, Save)),
            ("previousTypes", List(typing.PreviousTypes, Save)),
            ("deuterated", typing.Deuterated)
        );

    private JsonObject Save(SpinSystemLink link) =>
        Map(
            ("from", Refer(link.From)),
            ("to", Refer(link.To)),
            ("score", Number(link.Score)),
            ("probability", Number(link.Probability)),
            ("mismatches", Map(link.Mismatches, mismatch => Number(mismatch)))
        );

    private JsonObject Save(Fragment fragment) =>
        Map(
            ("id", fragment.Id),
            ("first", Refer(fragment.SpinSystems[0])),
            ("links", List(fragment.Links, Save)),
            ("deuterated", fragment.Deuterated)
        );

    private JsonObject Save(FragmentPosition position) =>
        Map(
            ("fragment", Save(position.Fragment)),
            ("sequence", Save(position.Sequence)),
            ("deuterated", position.Sample.Deuterated),
            ("aliphaticOffset", Number(position.Sample.Offset.Aliphatic)),
            ("carbonylOffset", Number(position.Sample.Offset.Carbonyl)),
            ("disorder", Number(position.Sample.Disorder)),
            ("rank", position.Rank),
            ("start", position.Start),
            ("score", Number(position.Score)),
            ("probability", Number(position.Probability)),
            ("members", List(position.Members, SaveMember))
        );

    private JsonObject SaveMember((SpinSystem System, double Belonging) member) =>
        Map(("spinSystem", Refer(member.System)), ("belonging", Number(member.Belonging)));
}
