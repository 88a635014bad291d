using System.Text.Json;

namespace TimberFire.Revit;

/// <summary>One value that a setting may have.</summary>
/// <param name="Value">What the engine is given; null leaves the choice to it.</param>
public sealed record Choice(string? Value, string Label)
{
    public override string ToString() => Label;
}

/// <summary>What a project remembers for its checks.</summary>
public sealed record CheckSettings
{
    public static IReadOnlyList<Choice> Codes { get; } =
    [
        new(null, CheckMessages.CodeOfProjectFile),
        new("en1995-2004", CheckMessages.Code2004),
        new("pren1995-2020", CheckMessages.Code2020),
    ];

    public static IReadOnlyList<Choice> FireMethods { get; } =
    [new(null, CheckMessages.FireByRules), new("simulation", CheckMessages.FireBySimulation)];

    public static IReadOnlyList<Choice> Ratings { get; } =
    [
        new(null, CheckMessages.NoDefaultRating),
        .. "R15 R20 R30 R45 R60 R90 R120 R180 R240".Split(' ').Select(rating => new Choice(rating, rating)),
    ];

    public string? ForcesPath { get; init; }

    public string? ProjectPath { get; init; }

    public string? Code { get; init; }

    public string? FireMethod { get; init; }

    public string? DefaultRating { get; init; }

    /// <summary>Null if the text is damaged.</summary>
    public static CheckSettings? Parse(string json)
    {
        try
        {
            return JsonSerializer.Deserialize<CheckSettings>(json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>A path as it is typed or pasted; Explorer copies one in quotes.</summary>
    public static string? TidyPath(string typed) => typed.Trim().Trim('"') is { Length: > 0 } path ? path : null;

    public string ToJson() => JsonSerializer.Serialize(this);

    /// <summary>The options of the engine's check command.</summary>
    /// <param name="modelPath">Relative paths start at its folder. It is empty while the project is not saved.</param>
    /// <exception cref="AddInException">A file is missing.</exception>
    public string[] Options(string modelPath)
    {
        (string Name, string? Value)[] options =
        [
            ("--forces", Find(ForcesPath, modelPath, CheckMessages.ForcesNeedFullPath, CheckMessages.ForcesMissing)),
            (
                "--project",
                Find(ProjectPath, modelPath, CheckMessages.ProjectNeedsFullPath, CheckMessages.ProjectMissing)
            ),
            ("--code", Code),
            ("--fire-method", FireMethod),
            ("--fire", DefaultRating),
        ];
        return
        [
            .. options
                .Where(option => option.Value is not null)
                .SelectMany(option => new[] { option.Name, option.Value! }),
        ];
    }

    private static string? Find(
        string? path,
        string modelPath,
        Func<string, string> needsFullPath,
        Func<string, string> isMissing
    )
    {
        if (path is null)
        {
            return null;
        }

        string full = Path.Combine(Path.GetDirectoryName(modelPath) ?? "", path);
        if (!Path.IsPathFullyQualified(full))
        {
            throw new AddInException(needsFullPath(path));
        }

        return File.Exists(full) ? Path.GetFullPath(full) : throw new AddInException(isMissing(full));
    }
}
