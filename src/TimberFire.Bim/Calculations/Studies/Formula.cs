using System.Globalization;
using System.Text.RegularExpressions;

namespace TimberFire.Bim.Studies;

/// <summary>Arithmetic on a study's factors: + - * / ^, brackets, min, max and sqrt.</summary>
internal sealed partial class Formula
{
    private const int MostWords = 500;

    private readonly Queue<string> words;
    private readonly Func<string, double> valueOf;

    private Formula(string text, Func<string, double> valueOf) => (words, this.valueOf) = (new(Words(text)), valueOf);

    /// <exception cref="FormatException">The text is no formula, or has no finite value.</exception>
    public static double Evaluate(string text, Func<string, double> valueOf)
    {
        Formula formula = new(text, valueOf);
        double value =
            formula.words.Count <= MostWords ? formula.Sum() : throw new FormatException("the formula is too long.");
        if (formula.words.TryPeek(out string? extra))
        {
            throw new FormatException($"'{extra}' is not understood in this formula.");
        }

        // 0.1 * 30 must count as a whole number.
        return double.IsFinite(value)
            ? Math.Round(value, 9)
            : throw new FormatException("the formula has no finite value.");
    }

    public static IEnumerable<string> Words(string text) => Word().Matches(text).Select(match => match.Value);

    [GeneratedRegex(@"[0-9]*\.?[0-9]+(?:[eE][+-]?[0-9]+)?|\w+|\S")]
    private static partial Regex Word();

    private double Sum()
    {
        double value = Product();
        while (Takes("+", "-") is string sign)
        {
            value += sign == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        double value = Power();
        while (Takes("*", "/") is string sign)
        {
            value = sign == "*" ? value * Power() : value / Power();
        }

        return value;
    }

    private double Power()
    {
        if (Takes("-") is not null)
        {
            return -Power();
        }

        double value = Atom();
        return Takes("^") is null ? value : Math.Pow(value, Power());
    }

    private double Atom()
    {
        string word = words.TryDequeue(out string? next)
            ? next
            : throw new FormatException("the formula ends too soon.");
        if (word == "(")
        {
            return Arguments() is [double value]
                ? value
                : throw new FormatException("a comma belongs only in min or max; decimals take a point.");
        }

        if (!char.IsLetter(word[0]) && word[0] != '_')
        {
            return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw new FormatException($"'{word}' is not understood in this formula.");
        }

        return Takes("(") is null
            ? valueOf(word)
            : (word, Arguments()) switch
            {
                ("min", List<double> values) => values.Min(),
                ("max", List<double> values) => values.Max(),
                ("sqrt", [double value]) => Math.Sqrt(value),
                _ => throw new FormatException("the functions are min(a, b, …), max(a, b, …) and sqrt(a)."),
            };
    }

    private List<double> Arguments()
    {
        List<double> values = [Sum()];
        while (Takes(",") is not null)
        {
            values.Add(Sum());
        }

        return Takes(")") is not null ? values : throw new FormatException("a bracket is not closed.");
    }

    private string? Takes(params string[] signs) =>
        words.TryPeek(out string? word) && signs.Contains(word) ? words.Dequeue() : null;
}
