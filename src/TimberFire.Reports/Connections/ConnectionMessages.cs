using TimberFire.Messages;

namespace TimberFire.Reports.Connections;

/// <summary>What a connection's calculation says beside its checks.</summary>
internal static class ConnectionMessages
{
    public static Message StepParts(string? strut, string? beam) =>
        new("report.connection.step-parts", $"Strut of {strut}, beam of {beam}");

    public static Message FastenersOf(string material) =>
        new("report.connection.fasteners-of", $"Fasteners of {material}");

    public static Message FastenersOfNoSteel { get; } =
        new("report.connection.fasteners-of-no-steel", "Fasteners of no steel");

    public static Message OneShearPlane { get; } = new("report.connection.one-shear-plane", "1 shear plane");

    public static Message ShearPlanes(int count) => new("report.connection.shear-planes", $"{count} shear planes");

    public static Message ServiceClass(int serviceClass) =>
        new("report.connection.service-class", $"service class {serviceClass}");

    public static Message FastenerCapacity(string clause) =>
        new("report.connection.fastener-capacity", $"Capacity of one fastener in one shear plane ({clause})");

    public static Message TeethCapacity(string clause) =>
        new("report.connection.teeth-capacity", $"Characteristic capacity of the teeth ({clause})");

    public static Message Turns(ShownNumber stiffness) =>
        new("report.connection.turns", $"the group turns with {stiffness} kN·m/rad");

    public static Message Shortfall(string rule, ShownNumber provided, ShownNumber required) =>
        new("report.connection.shortfall", $"{rule}: {provided} mm, needs {required}.");

    public static Message LoadSlipCaption { get; } =
        new("report.connection.load-slip-caption", "For one fastener and one shear plane.");
}
