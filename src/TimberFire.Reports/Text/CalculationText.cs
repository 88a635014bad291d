using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Reports.Text;

/// <summary>The calculation of one member or connection, for an engineer to follow by hand.</summary>
public static class CalculationText
{
    public static string Of(ElementResult element)
    {
        Page page = new();
        page.Line(Title(element));
        page.Line($"To {element.Outcome.Edition.Title}");
        if (element is MemberResult member)
        {
            WriteMember(page, member);
        }
        else
        {
            WriteConnection(page, (ConnectionResult)element);
        }

        Assessment outcome = element.Outcome;
        WriteChecks(page, "At room temperature", outcome.Checks.Where(check => check.Rule.Kind == CheckKind.Strength));
        WriteSpacings(page, outcome);
        WriteChecks(
            page,
            "In fire, at the required time",
            outcome.Checks.Where(check => check.Rule.Kind == CheckKind.Fire)
        );
        WriteChecks(page, "In fire, at the end of its resistance", outcome.Fire.Limit is Check limit ? [limit] : []);
        page.Remarks(outcome);
        page.List(
            "It holds with any one of these",
            [.. outcome.Suggestions.Select(suggestion => Display.Advice(suggestion, outcome.Fire))]
        );
        page.Heading($"Result: {Display.Word(outcome.Status)}");
        page.Line(
            $"  Utilization {Display.Ratio(outcome.Utilization)}{(outcome.Governing is Check governing ? $"; governing: {governing.Rule.Title}, {Display.Ratio(governing.Utilization)}" : "")}"
        );
        page.Line($"  {Display.FireLine(outcome.Fire)}");
        return page.ToString();
    }

    internal static string Title(ElementResult element) => $"{element.Name}: {Display.Kind(element)}";

    private static void Values(Page page, string lead, IEnumerable<Quantity> values) =>
        page.Flow(lead, values.Select(Display.Equation), ", ");

    private static void WriteMember(Page page, MemberResult result)
    {
        if (result is not { Member: Member member, Assessment.Resistances: MemberResistances resistances })
        {
            return;
        }

        page.Line(
            $"Length {Display.Number(member.Length)} mm, service class {member.ServiceClass}, {member.Material.Name} to {member.Material.Standard}"
        );
        page.Heading(
            $"Design resistances to each force alone, with buckling (k_mod = {Display.Number(resistances.Kmod)}; a strength is f_d = k_mod k_h f_k / γ_M)"
        );
        Values(page, "  ", Display.Resistances(resistances));
    }

    private static void WriteConnection(Page page, ConnectionResult result)
    {
        Connection connection = result.Connection;
        if (connection.Step is null)
        {
            WriteLayers(page, result);
        }
        else
        {
            page.Line(
                $"Strut of {connection.Layers[0].MaterialName}, beam of {connection.Layers[1].MaterialName}, service class {connection.ServiceClass}"
            );
        }

        if (result.Assessment.Capacity is YieldCapacity capacity)
        {
            WriteCapacity(page, capacity, connection.Step is null);
        }
    }

    private static void WriteLayers(Page page, ConnectionResult result)
    {
        Connection connection = result.Connection;
        string planes = connection.ShearPlanes switch
        {
            0 => "",
            1 => ", 1 shear plane",
            int count => $", {count} shear planes",
        };
        page.Line(
            $"Fasteners of {connection.Fastener.MaterialName ?? "no steel"}{planes}, service class {connection.ServiceClass}"
        );
        page.Heading("Layers (mm)");
        page.Table(
            "rlrrrrrrr",
            [
                ["", "material", "t", "rows", "per row", "a1", "a2", "a3", "a4"],
                .. connection
                    .Layers.Zip(result.Assessment.Patterns)
                    .Select(
                        (pair, index) =>
                            (string[])
                                [
                                    Display.Number(index + 1),
                                    pair.First.MaterialName ?? "unknown",
                                    .. new[]
                                    {
                                        pair.First.Thickness,
                                        pair.Second?.Rows,
                                        pair.Second?.PerRow,
                                        pair.Second?.A1,
                                        pair.Second?.A2,
                                        pair.Second?.A3,
                                        pair.Second?.A4,
                                    }.Select(value => value is double number ? Display.Number(number) : ""),
                                ]
                    ),
            ]
        );
    }

