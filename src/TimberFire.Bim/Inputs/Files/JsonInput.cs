using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using static System.FormattableString;

namespace TimberFire.Bim.Inputs;

/// <summary>Reads a JSON input file against its shape. Comments and trailing commas are allowed.</summary>
internal static partial class JsonInput
{
    public static T Read<T>(string path, JsonShape shape, Func<JToken, T> build)
    {
        string text = InputFile.Text(InputFile.Bytes(path));
        try
        {
            JToken root = string.IsNullOrWhiteSpace(text)
                ? throw new InputException(path, "the file is empty.")
                : Parse(text);
            shape.Validate(root);
            return build(root);
        }
        catch (JsonReaderException error)
        {
            throw new InputException(
                path,
                Invariant(
                    $"line {Math.Max(1, error.LineNumber)}: this is not valid JSON: {Place().Replace(error.Message, "")}"
                )
            );
        }
        catch (JsonFault fault)
        {
            throw new InputException(path, JsonMessages.AtLine(fault.Line, fault.Cause));
        }
    }

    public static JToken Parse(string text)
    {
        // The library would read 060 as the octal 48.
        if (LeadingZero().Matches(text).FirstOrDefault(match => match.Groups["octal"].Success) is Match number)
        {
            throw new JsonReaderException(
                $"the number {number.Value} starts with a zero.",
                "",
                text.AsSpan(0, number.Index).Count('\n') + 1,
                0,
                null
            );
        }

        using JsonTextReader reader = new(new StringReader(text)) { DateParseHandling = DateParseHandling.None };
        while (reader.Read() && reader.TokenType == JsonToken.Comment)
        {
            // Only the first value matters.
        }

        JToken root = JToken.Load(
            reader,
            new() { DuplicatePropertyNameHandling = DuplicatePropertyNameHandling.Error }
        );
        while (reader.Read())
        {
            // The reader refuses anything but comments after the value.
        }

        return root;
    }

    /// <summary>Null where the object or the key is absent, or its value null.</summary>
    public static JToken? Get(this JToken? token, string key) =>
        token is JObject parent && parent[key] is { Type: not JTokenType.Null } value ? value : null;

    public static double? Number(this JToken? token, string key) => (double?)token.Get(key);

    public static int? Whole(this JToken? token, string key) => (int?)token.Number(key);

    public static string? Text(this JToken? token, string key) => ((string?)token.Get(key))?.Trim();

    /// <summary>One of a choice of words, in lower case.</summary>
    public static string? Word(this JToken? token, string key) => token.Text(key)?.ToLowerInvariant();

    /// <summary>The items of a list, a lone value as one item, or nothing.</summary>
    public static IEnumerable<JToken> OneOrMany(this JToken? token) =>
        token is JArray list ? list
        : token is null ? []
        : [token];

    [GeneratedRegex(@"\s*Path '.*', line \d+, position \d+\.$")]
    private static partial Regex Place();

    // Texts and comments are matched first, so that only a bare number can be the group.
    [GeneratedRegex(@"""(?:[^""\\]|\\.)*""|//.*|/\*[\s\S]*?\*/|(?<![\w.+-])(?<octal>-?0[\dxX]\w*)")]
    private static partial Regex LeadingZero();
}
