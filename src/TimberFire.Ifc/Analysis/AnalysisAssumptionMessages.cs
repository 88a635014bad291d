using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>
/// What an analysis model leaves open, and how it is taken. Results list these in the order of their ids.
/// </summary>
internal static class AnalysisAssumptionMessages
{
    public static Message AbsentStiffnessIsFree { get; } =
        new(
            "ifc.assumed.absent-stiffness-is-free",
            "A stiffness that the analysis model leaves unset is free at a support."
        );

    public static Message AbsentStiffnessIsRigid { get; } =
        new(
            "ifc.assumed.absent-stiffness-is-rigid",
            "A stiffness that the analysis model leaves unset is rigid at a member's end."
        );

    public static Message JoinedByPlace { get; } =
        new(
            "ifc.assumed.joined-by-place",
            "Analytical members are joined where a node or another's end lies on them, also where the file has "
                + "no relation."
        );

    public static Message SelfWeightInDeadCase(string name) =>
        new(
            "ifc.assumed.self-weight-in-dead-case",
            $"IFC2X3 cannot state self-weight, so it is taken as part of the case '{name}'."
        );

    public static Message SelfWeightInLoads { get; } =
        new(
            "ifc.assumed.self-weight-in-loads",
            "No load case asks for self-weight, so it is taken to be among the analysis model's loads."
        );

    public static Message StatedZeroIsOne(string name) =>
        new("ifc.assumed.stated-zero-is-one", $"The coefficient 0 of '{name}' is read as not stated, so as 1.");

    public static Message UnitForLineLoads { get; } =
        new(
            "ifc.assumed.unit-for-line-loads",
            "The model states no unit for line loads, so they are read in its units of force and length."
        );

    public static Message UnitForModuli { get; } =
        new(
            "ifc.assumed.unit-for-moduli",
            "The model states no unit for moduli, so they are read in its units of force and length."
        );

    public static Message UnitForMoments { get; } =
        new(
            "ifc.assumed.unit-for-moments",
            "The model states no unit for moments, so they are read in its units of force and length."
        );

    public static Message UnitForRotationalSprings { get; } =
        new(
            "ifc.assumed.unit-for-rotational-springs",
            "The model states no unit for rotational springs, so they are read in its units of force and length."
        );

    public static Message UnitForSprings { get; } =
        new(
            "ifc.assumed.unit-for-springs",
            "The model states no unit for springs, so they are read in its units of force and length."
        );

    public static Message UnitOfForce { get; } =
        new("ifc.assumed.unit-of-force", "The model states no unit of force, so forces are read in newtons.");

    public static Message UnusedResults(string name) =>
        new(
            "ifc.assumed.unused-results",
            $"The results '{name}' belong to no load case or combination, and are not used."
        );
}
