using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;

namespace TimberFire.Bim.Studies;

/// <summary>
/// Makes the input of each run from a study's base: the factors set their keys, and then every text that starts with =
/// is worked out.
/// </summary>
internal sealed partial class RunInputs
{
    private readonly JObject origin;
    private readonly JToken[] factors;

    /// <exception cref="JsonFault">A factor is at fault.</exception>
    public RunInputs(JObject origin, JToken list)
    {
        (this.origin, factors) = ((JObject)origin.DeepClone(), [.. list]);
        Array.ForEach(["$schema", "name", "comment"], key => this.origin.Remove(key));
        Factors =
            factors.Length > 0 ? [.. factors.Select(Read)] : throw new JsonFault(list, StudyFaultMessages.NoFactors);
        HashSet<string> used =
        [
            .. Formulas(this.origin)
                .Concat(Formulas((JContainer)list))
                .Select(TextOf)
                .SelectMany(text => Formula.Words(text).Append(text)),
        ];
        Dictionary<string, string> setters = [];
        foreach ((int index, JToken factor) in factors.Index())
        {
            string name = Factors[index].Name;
            string[] keys =
            [
                .. factor["levels"]!
                    .SelectMany(level => Settings(factor, level))
                    .Select(setting => setting.Key)
                    .Distinct(),
            ];
            if (Factors.Take(index).Any(other => other.Name == name))
            {
                throw new JsonFault(factor, StudyFaultMessages.SameName(name));
            }

            if (keys.Length == 0 && !used.Contains(name))
            {
                throw new JsonFault(factor, StudyFaultMessages.UnusedFactor(name));
            }

            if (Array.Find(keys, key => !setters.TryAdd(key, name)) is string shared)
            {
                throw new JsonFault(factor, StudyFaultMessages.SameKey(setters[shared], shared));
            }
        }
    }

    public IReadOnlyList<StudyFactor> Factors { get; }

    /// <exception cref="JsonFault">A key or a formula is at fault.</exception>
    public JObject At(IReadOnlyList<int> levels)
    {
        JObject input = (JObject)origin.DeepClone();
        JToken[] chosen = [.. factors.Select((factor, index) => factor["levels"]![levels[index]]!)];
        foreach ((string key, JToken value) in factors.Zip(chosen, Settings).SelectMany(settings => settings))
        {
            Set(input, key, value);
        }

        foreach (JValue formula in Formulas(input).ToList())
        {
            int alone = IndexOf(TextOf(formula));
            try
            {
                formula.Replace(
                    alone >= 0 && chosen[alone] is JValue value
                        ? value.DeepClone()
                        : new JValue(Formula.Evaluate(TextOf(formula), NumberOf))
                );
            }
            catch (FormulaFault error)
            {
                throw new JsonFault(formula, error.Cause);
            }
        }

        return input;

        double NumberOf(string name) =>
            IndexOf(name) is int index and >= 0
                ? Factors[index].Levels[levels[index]].Number ?? throw new FormulaFault(FormulaMessages.NoNumber(name))
                : throw new FormulaFault(
                    FormulaMessages.UnknownFactor(name, Spelling.Suggest(name, Factors.Select(factor => factor.Name)))
                );
    }

    private static StudyFactor Read(JToken factor)
    {
        JToken? key = factor.Get("key").OneOrMany().FirstOrDefault();
        string name = factor.Text("name")
            ?? (string?)key
            ?? throw new JsonFault(factor, StudyFaultMessages.NoNameOrKey);
        StudyLevel[] levels = [.. factor["levels"]!.Select(ReadLevel)];
        return levels.Length == 0 || levels.DistinctBy(level => level.Label).Count() < levels.Length
            ? throw new JsonFault(factor["levels"]!, StudyFaultMessages.BadLevels)
            : new(name, levels, (bool?)factor.Get("separate") ?? false);
    }

    private static StudyLevel ReadLevel(JToken level) =>
        level.Type switch
        {
            JTokenType.Integer or JTokenType.Float => new(
                ((double)level).ToString(CultureInfo.InvariantCulture),
                (double)level
            ),
            JTokenType.Object => new(level.Text("label")!, null),
            JTokenType.String => new((string)level!, null),
            _ => new(level.ToString(Formatting.None), null),
        };

    private static IEnumerable<(string Key, JToken Value)> Settings(JToken factor, JToken level) =>
        level is JObject
            ? ((JObject)level["set"]!).Properties().Select(property => (property.Name, property.Value))
            : factor.Get("key").OneOrMany().Select(key => ((string)key!, level));

    private static IEnumerable<JValue> Formulas(JContainer within) =>
        within.Descendants().OfType<JValue>().Where(value => value.Value is string text && text.StartsWith('='));

    private static string TextOf(JValue formula) => ((string)formula!)[1..].Trim();

    // Objects on the way are made where they are absent; the items of a list must be there.
    private static void Set(JObject input, string key, JToken value)
    {
        object[] steps =
        [
            .. KeyPath()
                .Match(key)
                .Groups["step"]
                .Captures.Select(step =>
                    char.IsAsciiDigit(step.Value[0])
                        ? int.Parse(step.Value, CultureInfo.InvariantCulture)
                        : (object)step.Value
                ),
        ];
        JToken place = steps.Length > 0 ? input : throw new JsonFault(input, StudyFaultMessages.NoKey(key));
        foreach ((int index, object step) in steps.Index())
        {
            if (!(step is int item ? place is JArray list && item < list.Count : place is JObject))
            {
                throw new JsonFault(input, StudyFaultMessages.NoSuchPlace(key));
            }

            if (index == steps.Length - 1 || place[step] is null or { Type: JTokenType.Null })
            {
                place[step] = index == steps.Length - 1 ? value.DeepClone() : new JObject();
            }

            place = place[step]!;
        }
    }

    [GeneratedRegex(@"^(?<step>[A-Za-z]\w*)(?:\.(?<step>[A-Za-z]\w*)|\[(?<step>[0-9]{1,6})\])*$")]
    private static partial Regex KeyPath();

    private int IndexOf(string name) => Factors.Select(factor => factor.Name).ToList().IndexOf(name);
}
