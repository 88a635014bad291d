using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Reports.Json;

namespace TimberFire.Reports.Html;

/// <summary>Writes one calculation sheet. It holds nothing that tells one element from its like, so that they can share it.</summary>
internal sealed class SheetData(Utf8JsonWriter json, Texts texts)
{
    private readonly SheetParts parts = new();

    public void Write(ElementResult element)
    {
        Assessment outcome = element.Outcome;
        json.WriteStartObject();
        Text("kind", Display.Kind(element));
        json.WriteString("status", Display.Word(outcome.Status));
        Texts.Indices(json, "bands", Palette.All.Select(palette => palette.BandOf(element)));
        json.Ratio("utilization", outcome.Utilization);
        json.Ratio("fireUtilization", outcome.Fire.Utilization);
        json.Number("fireResistance", outcome.Fire.Resistance);
        json.Number("fireRequired", outcome.Fire.Required);
        json.WriteBoolean("assumed", outcome.Fire.LoadAssumed);
        Text("utilizationText", Display.Ratio(outcome.Utilization));
        Text("fireUtilizationText", Display.Ratio(outcome.Fire.Utilization));
        Text("governing", outcome.Governing?.Rule.Title ?? "");
        Text(
            "source",
            element.ForceSource is ForceSource.None or ForceSource.Table ? "" : SheetInputs.Origin(element.ForceSource)
        );
        Text("fireMethod", outcome.Fire.Method ?? "");
        Text("fireLine", Display.FireLine(outcome.Fire));
        texts.Write(
            json,
            "inputs",
            new SheetInputs(element).All().SelectMany(input => new[] { input.Label, input.Value, input.Source })
        );
        texts.Write(json, "reasons", Display.Reasons(outcome));
        texts.Write(
            json,
            "suggestions",
            outcome.Suggestions.Select(suggestion => Display.Advice(suggestion, outcome.Fire))
        );
        texts.Write(json, "assumptions", outcome.Assumptions);
        json.Objects("checks", outcome.Checks, WriteCheck);
        json.Objects("limit", outcome.Fire.Limit is Check limit ? [limit] : Array.Empty<Check>(), WriteCheck);
        if (element is ConnectionResult connection)
        {
            WriteJoint(connection.Connection, connection.Assessment);
        }
        else if (
            element is MemberResult
            {
                Member: Member member,
                Assessment: { Resistances: MemberResistances resistances } assessment
            }
        )
        {
            texts.Write(
                json,
                "resistances",
                [new Quantity("k_mod", resistances.Kmod), .. Display.Resistances(resistances)]
            );
            WriteCharring(member.Section, assessment);
        }

        if (element is MemberResult { LoadPath: LoadPath path, Length: double length })
        {
            WritePath(path, length);
        }

        json.Objects("parts", parts.Of(element), WritePart);
        json.WriteEndObject();
    }

    public void Write(Document document)
    {
        json.WriteStartObject("document");
        json.WriteString("status", document.Status is Status status ? Display.Word(status) : null);
        texts.Write(
            json,
            "headlines",
            document.Headlines.SelectMany(headline => new[] { headline.Label, headline.Value, headline.Note })
        );
        texts.Write(json, "reasons", document.Reasons);
        json.Objects("parts", document.Parts, WritePart);
        json.WriteEndObject();
    }

    private void WritePart(Part part)
    {
        Text("title", part.Title);
        Text("text", part.Text);
        texts.Write(json, "bullets", part.Bullets);
        texts.Write(json, "values", part.Values);
        json.Objects("figures", part.Figures, figure =>
        {
            Text("title", figure.Title);
            Text("caption", figure.Caption);
            Text("svg", figure.ToSvg());
        });
        json.Objects("table", part.Table, row => texts.Write(json, "cells", row));
        json.Objects("checks", part.Checks, WriteCheck);
    }

    private void Text(string name, string text) => json.WriteNumber(name, texts[text]);

    private void Numbers(string name, IEnumerable<double> values, int decimals = 1) =>
        json.Numbers(name, values, decimals);

    private void WriteCheck(Check check)
    {
        texts.Write(
            json,
            "rule",
            [check.Rule.Id, Display.Word(check.Rule.Kind), check.Rule.Title, check.Rule.Clause, check.Rule.Formula]
        );
        json.Ratio("ratio", check.Utilization);
        Text("ratioText", Display.Ratio(check.Utilization));
        json.WriteBoolean("holds", check.Holds);
        json.Number("layer", check.Layer);
        Text(
            "forces",
            check.Forces is null || check.Rule.Kind == CheckKind.Detailing
                ? ""
                : string.Join(", ", Display.Describe(check.Forces))
        );
        texts.Write(json, "values", check.Values);
        texts.Write(
            json,
            "sides",
            check is { Demand: Quantity demand, Resistance: Quantity resistance }
                ? [demand, resistance]
                : Array.Empty<Quantity>()
        );
    }

