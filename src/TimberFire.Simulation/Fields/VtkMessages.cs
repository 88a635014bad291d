using TimberFire.Messages;

namespace TimberFire.Simulation;

/// <summary>The titles of VTK files, which hold ASCII only.</summary>
internal static class VtkMessages
{
    public static Message Temperatures(double minutes) =>
        new(
            "vtk.temperatures",
            $"Temperatures in degrees Celsius after {minutes:0.##} min; substance 0 is air, 1 timber, 2 steel"
        );

    public static Message Stresses(double minutes) =>
        new(
            "vtk.stresses",
            $"A joint after {minutes:0.##} min of fire, in mm, MPa and degrees Celsius; parts are the layers, "
                + $"then the fasteners"
        );
}
