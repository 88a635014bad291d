using TimberFire.Messages;

namespace TimberFire.Bim.Materials;

/// <summary>What is assumed of the materials of fasteners, plates and panels.</summary>
internal static class JointMaterialMessages
{
    // These steels have no designation, so words stand in for one. A grade's name is a string, which results store.
    public const string NailWireName = "wire of 600 MPa";
    public const string StapleWireName = "wire of 800 MPa";
    public const string ScrewSteelName = "unhardened steel of 450 MPa";

    public static Message PlateTakenAsS235 { get; } =
        new("joint-material.plate-steel", "The plate's steel is not stated, so it is taken as S235 (grade).");

    public static Message PanelGrade { get; } =
        new(
            "joint-material.panel-grade",
            "The panels are of a load-bearing grade for their service class, such as OSB/3 or particleboard P5."
        );

    public static Message FastenersTakenAsGrade(string grade) =>
        new("joint-material.fastener-grade", $"The fasteners' steel is not stated, so it is taken as {grade} (grade).");

    public static Message FastenersTakenAsWire(double strength) =>
        new(
            "joint-material.fastener-wire",
            $"The fasteners' steel is not stated, so it is taken as wire of {strength:0} MPa (grade)."
        );

    public static Message FastenersTakenAsUnhardened(double strength) =>
        new(
            "joint-material.fastener-unhardened",
            $"The fasteners' steel is not stated, so it is taken as unhardened steel of {strength:0} MPa (grade)."
        );

    public static Message FrpTakenAsTested(string rod) =>
        new(
            "joint-material.tested-frp",
            $"The FRP dowels are taken to be as strong as the tested {rod} (materials, or a fastener's shortBeamTest)."
        );
}
