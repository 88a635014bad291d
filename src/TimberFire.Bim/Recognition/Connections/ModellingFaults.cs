using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using static TimberFire.Bim.Recognition.FoundConnectionMessages;

namespace TimberFire.Bim.Recognition;

/// <summary>What the model shows of a connection that keeps its result from being complete.</summary>
internal static class ModellingFaults
{
    public static List<Remark> In(FastenerGroup group, IReadOnlyList<ConnectedMember> members, Fastener governing)
    {
        IReadOnlyList<FastenerPath> paths = group.Paths;
        List<Remark> gaps = [];
        Note(paths.Any(path => path.HasGap), GapBetweenLayers);
        Note(paths.Any(path => path.HasClash), PartsOverlap);
        Note(paths.Any(path => path.Fastener.MayBeAHole), MayBeHoles);
        Note(paths.Any(path => path.Fastener.Diameter > governing.Diameter + Tolerances.Rounding), MixedDiameters);
        Note(GoverningFastener.IsMixed(paths), MixedKinds);
        Note(governing.Type == FastenerType.Staple && paths.Count > group.FastenerParts.Count, MayBeStapleLegs);
        Note(members.Any(member => member.Geometry.Shape == MemberShape.Varying), GrainUncertain);
        IEnumerable<Part> withGaps = group.Parts.Concat(group.FastenerParts).Where(part => part.Gaps.Count > 0);
        gaps.AddRange(withGaps.SelectMany(UnreadInputs).Distinct());
        return gaps;

        void Note(bool isSo, Message fault)
        {
            if (isSo)
            {
                gaps.Add(new(Missing.Geometry, fault));
            }
        }
    }

    private static IEnumerable<Remark> UnreadInputs(Part part) =>
        part
            .Gaps.Where(gap => gap.Missing == Missing.Input)
            .Select(gap => gap with { Message = InPart(part.Name, gap.Message) });
}
