using TimberFire.Messages;

namespace TimberFire.Design.Worksheets;

/// <summary>What members and connections alike say when forces are missing.</summary>
internal static class ForceMessages
{
    private static readonly Message None = new(
        "forces.none-known",
        "No forces are known: supply them to get a utilization."
    );

    private static readonly Message OnlyInFire = new(
        "forces.only-in-fire",
        "Only forces in fire are known: supply the ambient ones."
    );

    public static Message NoAmbientForces(int rowsInFire) => rowsInFire == 0 ? None : OnlyInFire;
}
