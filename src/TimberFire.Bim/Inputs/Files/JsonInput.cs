using System.Text.RegularExpressions;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>Reads a JSON input file against its shape. Comments and trailing commas are allowed.</summary>
internal static partial class JsonInput
{
    public static T Read<T>(string path, JsonShape shape, Func<JToken, T> build)
    {
        string text = TextDecoding.Decode(InputFile.Bytes(path));
        try
        {
            JToken root = string.IsNullOrWhiteSpace(text)
                ? throw new InputException(path, JsonMessages.Empty)
                : Parse(text);
            shape.Validate(root);
            return build(root);
        }
        catch (JsonReaderException error)
        {
            Message cause = JsonMessages.NotJson(ParsersPlace().Replace(error.Message, ""));
            throw new InputException(path, JsonMessages.AtLine(Math.Max(1, error.LineNumber), cause));
        }
        catch (LeadingZeroFault fault)
        {
            throw new InputException(path, JsonMessages.AtLine(fault.Line, JsonMessages.NotJson(fault.Cause)));
        }
        catch (JsonFault fault)
        {
            throw new InputException(path, JsonMessages.AtLine(fault.Line, fault.Cause));
        }
    }

    /// <exception cref="JsonReaderException">The text is no JSON.</exception>
    /// <exception cref="LeadingZeroFault">The parser would misread a number.</exception>
    public static JToken Parse(string text)
    {
        if (LeadingZero().Matches(text).FirstOrDefault(match => match.Groups["octal"].Success) is Match number)
        {
            throw new LeadingZeroFault(number.Value, line: text.AsSpan(0, number.Index).Count('\n') + 1);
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

    // The parser ends its errors with their place, which we put first.
    [GeneratedRegex(@"\s*Path '.*', line \d+, position \d+\.$")]
    private static partial Regex ParsersPlace();

    // Texts and comments are matched first, so that only a bare number can be the group.
    [GeneratedRegex(@"""(?:[^""\\]|\\.)*""|//.*|/\*[\s\S]*?\*/|(?<![\w.+-])(?<octal>-?0[\dxX]\w*)")]
    private static partial Regex LeadingZero();
}
