using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>
/// What a JSON value may be. One declaration both validates a file, with messages that a schema validator cannot give,
/// and prints the published schema. A null counts as absent.
/// </summary>
internal abstract record JsonShape
{
    public string? Description { get; init; }

    public bool IsRequired { get; init; }

    public JsonShape Required => this with { IsRequired = true };

    protected abstract Message Expected { get; }

    public static JsonShape Text { get; } = new Simple(JTokenType.String, "string", JsonMessages.AText);

    public static JsonShape Flag { get; } = new Simple(JTokenType.Boolean, "boolean", JsonMessages.AFlag);

    /// <summary>An object whose content is validated later.</summary>
    public static JsonShape UncheckedObject { get; } = new Simple(JTokenType.Object, "object", JsonMessages.AnObject);

    public static JsonShape Number(double least, double most) => new Range(least, most, IsWhole: false);

    public static JsonShape Whole(int least, int most) => new Range(least, most, IsWhole: true);

    /// <summary>One of some words, in any letter case.</summary>
    public static JsonShape Choice(params string[] words) => new Words(words);

    public static JsonShape List(JsonShape item) => new Items(item);

    /// <summary>An object whose keys are the user's.</summary>
    public static JsonShape Map(JsonShape value) => new Entries(value);

    public static JsonShape Object(params (string Key, JsonShape Shape)[] keys) => new Keys(keys);

    /// <summary>Alternatives that differ in their JSON type.</summary>
    public static JsonShape Either(params JsonShape[] shapes) => new Alternatives(shapes);

    public JsonShape Means(string description) => this with { Description = description };

    public void Validate(JToken token)
    {
        if (!Fits(token.Type))
        {
            throw Unexpected(token);
        }

        ValidateContent(token);
    }

    public JObject ToSchema()
    {
        JObject schema = Description is null ? [] : new() { ["description"] = Description };
        schema.Merge(Schema());
        return schema;
    }

    protected abstract bool Fits(JTokenType type);

    protected abstract void ValidateContent(JToken token);

    protected abstract JObject Schema();

    private JsonFault Unexpected(JToken token, Message? hint = null)
    {
        object found = token switch
        {
            JArray => JsonMessages.AList,
            JContainer => JsonMessages.AnObject,
            _ => token.ToString(Formatting.None),
        };
        return new(token, JsonMessages.Unexpected(Expected, found, hint));
    }

    private sealed record Simple(JTokenType Type, string SchemaType, Message Kind) : JsonShape
    {
        protected override Message Expected => Kind;

        protected override bool Fits(JTokenType type) => type == Type;

        protected override void ValidateContent(JToken token) { }

        protected override JObject Schema() => new() { ["type"] = SchemaType };
    }

    private sealed record Range(double Least, double Most, bool IsWhole) : JsonShape
    {
        protected override Message Expected =>
            IsWhole ? JsonMessages.AWholeNumber(Least, Most) : JsonMessages.ANumber(Least, Most);

        protected override bool Fits(JTokenType type) => type is JTokenType.Integer or JTokenType.Float;

        protected override void ValidateContent(JToken token)
        {
            double value = (double)token;
            if (!(value >= Least && value <= Most) || (IsWhole && !double.IsInteger(value)))
            {
                throw Unexpected(token);
            }
        }

        protected override JObject Schema() =>
            new()
            {
                ["type"] = IsWhole ? "integer" : "number",
                ["minimum"] = (decimal)Least,
                ["maximum"] = (decimal)Most,
            };
    }

    private sealed record Words(string[] Choices) : JsonShape
    {
        protected override Message Expected => JsonMessages.OneOf(string.Join(", ", Choices));

        protected override bool Fits(JTokenType type) => type == JTokenType.String;

        protected override void ValidateContent(JToken token)
        {
            if (!Choices.Contains(((string)token!).Trim(), StringComparer.OrdinalIgnoreCase))
            {
                throw Unexpected(token, Spelling.Suggest((string)token!, Choices));
            }
        }

        protected override JObject Schema() => new() { ["type"] = "string", ["enum"] = new JArray(Choices) };
    }

    private sealed record Items(JsonShape Item) : JsonShape
    {
        protected override Message Expected => JsonMessages.AList;

        protected override bool Fits(JTokenType type) => type == JTokenType.Array;

        protected override void ValidateContent(JToken token) => token.ToList().ForEach(Item.Validate);

        protected override JObject Schema() => new() { ["type"] = "array", ["items"] = Item.ToSchema() };
    }

    private sealed record Entries(JsonShape Value) : JsonShape
    {
        protected override Message Expected => JsonMessages.AnObject;

        protected override bool Fits(JTokenType type) => type == JTokenType.Object;

        protected override void ValidateContent(JToken token) =>
            ((JObject)token)
                .PropertyValues()
                .Where(value => value.Type != JTokenType.Null)
                .ToList()
                .ForEach(Value.Validate);

        protected override JObject Schema() =>
            new()
            {
                ["type"] = "object",
                ["additionalProperties"] = new JObject
                {
                    ["anyOf"] = new JArray(Value.ToSchema(), new JObject { ["type"] = "null" }),
                },
            };
    }

    private sealed record Keys((string Key, JsonShape Shape)[] Known) : JsonShape
    {
        protected override Message Expected => JsonMessages.AnObject;

        protected override bool Fits(JTokenType type) => type == JTokenType.Object;

        protected override void ValidateContent(JToken token)
        {
            foreach (JProperty property in ((JObject)token).Properties())
            {
                JsonShape shape = Array.Find(Known, known => known.Key == property.Name).Shape
                    ?? throw Unknown(property);
                if (property.Value.Type != JTokenType.Null)
                {
                    shape.Validate(property.Value);
                }
            }

            string? missing = Array.Find(Known, known => known.Shape.IsRequired && token.Get(known.Key) is null).Key;
            if (missing is not null)
            {
                throw new JsonFault(token, JsonMessages.Missing(missing));
            }
        }

        protected override JObject Schema()
        {
            JObject schema = new() { ["type"] = "object", ["additionalProperties"] = false };
            if (Known.Any(known => known.Shape.IsRequired))
            {
                schema["required"] = new JArray(
                    Known.Where(known => known.Shape.IsRequired).Select(known => known.Key)
                );
            }

            schema["properties"] = new JObject(Known.Select(known => new JProperty(known.Key, known.Shape.ToSchema())));
            return schema;
        }

        private JsonFault Unknown(JProperty property)
        {
            // "$schema" is for editors, and is not offered to people.
            string[] keys = [.. Known.Select(known => known.Key).Where(key => key[0] != '$')];
            return Spelling.Suggest(property.Name, keys) is Message hint
                ? new(property, JsonMessages.MisspeltKey(hint))
                : new(property, JsonMessages.UnknownKey(string.Join(", ", keys)));
        }
    }

    private sealed record Alternatives(JsonShape[] Shapes) : JsonShape
    {
        protected override Message Expected => Shapes.Select(shape => shape.Expected).Aggregate(JsonMessages.Or);

        protected override bool Fits(JTokenType type) => Shapes.Any(shape => shape.Fits(type));

        protected override void ValidateContent(JToken token) =>
            Shapes.First(shape => shape.Fits(token.Type)).ValidateContent(token);

        protected override JObject Schema() =>
            new() { ["anyOf"] = new JArray(Shapes.Select(shape => shape.ToSchema())) };
    }
}
