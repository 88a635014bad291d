using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Checking;

/// <summary>Checks the connections that the project file adds to a model, by the code's rules.</summary>
internal sealed class DescribedChecker(
    Project project,
    CheckOptions options,
    Survey survey,
    ForceSources forces,
    Adviser adviser
)
{
    public (ConnectionResult Result, Part[] Members) Check(DescribedConnection described)
    {
        Part[] members = Array.ConvertAll(described.Members, name => Find(described, name));
        (MemberGeometry ending, MemberGeometry met) = (members[0].Geometry!, members[1].Geometry!);
        bool atStart =
            DistanceTo(met, ending.Frame.Origin) <= DistanceTo(met, ending.Frame.Point(new(ending.Length, 0, 0)));
        double? required = members
            .Select(member => MemberChecker.FireOf(member, options.DefaultFire).Required)
            .Append(described.Connection.Fire.Required)
            .Max();
        Connection connection = described.Connection with
        {
            Edition = project.Edition,
            Factors = project.Factors,
            ServiceClass = members.Max(member => member.Inputs.ServiceClass ?? project.ServiceClass) ?? 1,
            Fire = described.Connection.Fire with { Required = required },
        };
        IReadOnlyList<Forces> own = forces.Table.Of(described);
        FoundForces found =
            own.Count > 0 || described.Loads.Count > 0 ? new(ForceSource.Table, own) : forces.Of(members[0]);
        Forces[] rows = [.. found.Rows.Where(row => IsAtEnd(row, ending, atStart))];
        ConnectionLoad[] loads =
        [
            .. described.Loads,
            .. rows.SelectMany(row => ConnectionFile.LoadsOf(connection, row)),
        ];
        ConnectionAssessment assessment = adviser.Check(connection, loads);
        Remark[] leftOut = rows.Any(row =>
            row.Mt != 0 || row.Mz != 0 || (row.Vy != 0 && connection.Fastener.Type == FastenerType.GluedRod)
        )
            ? [ConnectionLoads.OutOfPlane]
            : [];
        Vec3 outward = atStart ? -ending.Frame.X : ending.Frame.X;
        return (
            new()
            {
                Id = described.Name,
                Name = described.Name,
                Storey = members[0].Element.Storey,
                Members = [.. members.Select(member => member.Element.GlobalId)],
                Placement = new(
                    outward,
                    ending.Frame.Y.Cross(outward),
                    ending.Frame.Y,
                    ending.Frame.Point(new(atStart ? 0 : ending.Length, 0, 0))
                ),
                Connection = connection,
                Loads = loads,
                ForceSource = loads.Length > 0 ? found.Source : ForceSource.None,
                Forces = own,
                Assessment = assessment with
                {
                    Gaps = [.. leftOut, .. found.Gaps, .. assessment.Gaps],
                    Assumptions = [.. described.Assumptions, .. found.Assumptions.Take(1), .. assessment.Assumptions],
                },
            },
            members
        );
    }

    private static double DistanceTo(MemberGeometry member, Vec3 point)
    {
        Vec3 local = member.Local(point);
        return (local - new Vec3(Math.Clamp(local.X, 0, member.Length), 0, 0)).Length;
    }

    private static bool IsAtEnd(Forces row, MemberGeometry member, bool atStart) =>
        row.Position is not double at
        || ((atStart || !member.StartKnown) && at <= member.Section.Depth)
        || ((!atStart || !member.StartKnown) && at >= member.Length - member.Section.Depth);

    private Part Find(DescribedConnection described, string name)
    {
        Part[] fits =
        [
            .. survey.Members.Where(member =>
                member.Geometry is not null
                && (member.Element.GlobalId == name || member.Element.Tag == name || member.Element.Name == name)
            ),
        ];
        return fits.Length == 1
            ? fits[0]
            : throw new InputException(
                options.ProjectPath!,
                fits.Length == 0
                    ? $"the connection '{described.Name}' names '{name}', which is no timber member with a solid.{Spelling.Suggest(name, survey.Members.Select(member => member.Name).Take(5000))}"
                    : $"the connection '{described.Name}' names '{name}', which fits several members. Name it by its GlobalId or Tag."
            );
    }
}
