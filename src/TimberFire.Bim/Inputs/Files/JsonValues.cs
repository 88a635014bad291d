using Newtonsoft.Json.Linq;

namespace TimberFire.Bim.Inputs;

/// <summary>Reads the keys of an object that has been validated against its shape.</summary>
internal static class JsonValues
{
    /// <summary>Null where the object or the key is absent, or its value null.</summary>
    public static JToken? Get(this JToken? token, string key) =>
        token is JObject parent && parent[key] is { Type: not JTokenType.Null } value ? value : null;

    public static bool HasAny(this JToken? token, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            if (token.Get(key) is not null)
            {
                return true;
            }
        }

        return false;
    }

    public static double? Number(this JToken? token, string key) => (double?)token.Get(key);

    public static int? Whole(this JToken? token, string key) => (int?)token.Number(key);

    public static bool? Flag(this JToken? token, string key) => (bool?)token.Get(key);

    public static string? Text(this JToken? token, string key) => ((string?)token.Get(key))?.Trim();

    /// <summary>One of a choice of words, in lower case.</summary>
    public static string? Word(this JToken? token, string key) => token.Text(key)?.ToLowerInvariant();

    /// <summary>The items of a list, a lone value as one item, or nothing.</summary>
    public static IEnumerable<JToken> OneOrMany(this JToken? token) =>
        token is JArray list ? list
        : token is null ? []
        : [token];
}
