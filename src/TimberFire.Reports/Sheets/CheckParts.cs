using TimberFire.Design.Checks;

namespace TimberFire.Reports.Sheets;

/// <summary>An outcome's checks of resistance, under their headings.</summary>
internal static class CheckParts
{
    public static SheetPart Ambient(Assessment outcome) => Of("At room temperature", outcome, CheckKind.Strength);

    public static SheetPart InFire(Assessment outcome) => Of("In fire, at the required time", outcome, CheckKind.Fire);

    public static SheetPart FireLimit(Assessment outcome) =>
        new("In fire, at the end of its resistance") { Checks = outcome.Fire.Limit is Check limit ? [limit] : [] };

    private static SheetPart Of(string title, Assessment outcome, CheckKind kind) =>
        new(title) { Checks = [.. outcome.Checks.Where(check => check.Rule.Kind == kind)] };
}
