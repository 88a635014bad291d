using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

internal static class ConnectionMessages
{
    public static Message OutOfPlane { get; } =
        new(
            "model-connection.out-of-plane",
            "Forces act out of the connection's plane, along the fasteners or as torsion; they are not checked. "
                + "Check them separately, then name the connection in a row without them."
        );

    public static Message BothSenses { get; } =
        new(
            "model-connection.both-senses",
            "Programs differ in the sign of shear and moment, so each is checked in both senses."
        );

    public static Message NoMemberEnds { get; } =
        new(
            "model-connection.no-member-ends",
            "No member ends in it, so only a row of the forces table that names its id can load it."
        );

    public static Message NoForcesAtStart(string member, string combination) =>
        new(
            "model-connection.no-forces-at-start",
            $"The table gives '{member}' no forces at this end in the combination '{combination}': "
                + $"add a row at its start."
        );

    public static Message NoForcesAtEnd(string member, string combination) =>
        new(
            "model-connection.no-forces-at-end",
            $"The table gives '{member}' no forces at this end in the combination '{combination}': "
                + $"add a row at its end."
        );

    public static Message StartUnknown(string member) =>
        new(
            "model-connection.start-unknown",
            $"The model does not show which end of '{member}' is its start, so the forces of both ends are checked."
        );

    public static Message MemberWithoutForces(string member) =>
        new(
            "model-connection.member-without-forces",
            $"'{member}' also ends in it but has no forces: give them, or name the connection in a row."
        );

    public static Message UnknownMember(string connection, string member, Message? suggestion) =>
        new(
            "model-connection.unknown-member",
            $"the connection '{connection}' names '{member}', which is no timber member with a solid.{suggestion}"
        );

    public static Message AmbiguousMember(string connection, string member) =>
        new(
            "model-connection.ambiguous-member",
            $"the connection '{connection}' names '{member}', which fits several members. "
                + $"Name it by its GlobalId or Tag."
        );
}
