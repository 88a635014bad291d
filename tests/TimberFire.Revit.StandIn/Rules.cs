namespace Autodesk.Revit;

/// <summary>As in Revit, it derives from none of the system's argument or state exceptions.</summary>
internal sealed class RevitRuleException(string message) : Exception(message);

internal static class Rules
{
    public static void Require(bool holds, string complaint)
    {
        if (!holds)
        {
            throw new RevitRuleException(complaint);
        }
    }

    public static void RequireName(string name, IEnumerable<string> taken)
    {
        Require(
            !string.IsNullOrWhiteSpace(name) && name.IndexOfAny([.. @"\:{}[]|;<>?`~"]) < 0,
            $"'{name}' is empty or has prohibited characters."
        );
        Require(!taken.Contains(name), $"The name '{name}' is already in use.");
    }
}
