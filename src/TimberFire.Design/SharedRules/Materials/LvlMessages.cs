using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Materials;

/// <summary>What limits the strengths of LVL.</summary>
internal static class LvlMessages
{
    public static Message KeepsCompressiveStrength(string product) =>
        new(
            "lvl.keeps-compressive-strength",
            $"{product} keeps its compressive strength outside service class 1; some makers divide it by 1.2."
        );

    public static Message NotForServiceClass3(string product) =>
        new(
            "lvl.not-for-service-class3",
            $"{product} is approved for service classes 1 and 2 only: choose another product."
        );
}
