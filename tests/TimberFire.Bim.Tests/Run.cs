using TimberFire.Bim.Results;
using TimberFire.Samples;

namespace TimberFire.Bim.Tests;

internal static class Run
{
    public static ModelResult Check(
        this ModelBuilder model,
        string? forces = null,
        string? project = null,
        double? fire = null
    ) => Check(model.ToString(), forces, project, fire);

    public static ModelResult Check(string model, string? forces = null, string? project = null, double? fire = null)
    {
        using var scratch = new Scratch();
        return CheckedModel
            .Check(
                scratch.Write("model.ifc", model),
                new()
                {
                    ForcesPath = forces is null ? null : scratch.Write("forces.csv", forces),
                    ProjectPath = project is null ? null : scratch.Write("project.json", project),
                    DefaultFire = fire,
                }
            )
            .Result;
    }

    public static ModelBuilder Model(Action<ModelBuilder> build, Style style = Style.Extruded)
    {
        var model = new ModelBuilder(new() { Style = style });
        build(model);
        return model;
    }

    public static string Beam(this ModelBuilder model, string name = "Beam", string? material = "C24") =>
        model.Bar("IfcBeam", name, material, default, new(4000, 0, 0), 100, 200);

    public static (double Width, double Depth, double Length) Size(this MemberResult member) =>
        (member.Section!.Value.Width, member.Section.Value.Depth, member.Length!.Value);

    public static string Gaps(this ElementResult element) =>
        string.Join('\n', element.Outcome.Gaps.Select(gap => gap.Text));

    public static Design.Checks.Check Of(this ElementResult element, string id) =>
        element.Outcome.Checks.Single(check => check.Rule.Id == id);
}
