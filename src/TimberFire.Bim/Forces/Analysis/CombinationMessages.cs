using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>How an analysis model's load cases are combined. Lists of cases are their quoted names.</summary>
internal static class CombinationMessages
{
    public static Message TooMany(int limit) =>
        new(
            "combination.too-many",
            $"Only the first {limit} of the analysis model's combinations are checked: export fewer."
        );

    public static Message Stated { get; } =
        new(
            "combination.stated",
            "The ultimate combinations are the analysis model's own, each with the duration of its shortest load."
        );

    public static Message UnclearDuration(string cases) =>
        new(
            "combination.unclear-duration",
            $"The kind of {cases} is not clear, so its duration is taken as permanent."
        );

    public static Message DesignLoads { get; } =
        new(
            "combination.design-loads",
            "Its combinations have no factor other than 1, so its loads are taken as design values."
        );

    public static Message UnusedCases(string cases) =>
        new(
            "combination.unused-cases",
            $"No ultimate combination of the analysis model holds {cases}, so that load is not checked."
        );

    public static Message Generated { get; } =
        new(
            "combination.generated",
            "The analysis model has no ultimate combinations, so its cases are characteristic loads, "
                + "combined to EN 1990 eq. 6.10."
        );

    public static Message TooManyCases(int count) =>
        new(
            "combination.too-many-cases",
            $"The analysis model has {count} cases that may act together, and they are checked only singly "
                + $"and all at once: export it with its combinations."
        );

    public static Message Alternatives { get; } =
        new("combination.alternatives", "Its cases of snow are alternatives, and so are those of wind.");

    public static Message TakenAsImposed(string cases) =>
        new("combination.taken-as-imposed", $"The variable load of {cases} is taken as an imposed load.");

    public static Message UnclearKind(string cases) =>
        new(
            "combination.unclear-kind",
            $"The kind of {cases} is not clear, so it has the factor of a variable load and the duration of a "
                + $"permanent one, and acts in full in a fire."
        );

    public static Message AccidentalLeftOut(string cases) =>
        new(
            "combination.accidental-left-out",
            $"The accidental or seismic load of {cases} is not combined: export the analysis model with its "
                + $"combinations."
        );
}
