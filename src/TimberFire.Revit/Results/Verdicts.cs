namespace TimberFire.Revit;

/// <summary>
/// The statuses as the engine's JSON spells them. The status parameters hold them, and filters match them.
/// </summary>
public static class Verdicts
{
    public const string Pass = "pass";
    public const string Incomplete = "incomplete";
    public const string Fail = "fail";
}
