using System.Globalization;
using System.Text.RegularExpressions;
using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>A formula cannot be worked out.</summary>
internal sealed class FormulaFault(Message cause) : Exception
{
    public Message Cause { get; } = cause;
}

/// <summary>Arithmetic on a study's factors: + - * / ^, brackets, min, max and sqrt.</summary>
internal sealed partial class Formula
{
    /// <summary>Each bracket deepens the recursion, and so few cannot exhaust the stack.</summary>
    private const int MostWords = 500;

    private readonly Queue<string> words;
    private readonly Func<string, double> valueOf;

    private Formula(string text, Func<string, double> valueOf) => (words, this.valueOf) = (new(Words(text)), valueOf);

    /// <exception cref="FormulaFault">The text is no formula, or has no finite value.</exception>
    public static double Evaluate(string text, Func<string, double> valueOf)
    {
        Formula formula = new(text, valueOf);
        double value =
            formula.words.Count <= MostWords ? formula.Sum() : throw new FormulaFault(FormulaMessages.TooLong);
        if (formula.words.TryPeek(out string? extra))
        {
            throw new FormulaFault(FormulaMessages.NotUnderstood(extra));
        }

        // 0.1 * 30 must count as a whole number.
        return double.IsFinite(value) ? Math.Round(value, 9) : throw new FormulaFault(FormulaMessages.NotFinite);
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
        string word = words.TryDequeue(out string? next) ? next : throw new FormulaFault(FormulaMessages.EndsTooSoon);
        if (word == "(")
        {
            return Arguments() is [double value] ? value : throw new FormulaFault(FormulaMessages.StrayComma);
        }

        if (!char.IsLetter(word[0]) && word[0] != '_')
        {
            return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                ? number
                : throw new FormulaFault(FormulaMessages.NotUnderstood(word));
        }

        return Takes("(") is null
            ? valueOf(word)
            : (word, Arguments()) switch
            {
                ("min", List<double> values) => values.Min(),
                ("max", List<double> values) => values.Max(),
                ("sqrt", [double value]) => Math.Sqrt(value),
                _ => throw new FormulaFault(FormulaMessages.UnknownFunction),
            };
    }

    private List<double> Arguments()
    {
        List<double> values = [Sum()];
        while (Takes(",") is not null)
        {
            values.Add(Sum());
        }

        return Takes(")") is not null ? values : throw new FormulaFault(FormulaMessages.OpenBracket);
    }

    private string? Takes(params string[] signs) =>
        words.TryPeek(out string? word) && signs.Contains(word) ? words.Dequeue() : null;
}
