using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

internal static class SurveyMessages
{
    public static Message MemberWithoutSolid { get; } =
        new("member.no-solid", "It has no solid to measure: export it with its body.");

    public static Message FlatSolid { get; } =
        new("member.flat-solid", "Its solid is flat, open or wholly cut away: export it as a closed body.");

    public static Message PassesOnePart { get; } =
        new("fastener.passes-one-part", "It passes one part only: model what it joins, or check it separately.");

    public static Message FastenerWithoutSolid { get; } =
        new("fastener.no-solid", "It has no solid, so what it joins is unknown: export it with its body.");

    public static Message NoShank { get; } =
        new("fastener.no-shank", "Its solid is no bolt or dowel: check the joint separately.");
}
