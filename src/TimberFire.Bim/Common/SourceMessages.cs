using TimberFire.Messages;

namespace TimberFire.Bim;

/// <summary>Where an input came from, and how it is taken.</summary>
internal static class SourceMessages
{
    public static Message InputProperties { get; } = new("source.input-properties", "TimberFire_Input");

    public static Message FireRatingProperty { get; } = new("source.fire-rating-property", "the model's FireRating");

    public static Message InputFile { get; } = new("source.input-file", "the input file");

    public static Message ProjectFile { get; } = new("source.project-file", "the project file");

    public static Message ProjectRule { get; } = new("source.project-rule", "a rule of the project file");

    public static Message ProjectMaterials { get; } = new("source.project-materials", "the project file's materials");

    public static Message DefaultRating { get; } = new("source.default-rating", "the default rating (--fire)");

    public static Message ForcesAtCentre { get; } =
        new("source.forces-at-centre", "The forces act at the group's centre: an eccentricity belongs in the moment.");
}
