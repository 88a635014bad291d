using System.Globalization;
using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Ifc.Elements;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>
/// An element's TimberFire_Input, read as a rule's values are. A property that is wrong is left out and reported.
/// </summary>
/// <param name="MayLackLoad">A property that was left out is, or may be meant as, its area load.</param>
internal sealed partial record InputProperties(ElementInputs Inputs, IReadOnlyList<Message> Faults, bool MayLackLoad)
{
    private const string SetName = "TimberFire_Input";
    private const string LoadKey = "areaLoad";

    private static readonly InputProperties None = new(ElementInputs.None, [], MayLackLoad: false);

    private static IEnumerable<string> KnownKeys => ElementInputs.Keys.Select(known => known.Key);

    /// <param name="sets">The occurrence's own come first, and win over its type's.</param>
    public static InputProperties Of(IReadOnlyList<IfcPropertySet> sets)
    {
        InputProperties all = None;
        foreach (IfcPropertySet set in sets.Where(set => set.Name.Equals(SetName, StringComparison.OrdinalIgnoreCase)))
        {
            InputProperties next = set
                .Properties.Where(IsFilledIn)
                .Aggregate(None, (sofar, property) => sofar.With(property));
            all = new(
                all.Inputs.Over(next.Inputs),
                [.. all.Faults, .. next.Faults],
                all.MayLackLoad || next.MayLackLoad
            );
        }

        return all;
    }

    // A modeller writes zero for a number that nobody filled in, so zero is set only as a text.
    private static bool IsFilledIn(IfcProperty property) =>
        property.Number is double number ? number != 0 : !string.IsNullOrWhiteSpace(property.Text);

    private static string KeyOf(IfcProperty property)
    {
        string name = string.Concat(property.Name.Where(char.IsLetter));
        return name.ToLowerInvariant() is "requiredrating" or "firerating"
            ? "fire"
            : KnownKeys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? property.Name;
    }

    // A name that is near no key could mean anything.
    private static bool MayBeLoad(string key) =>
        key.Contains("load", StringComparison.OrdinalIgnoreCase) || Spelling.Nearest(key, KnownKeys) is null or LoadKey;

    private static JToken ValueOf(string key, string text)
    {
        if (text[0] is '{' or '[')
        {
            return JsonInput.Parse(text);
        }

        return key switch
        {
            "grade" or "fire" => text,
            _ when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
            "exposedSides" => new JArray(text.Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)),
            "protection" when BoardText().Match(text) is { Success: true } board => BoardFrom(board),
            _ => text,
        };
    }

    /// <summary>Null for an exception that is not the value's fault.</summary>
    private static object? CauseOf(Exception error) =>
        error switch
        {
            JsonFault fault => fault.Cause,
            LeadingZeroFault fault => fault.Cause,
            JsonReaderException => error.Message,
            _ => null,
        };

    private static JObject BoardFrom(Match board)
    {
        double thickness = double.Parse(
            board.Groups["thickness"].Value.Replace(',', '.'),
            CultureInfo.InvariantCulture
        );
        return new()
        {
            ["type"] = board.Groups["type"].Value.Replace(' ', '-'),
            ["thickness"] = thickness,
            ["innerThickness"] = board.Groups["twice"].Success ? thickness : 0,
        };
    }

    [GeneratedRegex(
        @"^(?<type>[A-Za-z]+([ -][A-Za-z]+)?) +(?<twice>2 ?[x×] ?)?(?<thickness>[0-9]+([.,][0-9]+)?) ?(mm)?$"
    )]
    private static partial Regex BoardText();

    private InputProperties With(IfcProperty property)
    {
        string key = KeyOf(property);
        try
        {
            JObject values = new()
            {
                [key] = property.Number is double number ? number : ValueOf(key, property.Text!.Trim()),
            };
            JsonShape.Object(ElementInputs.Keys).Validate(values);
            return this with { Inputs = ElementInputs.From(values).Over(Inputs) };
        }
        catch (Exception error) when (CauseOf(error) is object cause)
        {
            Message fault = ProjectMessages.UnusableProperty(SetName, cause);
            return new(Inputs, [.. Faults, fault], MayLackLoad || MayBeLoad(key));
        }
    }
}
