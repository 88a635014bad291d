using TimberFire.Design.Checks;
using TimberFire.Design.Connections;

namespace TimberFire.Reports.Connections;

/// <summary>What several reports show of a connection.</summary>
internal static class ConnectionWords
{
    /// <summary>As input files name the type.</summary>
    public static string TypeKey(Fastener fastener) =>
        fastener.Type switch
        {
            FastenerType.GluedRod => "glued-rod",
            FastenerType.None => "step",
            _ => Display.Word(fastener.Type),
        };

    public static string Noun(Fastener fastener) =>
        fastener.Type == FastenerType.GluedRod ? "glued rod" : TypeKey(fastener);

    public static string Counted(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Material(Layer layer) => layer.MaterialName ?? "unknown";

    /// <summary>As in "76/8/76".</summary>
    public static string Thicknesses(Connection connection) =>
        string.Join('/', connection.Layers.Select(layer => Display.Number(layer.Thickness)));

    public static Quantity[] Capacities(YieldCapacity capacity) =>
        [
            new("F_v,Rk", capacity.PlaneCharacteristic, Measure.Force),
            new("F_v,Rd = k_mod F_v,Rk / γ_M", capacity.PlaneDesign, Measure.Force),
            new("n_ef of a row", capacity.EffectiveNumber),
            new("group", capacity.GroupDesign, Measure.Force),
            .. capacity.AxialDesign is double axial
                ? [new Quantity("group, along the fasteners", axial, Measure.Force)]
                : Array.Empty<Quantity>(),
        ];
}
