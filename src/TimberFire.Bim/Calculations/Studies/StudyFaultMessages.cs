using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>What is wrong with a study file. Most follow the key at fault.</summary>
internal static class StudyFaultMessages
{
    public static Message OneSubject { get; } =
        new("study-fault.one-subject", "give 'connection' or 'wall', one of the two.");

    public static Message WallAnalysis { get; } =
        new("study-fault.wall-analysis", "a wall has only one analysis; leave this out.");

    public static Message UnknownResponse(string name, string choices) =>
        new("study-fault.unknown-response", $"'{name}' is no response; choose from {choices}.");

    public static Message UnknownFactor(string name, string choices) =>
        new("study-fault.unknown-factor", $"'{name}' is no factor; choose from {choices}.");

    public static Message TooManyRuns(double count, int limit) =>
        new(
            "study-fault.too-many-runs",
            $"these make {count:0} runs, and the limit is {limit}. Take fewer levels, or \"design\": " + $"\"taguchi\"."
        );

    public static Message NoArrayFits(string levels) =>
        new(
            "study-fault.no-array-fits",
            $"it has no room for factors of {levels} levels. L4, L8 and L16 take 3, 7 and 15 factors of two "
                + $"levels; L9 and L27 take 4 and 13 of three; L18 one of two and 7 of three; L25 6 of five. A "
                + $"factorial takes any."
        );

    public static Message ChartNeedsFactorial { get; } =
        new(
            "study-fault.chart-needs-factorial",
            "a chart needs every combination of the levels: take \"design\": \"factorial\"."
        );

    public static Message ChartAxis { get; } =
        new("study-fault.chart-axis", "the axis needs a factor of its own, with two numbers or more as its levels.");

    public static Message NoFactors { get; } = new("study-fault.no-factors", "give one factor or more.");

    public static Message SameName(string name) =>
        new("study-fault.same-name", $"another factor is called '{name}' too.");

    public static Message UnusedFactor(string name) =>
        new(
            "study-fault.unused-factor",
            $"'{name}' changes nothing. Give it a 'key', or use it in a formula, as in \"={name}\"."
        );

    public static Message SameKey(string factor, string key) =>
        new("study-fault.same-key", $"'{factor}' sets {key} too.");

    public static Message NoNameOrKey { get; } = new("study-fault.no-name-or-key", "give a 'name' or a 'key'.");

    public static Message BadLevels { get; } =
        new("study-fault.bad-levels", "expected one level or more, all different.");

    public static Message NoKey(string key) =>
        new("study-fault.no-key", $"'{key}' is no key. Write it as fire.load or layers[0].thickness.");

    public static Message NoSuchPlace(string key) =>
        new("study-fault.no-such-place", $"'{key}' cannot be set: there is no such place. Lists count from 0.");

    public static Message InRun(int run, string levels, Message fault) =>
        new("study-fault.in-run", $"run {run} ({levels}): {fault}");
}
