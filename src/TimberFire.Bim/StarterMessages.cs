using TimberFire.Messages;

namespace TimberFire.Bim;

/// <summary>The comments in a starter project file.</summary>
internal static class StarterMessages
{
    public static Message HowToFillIn { get; } =
        new(
            "starter.how-to-fill-in",
            "Give each material a strength class such as C24 or GL24h, or write steel or other. "
                + "A null is ignored. To estimate forces without a table, "
                + "add a rule with a select and an areaLoad of permanent, imposed and snow in kN/m²."
        );

    public static Message WithoutMaterial { get; } = new("starter.without-material", "Members without any material.");
}