    private static void WriteCapacity(Page page, YieldCapacity capacity, bool hasFasteners)
    {
        page.Heading(
            $"{(hasFasteners ? "Capacity of one fastener in one shear plane" : "Characteristic capacity of the teeth")} ({capacity.Clause})"
        );
        page.Flow("  ", capacity.Formulas, "; ");
        Values(page, "  ", capacity.Values);
        page.Table(
            "lrl",
            [
                .. capacity.Modes.Select(mode =>
                    new[]
                    {
                        $"mode {mode.Letter}",
                        Display.Amount(new("", mode.Capacity, Force)),
                        mode.Formula + (hasFasteners && capacity.Governs(mode) ? "  ← governs" : ""),
                    }
                ),
            ]
        );
        if (hasFasteners)
        {
            Values(page, "  ", Display.Capacities(capacity));
        }

        if (capacity.SlipModulus is double slip)
        {
            page.Line(
                $"  K_ser = {Display.Number(slip / 1e3)} kN/mm{(capacity.RotationalStiffness is double turning ? $"; the group turns with {Display.Number(turning / 1e6)} kN·m/rad" : "")}"
            );
        }

        if (capacity.LoadSlip.Count > 0)
        {
            page.Flow(
                "  Load and slip: ",
                capacity
                    .LoadSlip.Skip(1)
                    .Select(point => $"{Display.Number(point.Force / 1e3, 3)} kN at {Display.Number(point.Slip)} mm"),
                ", "
            );
        }
    }

    internal static void WriteChecks(Page page, string heading, IEnumerable<Check> checks)
    {
        Forces? shown = null;
        foreach ((int index, Check check) in checks.Index())
        {
            if (index == 0)
            {
                page.Heading(heading);
            }

            page.Line();
            if (check.Forces is Forces forces && forces != shown)
            {
                page.Flow("  Forces: ", Display.Describe(shown = forces), ", ");
            }

            string title =
                $"  {check.Rule.Title}{(check.Layer is int layer ? $", layer {layer + 1}" : "")} ({check.Rule.Clause})";
            page.Line(
                $"{title.PadRight(Page.Width - 12)} {Display.Ratio(check.Utilization), 5} {(check.Holds ? "ok" : "FAILS")}"
            );
            page.Paragraph("    ", check.Rule.Formula);
            Values(page, "    ", check.Values);
            if (check is { Demand: Quantity demand, Resistance: Quantity resistance })
            {
                page.Line($"    {Display.Equation(demand)} {(check.Holds ? "≤" : ">")} {Display.Equation(resistance)}");
            }
        }
    }

    private static void WriteSpacings(Page page, Assessment outcome)
    {
        Check[] spacings = [.. outcome.Checks.Where(check => check.Rule.Kind == CheckKind.Detailing)];
        if (spacings.Length > 0)
        {
            page.Line();
            page.Paragraph(
                "",
                $"Spacings in mm ({string.Join("; ", spacings.Select(check => check.Rule.Clause).Distinct())})"
            );
            page.Table(
                "lrrll",
                [
                    ["", "has", "needs", "", ""],
                    .. spacings.Select(check =>
                        new[]
                        {
                            check.Rule.Title,
                            Display.Number(check.Resistance!.Value.Value),
                            Display.Number(check.Demand!.Value.Value),
                            check.Holds ? "ok" : "FAILS",
                            check.Rule.Formula,
                        }
                    ),
                ]
            );
        }
    }
}
