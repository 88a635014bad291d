using System.Globalization;
using TimberFire.Messages;
using TimberFire.Simulation.Reliability;
using static System.FormattableString;

namespace TimberFire.Reports.Simulated;

/// <summary>
/// The wording and the tables that the terminal and the sheet share. The first row of a table is its header.
/// </summary>
internal static class ReliabilityTables
{
    /// <summary>Above this, three digits could round a probability up to one.</summary>
    private const double NearlyCertain = 0.99;

    public static string Minutes(double minutes) => Invariant($"{minutes:0.0}");

    public static string Percent(double share) => Invariant($"{100 * share:0.0} %");

    public static string Probability(FailureChance chance) =>
        $"{(chance.IsBound ? "< " : "")}{Small(chance.Probability.Value)}";

    public static string Index(FailureChance chance) =>
        Invariant($"{(chance.IsBound ? "> " : "")}{(chance.Probability.Value == 1 ? "< " : "")}{chance.Index:0.00}");

    public static string Title(string variable, ReliabilitySettings settings) =>
        variable switch
        {
            "yieldStrength" => "yield strength",
            "modelError" => $"model error on {Display.Word(settings.ModelError.AppliesTo)}",
            _ => variable,
        };

    public static Message Sampling(FireReliability reliability) =>
        ReliabilityMessages.Sampling(reliability.Settings.Samples, reliability.Settings.Seed, reliability.Load / 1e3);

    public static List<string[]> Times(FireReliability reliability)
    {
        (string Name, Estimate Time)[] rows =
        [
            ("mean", reliability.Mean),
            ("standard deviation", reliability.StandardDeviation),
            ("5 % fractile", reliability.T5),
            ("20 % fractile", reliability.T20),
            ("95 % fractile", reliability.T95),
        ];
        return
        [
            ["", "min", "95 % confidence"],
            .. rows.Select(row =>
                (string[])[row.Name, Minutes(row.Time.Value), Invariant($"{row.Time.Low:0.00} to {row.Time.High:0.00}")]
            ),
        ];
    }

    public static List<string[]> Chances(FireReliability reliability) =>
        WithHeader(
            ["before", "min", "probability", "95 % confidence", "index β"],
            from row in new[]
            {
                (Name: "the required time", Chance: reliability.AtRequired),
                (Name: "the code's time", Chance: reliability.AtCodeTime),
            }
            let chance = row.Chance
            where chance is not null
            select (string[])
                [
                    row.Name,
                    Minutes(chance.Minutes),
                    Probability(chance),
                    $"{Small(chance.Probability.Low)} to {Small(chance.Probability.High)}",
                    Index(chance),
                ]
        );

    public static List<string[]> Modes(FireReliability reliability) =>
        WithHeader(
            ["mode", "", "of all", "of the earliest 20 %"],
            reliability.Modes.Select(mode =>
                (string[])[mode.Mode, mode.Title, Percent(mode.Share), Percent(mode.OfEarliest)]
            )
        );

    public static List<string[]> Variables(FireReliability reliability) =>
        WithHeader(
            ["factor on", "distribution", "mean", "CoV", "first order", "total"],
            from variable in reliability.Settings.Variables
            where variable.Factor is not { Cov: 0, Mean: 1 }
            let index = reliability.Sobol.FirstOrDefault(index => index.Variable == variable.Name)
            select (string[])
                [
                    Title(variable.Name, reliability.Settings),
                    variable.Factor.Cov > 0 ? Display.Word(variable.Factor.Distribution) : "fixed",
                    Display.Number(variable.Factor.Mean),
                    Percent(variable.Factor.Cov),
                    Invariant($"{index?.FirstOrder:0.000}"),
                    Invariant($"{index?.Total:0.000}"),
                ]
        );

    public static List<string[]> Fits(FireReliability reliability) =>
        WithHeader(
            ["distribution", "parameters", "least squares", "AIC", "BIC"],
            reliability.Fits.Select(fit =>
                (string[])
                    [
                        fit.Distribution,
                        string.Join(
                            ", ",
                            fit.Parameters.Select(parameter => $"{parameter.Name} {Display.Number(parameter.Value)}")
                        ),
                        Invariant($"{fit.LeastSquares:0.0000} ({fit.Rank.LeastSquares})"),
                        Invariant($"{fit.Aic:0} ({fit.Rank.Aic})"),
                        Invariant($"{fit.Bic:0} ({fit.Rank.Bic})"),
                    ]
            )
        );

    private static string Small(double probability) =>
        probability > NearlyCertain
            ? probability.ToString("0.#######", CultureInfo.InvariantCulture)
            : Display.Number(probability, 3);

    private static List<string[]> WithHeader(string[] header, IEnumerable<string[]> rows) =>
        rows.Any() ? [header, .. rows] : [];
}
