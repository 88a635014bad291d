using TimberFire.Messages;

namespace TimberFire.Ifc.Step;

/// <summary>What is wrong with a file as a whole.</summary>
internal static class FileMessages
{
    public static Message AtLine(int line, Message reason) => new("ifc.file.at-line", $"line {line}: {reason}.");

    /// <summary>Without a full stop, to go within another sentence.</summary>
    public static Message FaultAtLine(int line, Message fault) =>
        new("ifc.file.fault-at-line", $"line {line}: {fault}");

    public static Message Empty { get; } = new("ifc.file.empty", "the file is empty");

    public static Message NotIfc { get; } =
        new("ifc.file.not-ifc", "this is not an IFC file; it does not start with ISO-10303-21");

    public static Message IsXml { get; } =
        new(
            "ifc.file.is-xml",
            "this is ifcXML, which is not read. Export the model again as IFC (.ifc, STEP) or .ifczip."
        );

    public static Message TooLarge(double gigabytes, double limit) =>
        new(
            "ifc.file.too-large",
            $"the model has {gigabytes:0.#} GB; the limit is {limit:0.#} GB. Export it in parts."
        );

    public static Message ArchiveUnpacksTooFar(int limit) =>
        new(
            "ifc.file.archive-unpacks-too-far",
            $"the archive unpacks to more than {limit} times its size, which is the limit."
        );

    /// <param name="detail">As the runtime words it.</param>
    public static Message ArchiveDamaged(string detail) =>
        new("ifc.file.archive-damaged", $"the zip archive is damaged or encrypted ({detail}).");

    public static Message ArchiveOfSeveralModels(string names) =>
        new(
            "ifc.file.archive-of-several-models",
            $"the archive holds several models ({names}). Unpack it and check each one."
        );

    public static Message ArchiveWithoutModel { get; } =
        new("ifc.file.archive-without-model", "the archive holds no .ifc file.");

    public static Message ModelPastLimit { get; } =
        new("ifc.file.model-past-limit", "the model is larger than the limit");

    public static Message EntityPastLimit { get; } =
        new("ifc.file.entity-past-limit", "one entity is larger than the limit");

    public static Message EntityNumberPastLimit { get; } =
        new("ifc.file.entity-number-past-limit", "an entity number is above the limit of 2147483647");

    public static Message TooManyEntities(int limit) =>
        new("ifc.file.too-many-entities", $"the model has more than {limit} entities, which is the limit");

    public static Message TooManyKinds { get; } =
        new("ifc.file.too-many-kinds", "the file has more kinds of entity than IFC does");

    public static Message CutShort { get; } =
        new("ifc.file.cut-short", "the file is cut short; it ends without END-ISO-10303-21. Export or copy it again");

    public static Message NoData { get; } = new("ifc.file.no-data", "the file has no DATA section");

    public static Message NoSchema { get; } = new("ifc.file.no-schema", "the header names no FILE_SCHEMA");

    public static Message UnknownSchema(string schema) =>
        new(
            "ifc.file.unknown-schema",
            $"the schema '{schema}' is not read. Export the model as IFC2X3, IFC4 or IFC4X3"
        );

    public static Message ExpectedEntity { get; } =
        new("ifc.file.expected-entity", "expected an entity such as #1=IFCBEAM(...); within DATA");

    public static Message ExpectedEntityOrEnd { get; } =
        new("ifc.file.expected-entity-or-end", "expected an entity such as #1=IFCBEAM(...); or ENDSEC");

    public static Message StatementRunsOn { get; } =
        new("ifc.file.statement-runs-on", "a statement runs into the next; a semicolon or an apostrophe is missing");

    public static Message TextRunsOn { get; } =
        new("ifc.file.text-runs-on", "a text runs into the next entity; an apostrophe is missing");

    public static Message AmbiguousNumbers(int count, int first) =>
        new(
            "ifc.file.ambiguous-numbers",
            $"{count} entity numbers are defined twice in different ways, the first being #{first}. Elements "
                + $"that depend on them cannot be checked."
        );
}
