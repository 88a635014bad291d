using System.Text.Json;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

/// <summary>Compares the results that a release stored with those written now, as their readers would.</summary>
internal static class StoredJson
{
    /// <summary>Leaves room for another processor's last digit.</summary>
    private const double RelativeTolerance = 1e-3;

    /// <summary>Fields of sentences for people, which a later release may reword or add to.</summary>
    private static readonly string[] Wording =
        "assumptions change classSource clause formula modeTitle notes outsideTests problem reasons title".Split(' ');

    /// <summary>Each stored field that is gone, or has another type or value.</summary>
    public static IEnumerable<string> Changes(JsonNode stored, JsonNode now) => Compare("$", stored, now, true);

    /// <summary>Each stored field that is gone, or has another type.</summary>
    public static IEnumerable<string> ChangesOfType(JsonNode stored, JsonNode now) => Compare("$", stored, now, false);

    private static IEnumerable<string> Compare(string path, JsonNode? stored, JsonNode? now, bool withValues)
    {
        if (stored is null)
        {
            return [];
        }

        if (TypeOf(stored) != TypeOf(now))
        {
            return [$"{path} was of type {TypeOf(stored)}, and is {TypeOf(now)}"];
        }

        return stored switch
        {
            JsonObject fields => CompareFields(path, fields, now!.AsObject(), withValues),
            JsonArray items => CompareItems(path, items, now!.AsArray(), withValues),
            _ => withValues && !IsSame(stored, now!) ? [$"{path} was {stored}, and is {now}"] : [],
        };
    }

    private static IEnumerable<string> CompareFields(string path, JsonObject stored, JsonObject now, bool withValues) =>
        stored.SelectMany(field =>
            now.TryGetPropertyValue(field.Key, out var value)
                ? Compare($"{path}.{field.Key}", field.Value, value, withValues && !Wording.Contains(field.Key))
                : [$"{path}.{field.Key} is gone"]
        );

    private static IEnumerable<string> CompareItems(string path, JsonArray stored, JsonArray now, bool withValues)
    {
        if (path.EndsWith(".checks", StringComparison.Ordinal))
        {
            var byId = now.ToLookup(check => (string?)check!["id"]);
            return stored.SelectMany(check =>
                Compare($"{path}[{check!["id"]}]", check, byId[(string?)check["id"]].FirstOrDefault(), withValues)
            );
        }

        var isEmptied = stored.Count > 0 && now.Count == 0;
        return isEmptied || (withValues && stored.Count != now.Count)
            ? [$"{path} had {stored.Count} items, and has {now.Count}"]
            : stored.Zip(now).SelectMany((pair, i) => Compare($"{path}[{i}]", pair.First, pair.Second, withValues));
    }

    private static bool IsSame(JsonNode stored, JsonNode now) =>
        stored.GetValueKind() == JsonValueKind.Number
            ? Math.Abs((double)now - (double)stored) <= RelativeTolerance * Math.Abs((double)stored)
            : JsonNode.DeepEquals(stored, now);

    private static string TypeOf(JsonNode? node) =>
        node?.GetValueKind() switch
        {
            null => "Null",
            JsonValueKind.True or JsonValueKind.False => "Boolean",
            var kind => $"{kind}",
        };
}
