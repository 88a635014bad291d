using Newtonsoft.Json.Linq;

namespace TimberFire.Bim.Inputs;

/// <summary>JSON schemas of the input files, for editors.</summary>
public static class InputSchemas
{
    public static IReadOnlyList<string> Kinds { get; } = ["project", "member", "connection", "wall", "study"];

    /// <exception cref="ArgumentOutOfRangeException">The kind is not one of <see cref="Kinds"/>.</exception>
    public static string For(string kind)
    {
        JObject schema = new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = $"TimberFire {kind} file",
        };
        schema.Merge(ShapeOf(kind).ToSchema());
        return schema.ToString().ReplaceLineEndings("\n") + "\n";
    }

    private static JsonShape ShapeOf(string kind) =>
        kind switch
        {
            "project" => Project.Shape,
            "member" => MemberKeys.Shape,
            "connection" => ConnectionFile.Shape,
            "wall" => WallFile.Shape,
            "study" => Studies.StudyPlan.Shape,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
}
