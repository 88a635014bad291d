using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Members;

/// <summary>A member's own fields in the results.</summary>
internal static class MemberJson
{
    public static void Write(Utf8JsonWriter json, MemberResult member)
    {
        json.WriteString("globalId", member.GlobalId);
        json.WriteString("name", member.Name);
        json.WriteString("tag", member.Tag);
        json.WriteString("ifcClass", member.IfcClass);
        json.WriteString("storey", member.Storey);
        json.WriteString("material", member.Material);
        json.WriteString("strengthClass", member.StrengthClass?.Name);
        json.WriteString("classSource", member.ClassSource);
        json.WriteString("shape", Display.Word(member.Shape));
        json.Number("width", member.Section?.Width);
        json.Number("depth", member.Section?.Depth);
        json.Number("length", member.Length);
        if (member is { Placement: { } frame, Length: double length })
        {
            json.Point("start", frame.Origin);
            json.Point("end", frame.Point(new(length, 0, 0)));
        }

        if (member.Assessment.Resistances is MemberResistances resistances)
        {
            json.WriteStartObject("resistances");
            json.Number("kmod", resistances.Kmod);
            json.Number("tension", resistances.Tension / 1e3);
            json.Number("compression", resistances.Compression / 1e3);
            json.Number("shear", resistances.Shear / 1e3);
            json.Number("torsion", resistances.Torsion / 1e6);
            json.Number("bendingY", resistances.BendingY / 1e6);
            json.Number("bendingZ", resistances.BendingZ / 1e6);
            json.WriteEndObject();
        }

        if (member.Assessment.ResidualSection is Section residual)
        {
            json.WriteStartObject("residualSection");
            json.Number("width", residual.Width);
            json.Number("depth", residual.Depth);
            json.WriteEndObject();
        }

        json.Ratio("connectionUtilization", member.ConnectionUtilization);
        if (member.LoadPath is LoadPath path)
        {
            json.Path(path);
        }
    }
}
