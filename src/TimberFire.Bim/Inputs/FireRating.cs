using System.Globalization;
using System.Text.RegularExpressions;

namespace TimberFire.Bim.Inputs;

/// <summary>Reads a required fire resistance as people write it.</summary>
public static partial class FireRating
{
    /// <summary>Minutes. No class is shorter, so a smaller number might be hours.</summary>
    private const double Shortest = 10;

    /// <summary>Minutes of the longest class, R360.</summary>
    private const double Longest = 360;

    /// <summary>
    /// Understands R60, REI 90, F30-B, 60, 60 min, 1.5 HR and 60/60/60. A text that asks for nothing, such as "none",
    /// gives zero. A bare number under 10 might be hours or minutes, and is not read.
    /// </summary>
    public static bool TryParse(string text, out double minutes)
    {
        minutes = 0;
        if (NoRating().IsMatch(text))
        {
            return true;
        }

        Match match = Rated().Match(text);
        if (!match.Success)
        {
            return false;
        }

        double number = double.Parse(match.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        minutes = match.Groups["hours"].Success ? 60 * number : number;
        return minutes is 0 or (>= Shortest and <= Longest);
    }

    [GeneratedRegex(
        @"^\s*(-*|none|no|n/?a|nr|not rated|unrated|fire ?rating|undefined|<.*>"
            + @"|keine?|ohne|geen|aucune?|sans|ninguna|nessuna|ingen)\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex NoRating();

    [GeneratedRegex(
        @"^\s*(R|RE|REI|REW|REI-?M|EI|E|F|SF|CF|EF|RF|FRL|FRR)?[\s-]*"
            + @"(?<number>[0-9]{1,3}([.,][0-9]{1,2})?)[\s-]*((?<hours>h|hrs?|hours?|std)|m|mins?|minut\w*|')?\.?"
            + @"(\s*(-\s*[ABM]{1,2}|/\s*([0-9]+|-)\s*/\s*([0-9]+|-)|\([^0-9]*\)))?\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Rated();
}
