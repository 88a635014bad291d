using static TimberFire.Revit.CheckMessages;

namespace TimberFire.Revit;

/// <summary>
/// The add-in's parameters. Users' projects, tags and schedules hold these GUIDs, so none may ever change.
/// </summary>
public static class SharedParameters
{
    public const string Group = "TimberFire";
    internal const string InputSet = "TimberFire_Input";

    public static readonly SharedParameter Status = Result(
            "c9fd41ff-076e-4cb3-a72a-45d1c86dde3e",
            "Status",
            ValueKind.Text,
            Descriptions.Status
        ),
        Utilization = Result(
            "d3109023-c779-4e29-9c13-f49363509fba",
            "Utilization",
            ValueKind.Number,
            Descriptions.Utilization
        ),
        GoverningCheck = Result(
            "fff85343-2cd3-4e8f-be9d-81313e07e1c4",
            "GoverningCheck",
            ValueKind.Text,
            Descriptions.GoverningCheck
        ),
        ConnectionUtilization = Result(
            "3ab3f052-6dce-4f34-91a5-e80b3a245216",
            "ConnectionUtilization",
            ValueKind.Number,
            Descriptions.ConnectionUtilization
        ),
        ConnectionStatus = Result(
            "f505a0d4-2708-4ea8-a174-ccaffa57d2bd",
            "ConnectionStatus",
            ValueKind.Text,
            Descriptions.ConnectionStatus
        ),
        ConnectionId = Result(
            "22e46290-35cc-4bff-a6d2-27fd82486608",
            "ConnectionId",
            ValueKind.Text,
            Descriptions.ConnectionId
        ),
        FireResistance = Result(
            "abed1b4d-5c56-4d0b-b7ab-fb020f17aded",
            "FireResistance",
            ValueKind.Number,
            Descriptions.FireResistance
        ),
        FireRating = Result(
            "81d97cae-8ad7-4f8e-ad0a-522f119c6dc5",
            "FireRating",
            ValueKind.Text,
            Descriptions.FireRating
        ),
        FireUtilization = Result(
            "85418176-e742-4c76-add0-2029947c82c9",
            "FireUtilization",
            ValueKind.Number,
            Descriptions.FireUtilization
        ),
        FireFailure = Result(
            "7c639acf-b703-4649-ae00-3b963afeb645",
            "FireFailure",
            ValueKind.Text,
            Descriptions.FireFailure
        ),
        FireMethod = Result(
            "9d506826-b20a-4830-9fc7-79781b330fa5",
            "FireMethod",
            ValueKind.Text,
            Descriptions.FireMethod
        ),
        ForceSource = Result(
            "0a081a89-40df-424f-b707-723acaf434f6",
            "ForceSource",
            ValueKind.Text,
            Descriptions.ForceSource
        ),
        DesignCode = Result(
            "c3bb5e90-6af6-4918-87e3-6e2a8017061e",
            "DesignCode",
            ValueKind.Text,
            Descriptions.DesignCode
        ),
        Reasons = Result("68868176-f4ee-44e6-a190-fa99626db5e2", "Reasons", ValueKind.Text, Descriptions.Reasons);

    internal static IReadOnlyList<SharedParameter> Results { get; } =
    [
        Status,
        Utilization,
        GoverningCheck,
        ConnectionUtilization,
        ConnectionStatus,
        ConnectionId,
        FireResistance,
        FireRating,
        FireUtilization,
        FireFailure,
        FireMethod,
        ForceSource,
        DesignCode,
        Reasons,
    ];

    internal static IReadOnlyList<SharedParameter> Inputs { get; } =
    [
        Input("5c6b9a09-74b2-44c8-81af-23816a145807", "StrengthClass", ValueKind.Text, Descriptions.StrengthClass),
        Input("29d34ade-a598-4bc9-8ecf-c9aec671c23d", "RequiredRating", ValueKind.Text, Descriptions.RequiredRating),
        Input("c83df549-80d7-4fd9-b442-9efba4a9d69a", "ExposedSides", ValueKind.Text, Descriptions.ExposedSides),
        Input("84daf835-8c81-4e08-b2e4-63c537def11c", "Protection", ValueKind.Text, Descriptions.Protection),
        Input(
            "1ba6e352-3979-44c7-8315-9885fb6dc7a8",
            "BucklingLengthY",
            ValueKind.Length,
            Descriptions.BucklingLengthY
        ),
        Input(
            "52599c4f-40c4-40e7-a167-4b9b7d4315ce",
            "BucklingLengthZ",
            ValueKind.Length,
            Descriptions.BucklingLengthZ
        ),
        // A text, because a length of 0 cannot be told from one that nobody filled in.
        Input(
            "ab59f070-c817-4a2c-8039-cb8be15aae22",
            "LateralBucklingLength",
            ValueKind.Text,
            Descriptions.LateralBucklingLength
        ),
        Input("7086dd89-8aa7-45d1-a60e-22a13fedf178", "ServiceClass", ValueKind.Integer, Descriptions.ServiceClass),
        Input("67913899-b110-42fd-bae9-c6380500c2de", "Grade", ValueKind.Text, Descriptions.Grade),
    ];

    public static IEnumerable<SharedParameter> All => Inputs.Concat(Results);

    /// <summary>
    /// Revit's shared-parameter file. Results are hidden when empty, because Revit can clear no other parameter.
    /// </summary>
    public static string DefinitionFile =>
        Lines([
            DefinitionFileHeading,
            "*META\tVERSION\tMINVERSION",
            "META\t2\t1",
            "*GROUP\tID\tNAME",
            $"GROUP\t1\t{Group}",
            "*PARAM\tGUID\tNAME\tDATATYPE\tDATACATEGORY\tGROUP\tVISIBLE\t"
                + "DESCRIPTION\tUSERMODIFIABLE\tHIDEWHENNOVALUE",
            .. All.Select(Definition),
        ]);

    /// <summary>
    /// Tells Revit's IFC exporter to pass the inputs on. Results are left to the engine, so that no stale one is
    /// exported.
    /// </summary>
    public static string PropertySetMapping =>
        Lines([
            MappingFileHeading,
            $"PropertySet:\t{InputSet}\tI\tIfcElement",
            .. Inputs.Select(input => $"\t{input.Property}\t{input.Kind}\t{input.Name}"),
        ]);

    private static string Definition(SharedParameter parameter)
    {
        string kind = parameter.Kind.ToString().ToUpperInvariant();
        string modifiableAndHidden = parameter.IsInput ? "1\t0" : "0\t1";
        return $"PARAM\t{parameter.Id}\t{parameter.Name}\t{kind}\t\t1\t1\t{parameter.Description}\t"
            + modifiableAndHidden;
    }

    private static string Lines(string[] lines) => string.Concat(lines.Select(line => line + "\r\n"));

    private static SharedParameter Result(string id, string property, ValueKind kind, string description) =>
        new(new(id), property, kind, description, isInput: false);

    private static SharedParameter Input(string id, string property, ValueKind kind, string description) =>
        new(new(id), property, kind, description, isInput: true);
}
