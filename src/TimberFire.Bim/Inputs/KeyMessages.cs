using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What may be wrong with the keys that several input files share.</summary>
internal static class KeyMessages
{
    public static Message NoTestPoint { get; } = new("key.no-test-point", "expected [mm, kN].");

    public static Message NoTestCurve { get; } =
        new(
            "key.no-test-curve",
            "expected two points or more, from no force at no displacement, "
                + "with growing displacements and a positive force."
        );

    public static Message NoStrengthClass(string name, Message? hint) =>
        new("key.no-strength-class", $"'{name}' is no strength class.{hint}");

    public static Message NoSteelGrade(string name, string grades) =>
        new("key.no-steel-grade", $"'{name}' is no known steel grade. The grades are {grades}.");

    public static Message NoFireRating(string rating) =>
        new("key.no-fire-rating", $"'{rating}' is no fire rating. Write it as R60, or in minutes.");

    public static Message NoDowelMaterial(string name, string materials) =>
        new(
            "key.no-dowel-material",
            $"'{name}' is no material of a dowel. Use {materials} or FRP; steel goes under 'grade'."
        );
}
