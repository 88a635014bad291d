using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>What each group of fasteners exerts on a bar, as a row for the connection would give it.</summary>
internal static class FastenerForces
{
    public static IEnumerable<(object Connection, FoundForces Forces)> On(Bar bar, Response response, DesignRows rows)
    {
        IEnumerable<(Contact Contact, FoundConnection? Connection)> fastened = bar
            .Supports.Select(contact => (contact, contact.Connection))
            .Concat(bar.Carried.Select(contact => (contact, contact.CarrierConnection)));
        foreach (
            IGrouping<FoundConnection, Contact> group in fastened
                .Where(entry => entry.Connection is not null)
                .GroupBy(entry => entry.Connection!, entry => entry.Contact)
        )
        {
            (FoundConnection connection, ConnectedMember reference) = (group.Key, group.Key.Reference);
            if (
                connection.Members.FirstOrDefault(member => member.Part == bar.Part) is not ConnectedMember own
                || !group.Any(contact => contact.Bar.IsLoaded || (contact.IsPin && bar.IsLoaded))
            )
            {
                continue;
            }

            double share = connection.ShareOf(own) * ((own.Layer - reference.Layer) % 2 == 0 ? 1 : -1);
            SectionForces[] byCase = new SectionForces[response.Results.Length];
            foreach (Contact contact in group)
            {
                foreach ((int i, Vec3 force) in response.ForcesAt(contact, bar).Index())
                {
                    byCase[i] += InItsAxes(connection, contact.Point, force) * share;
                }
            }

            Message? doubt = group
                .Select(contact => contact.Bar.ReactionDoubt)
                .FirstOrDefault(cause => cause is not null);
            yield return (
                connection,
                new(
                    ForceSource.Estimate,
                    rows.Of(
                        [
                            [new(0, true, byCase)],
                        ],
                        null
                    )
                )
                {
                    Gaps = doubt is null ? [] : [new(Missing.Support, EstimateMessages.MayCarryMore(doubt))],
                    Assumptions = [EstimateAssumptionMessages.GravityOnly, EstimateAssumptionMessages.Hinge],
                }
            );
        }
    }

    private static SectionForces InItsAxes(FoundConnection connection, Vec3 point, Vec3 force)
    {
        (Transform axes, Transform group) = (connection.Reference.Geometry.Frame, connection.Placement);
        Vec3 moment = group.Z * (point - group.Origin).Cross(force).Dot(group.Z);
        return new(
            force.Dot(connection.Reference.Outward),
            force.Dot(axes.Y),
            force.Dot(axes.Z),
            moment.Dot(axes.X),
            moment.Dot(axes.Y),
            moment.Dot(axes.Z)
        );
    }
}
