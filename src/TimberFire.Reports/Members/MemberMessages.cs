using TimberFire.Messages;

namespace TimberFire.Reports.Members;

/// <summary>What a member's calculation says beside its checks.</summary>
internal static class MemberMessages
{
    public static Message Facts(ShownNumber length, int serviceClass, string strengthClass, string standard) =>
        new("report.member.facts", $"Length {length} mm, service class {serviceClass}, {strengthClass} to {standard}");

    public static Message Resistances(ShownNumber kmod) =>
        new(
            "report.member.resistances",
            $"Design resistances to each force alone, with buckling "
                + $"(k_mod = {kmod}; a strength is f_d = k_mod k_h f_k / γ_M)"
        );

    public static Message OwnWeight(ShownNumber weight) =>
        new("report.member.own-weight", $"Its own weight is {weight} kN/m.");

    public static Message CarriesWidth(
        ShownNumber start,
        ShownNumber end,
        ShownNumber width,
        ShownNumber permanent,
        ShownNumber imposed,
        ShownNumber snow
    ) =>
        new(
            "report.member.carries-width",
            $"From {start} to {end} mm it carries a width of {width} mm: "
                + $"G = {permanent}, Q = {imposed}, S = {snow} kN/m."
        );
}
