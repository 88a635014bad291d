using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

/// <summary>A fastener element that fits no connection, with what the results say of it.</summary>
internal sealed record LoosePart(Part Part, LooseFastener Report)
{
    /// <summary>Solids this many mm apart still touch, since exporters round their coordinates.</summary>
    private const double ContactTolerance = 1;

    /// <param name="shankless">Fastener elements without a shank: brackets, carpentry joints, broken solids.</param>
    public static LoosePart[] Among(FastenerPath[] inTimber, Part[] shankless, PartIndex solids)
    {
        Lazy<BoxTree> shanks = new(() => new([.. inTimber.Select(path => path.Fastener.Shank.Bounds)]));
        IEnumerable<LoosePart> inOnePart = inTimber
            .Where(path => !path.Joins)
            .GroupBy(path => path.Fastener.Part)
            .Select(paths =>
                Of(
                    paths.Key,
                    paths.SelectMany(path => path.Plies).Select(ply => ply.Part),
                    SurveyMessages.PassesOnePart
                )
            );
        return [.. inOnePart, .. shankless.Select(WithoutShank).OfType<LoosePart>()];

        // One that touches no timber is not ours, and a washer on a known fastener is not loose.
        LoosePart? WithoutShank(Part part)
        {
            if (part.Body?.Bounds is not Box bounds)
            {
                return Of(part, [], part.Source.Body.Gap?.Message ?? SurveyMessages.FastenerWithoutSolid);
            }

            Part[] touched =
            [
                .. solids
                    .Overlapping(bounds.Grown(ContactTolerance))
                    .Where(other => other.Geometry is MemberGeometry member && IsNear(member, bounds)),
            ];
            bool isNutOrWasher = shanks
                .Value.Overlapping(bounds)
                .Exists(index => Washers.IsNutOrWasher(part, inTimber[index].Fastener.Shank));
            return touched.Length == 0 || isNutOrWasher ? null : Of(part, touched, SurveyMessages.NoShank);
        }
    }

    private static LoosePart Of(Part part, IEnumerable<Part> touched, Message reason)
    {
        IEnumerable<Part> members = touched
            .Where(other => other.IsTimberMember)
            .Distinct()
            .OrderBy(other => other.Order);
        return new(
            part,
            new(part.Element.GlobalId, part.Name, [.. members.Select(member => member.Element.GlobalId)], reason)
        );
    }

    private static bool IsNear(MemberGeometry member, Box bounds)
    {
        Vec3 at = member.Local(bounds.Centre);
        double reach = (bounds.Size.Length / 2) + ContactTolerance;
        return at.X > -reach
            && at.X < member.Length + reach
            && Math.Abs(at.Y) < (member.Section.Width / 2) + reach
            && Math.Abs(at.Z) < (member.Section.Depth / 2) + reach;
    }
}
