using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>Checks the connections that the project file adds to a model, by the code's rules.</summary>
internal sealed class DescribedChecker : IElementChecker
{
    public CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier) =>
        new([.. context.Project.Connections.Select(described => Check(context, described))], []);

    private static CheckedConnection Check(CheckContext context, DescribedConnection described)
    {
        Part[] members = Array.ConvertAll(described.Members, name => Find(context, described, name));
        MemberGeometry ending = members[0].Geometry!;
        MemberGeometry met = members[1].Geometry!;
        bool atStart =
            DistanceTo(met, ending.Frame.Origin) <= DistanceTo(met, ending.Frame.Point(new(ending.Length, 0, 0)));

        Connection connection = InSetting(context, described.Connection, members);
        IReadOnlyList<Forces> own = context.Forces.Table.Of(described);
        bool hasOwnForces = own.Count > 0 || described.Loads.Count > 0;
        FoundForces found = hasOwnForces ? new(ForceSource.Table, own) : context.Forces.Of(members[0]);
        Forces[] rows = [.. found.Rows.Where(row => IsAtEnd(row, ending, atStart))];
        ConnectionLoad[] loads = [.. described.Loads, .. rows.SelectMany(row => DescribedLoads.Of(connection, row))];

        ConnectionAssessment assessment = context.Assessments.Of(new(connection, loads), ambientOnly: false);
        Remark[] leftOut = rows.Any(row => IsOutOfPlane(row, connection)) ? [ConnectionLoads.OutOfPlane] : [];
        ConnectionResult result = new()
        {
            Id = described.Name,
            Name = described.Name,
            Storey = members[0].Element.Storey,
            Members = [.. members.Select(member => member.Element.GlobalId)],
            Placement = PlacementAt(ending, atStart),
            Connection = connection,
            Loads = loads,
            ForceSource = loads.Length > 0 ? found.Source : ForceSource.None,
            Forces = own,
            Assessment = assessment with
            {
                Gaps = [.. leftOut, .. found.Gaps, .. assessment.Gaps],
                AssumptionMessages =
                [
                    .. described.Assumptions,
                    .. found.Assumptions.Take(1),
                    .. assessment.AssumptionMessages,
                ],
            },
        };
        return new(result, members, fasteners: [], layers: []);
    }

    // It takes the strictest rating and the dampest climate of its members.
    private static Connection InSetting(CheckContext context, Connection connection, Part[] members)
    {
        double? required = members
            .Select(member => context.FireOf(member).Required)
            .Append(connection.Fire.Required)
            .Max();
        return connection with
        {
            Edition = context.Project.Edition,
            National = context.National,
            ServiceClass = members.Max(context.ServiceClassOf) ?? 1,
            Fire = connection.Fire with { Required = required },
        };
    }

    private static Transform PlacementAt(MemberGeometry member, bool atStart)
    {
        Vec3 outward = atStart ? -member.Frame.X : member.Frame.X;
        Vec3 end = member.Frame.Point(new(atStart ? 0 : member.Length, 0, 0));
        return new(outward, member.Frame.Y.Cross(outward), member.Frame.Y, end);
    }

    private static bool IsOutOfPlane(Forces row, Connection connection) =>
        row.Mt != 0 || row.Mz != 0 || (row.Vy != 0 && connection.Fastener.Type == FastenerType.GluedRod);

    private static double DistanceTo(MemberGeometry member, Vec3 point)
    {
        Vec3 local = member.Local(point);
        return (local - new Vec3(Math.Clamp(local.X, 0, member.Length), 0, 0)).Length;
    }

    private static bool IsAtEnd(Forces row, MemberGeometry member, bool atStart) =>
        row.Position is not double at
        || ((atStart || !member.StartKnown) && at <= member.Section.Depth)
        || ((!atStart || !member.StartKnown) && at >= member.Length - member.Section.Depth);

    private static Part Find(CheckContext context, DescribedConnection described, string name)
    {
        IReadOnlyList<Part> members = context.Survey.Members;
        Part[] fits = [.. members.Where(member => member.Geometry is not null && IsCalled(member, name))];
        if (fits.Length == 1)
        {
            return fits[0];
        }

        Message cause =
            fits.Length > 1
                ? ConnectionMessages.AmbiguousMember(described.Name, name)
                : ConnectionMessages.UnknownMember(
                    described.Name,
                    name,
                    Spelling.Suggest(name, members.Select(member => member.Name).Take(Spelling.MostChoices))
                );
        throw new InputException(context.Options.ProjectPath!, cause);
    }

    private static bool IsCalled(Part member, string name) =>
        member.Element.GlobalId == name || member.Element.Tag == name || member.Element.Name == name;
}
