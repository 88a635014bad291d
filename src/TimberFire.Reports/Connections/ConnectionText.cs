using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Connections;

/// <summary>A connection's layers and yield modes, for the terminal.</summary>
internal static class ConnectionText
{
    public static void Write(TextPage page, ConnectionResult result)
    {
        Connection connection = result.Connection;
        bool hasFasteners = connection.Step is null;
        Message parts = hasFasteners
            ? Fasteners(connection)
            : ConnectionMessages.StepParts(connection.Layers[0].MaterialName, connection.Layers[1].MaterialName);
        page.Line(Message.Join(", ", parts, ConnectionMessages.ServiceClass(connection.ServiceClass)));
        if (hasFasteners)
        {
            WriteLayers(page, result);
        }

        if (result.Assessment.Capacity is YieldCapacity capacity)
        {
            WriteCapacity(page, capacity, hasFasteners);
            WriteSlip(page, capacity);
        }
    }

    private static Message Fasteners(Connection connection)
    {
        Message material = connection.Fastener.MaterialName is string name
            ? ConnectionMessages.FastenersOf(name)
            : ConnectionMessages.FastenersOfNoSteel;
        Message? planes = connection.ShearPlanes switch
        {
            0 => null,
            1 => ConnectionMessages.OneShearPlane,
            int count => ConnectionMessages.ShearPlanes(count),
        };
        return Message.Join(", ", material, planes);
    }

    private static void WriteLayers(TextPage page, ConnectionResult result)
    {
        page.Heading("Layers (mm)");
        page.Table(
            "rlrrrrrrr",
            [
                ["", "material", "t", "rows", "per row", "a1", "a2", "a3", "a4"],
                .. result.Connection.Layers.Select(Row),
            ]
        );

        string[] Row(Layer layer, int index)
        {
            Pattern? grid = result.Assessment.Patterns[index];
            double?[] numbers = [layer.Thickness, grid?.Rows, grid?.PerRow, grid?.A1, grid?.A2, grid?.A3, grid?.A4];
            return
            [
                Display.Number(index + 1),
                ConnectionWords.Material(layer),
                .. numbers.Select(value => value is double number ? Display.Number(number) : ""),
            ];
        }
    }

    private static void WriteCapacity(TextPage page, YieldCapacity capacity, bool hasFasteners)
    {
        page.Heading(
            hasFasteners
                ? ConnectionMessages.FastenerCapacity(capacity.Clause)
                : ConnectionMessages.TeethCapacity(capacity.Clause)
        );
        page.Flow("  ", capacity.Formulas, "; ");
        page.Equations("  ", capacity.Values);
        page.Table("lrl", [.. capacity.Modes.Select(Row)]);
        if (hasFasteners)
        {
            page.Equations("  ", ConnectionWords.Capacities(capacity));
        }

        string[] Row(YieldMode mode) =>
            [
                $"mode {mode.Letter}",
                Display.Kilonewtons(mode.Capacity),
                mode.Formula + (hasFasteners && capacity.Governs(mode) ? "  ← governs" : ""),
            ];
    }

    private static void WriteSlip(TextPage page, YieldCapacity capacity)
    {
        if (capacity.SlipModulus is double slip)
        {
            string turns = capacity.RotationalStiffness is double stiffness
                ? $"; {ConnectionMessages.Turns(stiffness / 1e6).English}"
                : "";
            page.Line($"  K_ser = {Display.Number(slip / 1e3)} kN/mm{turns}");
        }

        if (capacity.LoadSlip.Count > 0)
        {
            IEnumerable<string> points = capacity
                .LoadSlip.Skip(1)
                .Select(point => $"{Display.Number(point.Force / 1e3, 3)} kN at {Display.Number(point.Slip)} mm");
            page.Flow("  Load and slip: ", points, ", ");
        }
    }
}
