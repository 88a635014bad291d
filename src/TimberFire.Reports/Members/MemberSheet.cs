using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Members;

/// <summary>What the page draws a member's charring and load path from.</summary>
internal static class MemberSheet
{
    /// <summary>In mm. Point loads this close are drawn as one arrow, since two would overlap.</summary>
    private const double ArrowSpacing = 30;

    public static void Write(SheetWriter sheet, MemberResult result)
    {
        if (result is { Member: Member member, Assessment.Resistances: MemberResistances resistances })
        {
            sheet.Equations("resistances", [new("k_mod", resistances.Kmod), .. MemberWords.Resistances(resistances)]);
            WriteCharring(sheet.Json, member.Section, result.Assessment);
        }

        if (result is { LoadPath: LoadPath path, Length: double length })
        {
            WritePath(sheet, path, length);
        }
    }

    /// <summary>The member's axes, and where and on what it rests.</summary>
    public static void WriteSupports(RowWriter row, MemberResult result)
    {
        if (result is not { LoadPath: LoadPath path, Placement: Transform axes })
        {
            return;
        }

        Vec3[] frame = [row.OnPage(axes.Origin), axes.X, axes.Z];
        row.Json.Numbers("frame", frame.SelectMany(vector => new[] { vector.X, vector.Y, vector.Z }), 4);
        row.Json.Objects("supports", path.Supports, support =>
        {
            int carrier = row.RowOf(support.Other ?? "");
            row.Point("point", support.Point);
            row.Json.WriteNumber("row", carrier);
            row.Text("name", carrier < 0 ? support.OtherName : "");
        });
    }

    private static void WriteCharring(Utf8JsonWriter json, Section section, MemberAssessment assessment)
    {
        json.WriteStartObject("charring");
        json.Numbers("section", [section.Width, section.Depth], 1);
        json.WriteBoolean("isRound", section.IsRound);
        FireState[] curve = [.. assessment.FireCurve];
        double load = curve.FirstOrDefault().Utilization;
        json.Number("load", load);
        json.Numbers("curve", curve.SelectMany(Point), 3);
        json.WriteEndObject();

        double[] Point(FireState state) => [state.Time, Share(state), state.Top, state.Bottom, state.Left, state.Right];

        double Share(FireState state) =>
            state.Utilization is <= 0 or >= Check.NoResistance ? 0 : load / state.Utilization;
    }

    // In kN and kN·m.
    private static void WritePath(SheetWriter sheet, LoadPath path, double length)
    {
        Utf8JsonWriter json = sheet.Json;
        json.WriteStartObject("path");
        json.Number("length", length, 0);
        Flat("strips", path.Strips, strip => [strip.From, strip.To, strip.Load.Total + path.Weight]);
        Flat("carries", path.Carries.GroupBy(load => Math.Round(load.Position / ArrowSpacing)), loads =>
            [Math.Round(loads.First().Position), loads.Sum(load => load.Load.Total) / 1e3]
        );
        Flat("supports", path.Supports, support => [Math.Round(support.Position), support.Load.Total / 1e3]);
        Flat("envelope", path.Envelope, Extremes);
        sheet.Texts("supportTexts", path.Supports.SelectMany(Cells));
        sheet.Texts("loadTexts", [MemberMessages.OwnWeight(new(path.Weight, 3)), .. path.Strips.Select(Describe)]);
        json.WriteEndObject();

        void Flat<T>(string name, IEnumerable<T> items, Func<T, double[]> numbers) =>
            json.Numbers(name, items.SelectMany(numbers), 2);
    }

    private static double[] Extremes(ForceRange at) =>
        [
            Math.Round(at.Position),
            at.LeastN / 1e3,
            at.MostN / 1e3,
            at.LeastVz / 1e3,
            at.MostVz / 1e3,
            at.LeastMy / 1e6,
            at.MostMy / 1e6,
        ];

    private static string[] Cells(Transfer support)
    {
        double[] forces = [support.Load.Permanent, support.Load.Imposed, support.Load.Snow];
        return
        [
            Display.Word(support.Kind),
            Display.Number(Math.Round(support.Position)),
            .. forces.Select(force => Display.Number(Math.Round(force / 1e3, 2))),
        ];
    }

    private static Message Describe(Strip strip) =>
        MemberMessages.CarriesWidth(
            Math.Round(strip.From),
            Math.Round(strip.To),
            strip.Width,
            new(strip.Load.Permanent, 3),
            new(strip.Load.Imposed, 3),
            new(strip.Load.Snow, 3)
        );
}
