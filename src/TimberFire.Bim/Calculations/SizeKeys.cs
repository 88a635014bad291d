using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "size" of a connection file.</summary>
internal static class SizeKeys
{
    public static JsonShape Shape { get; } =
        Object(
                ("forces", List(Number(-1e6, 1e6)).Means("kN, each in place of 'force'.")),
                ("diameters", List(Number(1, 99)).Means("mm")),
                (
                    "classes",
                    List(Either(Text, Object(("material", Text.Required), ("density", Number(200, 1500)))))
                        .Means("Each for all timber layers.")
                ),
                ("rows", Whole(1, 100).Means("Default: as many as serve best.")),
                ("largestSpacing", Number(5, 5000).Means("mm along the grain. Default: 14 diameters."))
            )
            .Means("For 'size' only. Lists give a table of all their combinations.");
}