    // In kN and kN·m.
    private void WritePath(LoadPath path, double length)
    {
        json.WriteStartObject("path");
        json.Number("length", length, 0);
        Numbers(
            "strips",
            path.Strips.SelectMany(strip => new[] { strip.From, strip.To, strip.Load.Total + path.Weight }),
            2
        );
        Numbers(
            "carries",
            path.Carries.GroupBy(load => Math.Round(load.Position / 30))
                .SelectMany(loads =>
                    new[] { Math.Round(loads.First().Position), loads.Sum(load => load.Load.Total) / 1e3 }
                ),
            2
        );
        Numbers(
            "supports",
            path.Supports.SelectMany(load => new[] { Math.Round(load.Position), load.Load.Total / 1e3 }),
            2
        );
        Numbers(
            "envelope",
            path.Envelope.SelectMany(at =>
                new[]
                {
                    Math.Round(at.Position),
                    at.LeastN / 1e3,
                    at.MostN / 1e3,
                    at.LeastVz / 1e3,
                    at.MostVz / 1e3,
                    at.LeastMy / 1e6,
                    at.MostMy / 1e6,
                }
            ),
            2
        );
        texts.Write(
            json,
            "supportTexts",
            path.Supports.SelectMany(support =>
                new[] { support.Load.Permanent, support.Load.Imposed, support.Load.Snow }
                    .Select(force => Display.Number(Math.Round(force / 1e3, 2)))
                    .Prepend(Display.Number(Math.Round(support.Position)))
                    .Prepend(Display.Word(support.Kind))
            )
        );
        texts.Write(
            json,
            "loadTexts",
            path.Strips.Select(Describe).Prepend($"Its own weight is {Display.Number(path.Weight, 3)} kN/m.")
        );
        json.WriteEndObject();

        static string Describe(Strip strip) =>
            $"From {Display.Number(Math.Round(strip.From))} to {Display.Number(Math.Round(strip.To))} mm it carries a width of {Display.Number(strip.Width)} mm: "
            + $"G = {Display.Number(strip.Load.Permanent, 3)}, Q = {Display.Number(strip.Load.Imposed, 3)}, S = {Display.Number(strip.Load.Snow, 3)} kN/m.";
    }

    private void WriteCharring(Section section, MemberAssessment assessment)
    {
        json.WriteStartObject("charring");
        Numbers("section", [section.Width, section.Depth]);
        json.WriteBoolean("isRound", section.IsRound);
        FireState[] curve = [.. assessment.FireCurve];
        double load = curve.FirstOrDefault().Utilization;
        json.Number("load", load);
        Numbers(
            "curve",
            curve.SelectMany(state =>
                new[] { state.Time, Share(state), state.Top, state.Bottom, state.Left, state.Right }
            ),
            3
        );
        json.WriteEndObject();

        double Share(FireState state) =>
            state.Utilization is <= 0 or >= Check.NoResistance ? 0 : load / state.Utilization;
    }

    private void WriteStep(StepJoint step)
    {
        json.WriteStartObject("step");
        json.Number("angle", step.Angle);
        json.Number("faceAngle", step.FaceAngle ?? (step.Angle / 2));
        json.Number("strutDepth", step.StrutDepth);
        json.Number("beamDepth", step.BeamDepth);
        Numbers(
            "teeth",
            new[] { step.Front, step.Rear }.OfType<Tooth>().SelectMany(tooth => new[] { tooth.Depth, tooth.Heel })
        );
        json.WriteEndObject();
    }

    private void WriteJoint(Connection connection, ConnectionAssessment assessment)
    {
        json.WriteStartObject("joint");
        json.Number("diameter", connection.Fastener.Diameter);
        json.WriteBoolean("hasHeads", connection.Fastener.Type == FastenerType.Bolt);
        json.Number("lean", connection.Fastener.Type == FastenerType.Screw ? connection.Lean : null);
        json.Number("inclination", connection.Inclination);
        if (connection.Step is StepJoint step)
        {
            WriteStep(step);
        }

        json.WriteNumber("loadedLayer", connection.LoadedLayer);
        Numbers("positions", connection.Positions.SelectMany(point => new[] { point.X, point.Y }));
        json.Objects("layers", connection.Layers.Zip(assessment.Patterns), pair =>
        {
            (Layer layer, Pattern? pattern) = pair;
            Text("material", layer.MaterialName ?? "unknown");
            json.WriteBoolean("isTimber", layer is TimberLayer);
            json.WriteBoolean("isPanel", layer is PanelLayer);
            json.WriteBoolean("isEndGrain", layer is TimberLayer { IsEndGrain: true });
            json.Number("thickness", layer.Thickness, 1);
            json.Number("beyond", (layer as TimberLayer)?.Beyond ?? 0, 1);
            json.Number("direction", layer.Direction, 2);
            Numbers(
                "clearances",
                layer.Clearances.SelectMany(free => new[] { free.Ahead, free.Behind, free.Left, free.Right })
            );
            Numbers(
                "spacings",
                new[] { pattern?.A1, pattern?.A2, pattern?.A3, pattern?.A4 }.Select(spacing => spacing ?? double.NaN)
            );
        });
        json.Objects("shortfalls", assessment.Shortfalls, shortfall =>
        {
            json.WriteNumber("layer", shortfall.Layer);
            Numbers("line", [shortfall.From.X, shortfall.From.Y, shortfall.To.X, shortfall.To.Y]);
            Text(
                "label",
                $"{shortfall.Rule.Title}: {Display.Number(shortfall.Provided)} mm, needs {Display.Number(shortfall.Required)}."
            );
        });
        if (assessment.Capacity is YieldCapacity capacity)
        {
            json.WriteStartObject("yield");
            texts.Write(json, "formulas", capacity.Formulas);
            texts.Write(json, "values", capacity.Values);
            texts.Write(json, "capacities", connection.Step is null ? Display.Capacities(capacity) : []);
            json.Objects("modes", capacity.Modes, mode =>
            {
                json.WriteString("letter", mode.Letter);
                json.WriteBoolean("governs", connection.Step is null && capacity.Governs(mode));
                json.Number("capacity", mode.Capacity, 0);
                Text("amount", Display.Amount(new("", mode.Capacity, Measure.Force)));
                Text("formula", mode.Formula);
            });
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
