using TimberFire.Bim.Results;

namespace TimberFire.Reports.Presenters;

/// <summary>The workbook's columns that every kind of element has.</summary>
internal static class OutcomeColumns
{
    /// <summary>Status, governing check and fire rating. They follow what tells the element.</summary>
    public static Column<T>[] Verdict<T>()
        where T : ElementResult =>
        [
            new("Status", 11, element => Display.Word(element.Outcome.Status)) { Shading = Shading.Status },
            Column<T>.OfUtilization("Utilization [-]", element => element.Outcome.Utilization),
            new("Governing check", 24, element => element.Outcome.Governing?.Rule.Title),
            new("Clause", 24, element => element.Outcome.Governing?.Rule.Clause),
            new("Combination", 14, element => element.Outcome.Governing?.Forces?.Combination),
            new("Force source", 10, element => Display.Word(element.ForceSource)),
            new("Fire required [min]", 11, element => element.Outcome.Fire.Required),
            new("Fire resistance [min]", 12, element => element.Outcome.Fire.Resistance, "0.0"),
            new("Fire rating", 9, element => element.Outcome.Fire.Rating),
            Column<T>.OfUtilization("Fire utilization [-]", element => element.Outcome.Fire.Utilization),
            new("Fire method", 30, element =>
                element.Outcome.Fire is { LoadAssumed: true } fire
                    ? $"{fire.Method}, assumed load"
                    : element.Outcome.Fire.Method
            ),
        ];

    /// <summary>It is wide, so it comes last.</summary>
    public static Column<T> Reasons<T>()
        where T : ElementResult =>
        new("Reasons", 80, element => string.Join(' ', Display.ReasonsAndRemedies(element.Outcome)));
}
