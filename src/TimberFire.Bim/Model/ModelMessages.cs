using TimberFire.Messages;

namespace TimberFire.Bim.Buildings;

internal static class ModelMessages
{
    public static Message UnreadableMaterial(Message cause) =>
        new("model.unreadable-material", $"Its material cannot be read: {cause}. Export it again in a simpler form.");

    public static Message UnreadableProperties(Message cause) =>
        new(
            "model.unreadable-properties",
            $"Its properties cannot be read: {cause}. Export it again in a simpler form."
        );

    public static Message UnreadableSolid(Message cause) =>
        new("model.unreadable-solid", $"Its solid cannot be read: {cause}. Export it again in a simpler form.");

    public static Message UnreadableNominalSize(Message cause) =>
        new(
            "model.unreadable-nominal-size",
            $"Its nominal size cannot be read: {cause}. Export it again in a simpler form."
        );

    public static Message RatingNotUnderstood(string rating) =>
        new(
            "model.rating-not-understood",
            $"Its FireRating '{rating}' is not understood: write it as R60, or set 'fire' in a rule."
        );
}
