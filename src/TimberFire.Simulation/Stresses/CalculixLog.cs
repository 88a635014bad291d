using System.Globalization;
using System.Text.RegularExpressions;

namespace TimberFire.Simulation.Stresses;

/// <summary>Reads the lines that <c>ccx</c> prints while it runs, which are its only report of how it does.</summary>
internal static partial class CalculixLog
{
    public static bool IsError(string line) => line.StartsWith("*ERROR", StringComparison.Ordinal);

    /// <summary>True for an error that shorter increments may avoid.</summary>
    public static bool IsDivergence(string error) => Divergence().IsMatch(error);

    /// <summary>The share of the slip that has been reached; null for a line that says something else.</summary>
    public static double? Progress(string line) =>
        double.TryParse(TotalTime().Match(line).Groups[1].Value, CultureInfo.InvariantCulture, out double share)
            ? share
            : null;

    [GeneratedRegex(@"increment size smaller|too many cutbacks|max\. # of increments|seems to diverge")]
    private static partial Regex Divergence();

    [GeneratedRegex("^actual total time=([^=]*)$")]
    private static partial Regex TotalTime();
}
