using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>Checks a model's beams, columns and other straight timber members.</summary>
internal sealed class MemberChecker : IElementChecker
{
    public CheckedElements CheckAll(CheckContext context, IReadOnlyList<CheckedElement> earlier)
    {
        Dictionary<Part, List<FastenerPath>> fasteners = context.Survey.FastenersByMember();
        ILookup<Part, double?> joints = earlier
            .SelectMany(joint => joint.Joins.Select(member => (Member: member, joint.Result.Outcome.Utilization)))
            .ToLookup(entry => entry.Member, entry => entry.Utilization);
        CheckedMember[] members = context.Workers.Map(context.Survey.Members, (part, _) =>
            new CheckedMember(Check(context, part, fasteners[part], joints[part].Max()), part)
        );
        return new(members, []);
    }

    private static MemberResult Check(
        CheckContext context,
        Part part,
        List<FastenerPath> fasteners,
        double? ofConnections
    )
    {
        FoundForces forces = context.Forces.Of(part);
        Member? member = DesignMember.Of(context, part, fasteners);
        if (member is not null && forces.Restraints is not null)
        {
            member = forces.Restraints.Apply(member);
        }

        return new()
        {
            GlobalId = part.Element.GlobalId,
            Name = part.Name,
            Tag = part.Element.Tag,
            IfcClass = part.Element.IfcClass,
            Storey = part.Element.Storey,
            Material = part.MaterialName,
            StrengthClass = part.Material.Class,
            ClassSourceMessage = part.Material.Class is null ? null : part.Material.Source,
            Shape = part.Geometry?.Shape ?? MemberShape.Unknown,
            Section = part.Geometry?.Section,
            Length = part.Geometry?.Length,
            Placement = part.Geometry?.Frame,
            InputSourceMessages = context.SourcesOf(part),
            Member = member,
            ForceSource = forces.Rows.Count > 0 ? forces.Source : ForceSource.None,
            Forces = forces.Rows,
            LoadPath = forces.Path,
            ConnectionUtilization = ofConnections,
            Assessment = Assess(context, part, member, forces),
        };
    }

    private static MemberAssessment Assess(CheckContext context, Part part, Member? member, FoundForces forces)
    {
        MemberRemarks remarks = new(part, forces);
        if (member is not null)
        {
            remarks.NoteCuts(member, context.InputsOf(part));
        }

        if (member is not null && context.ServiceClassOf(part) is null)
        {
            remarks.Assumptions.Add(CheckingMessages.DryService);
        }

        MemberAssessment assessment = member is null
            ? Unchecked(context, part)
            : context.Assessments.Of(new LoadedMember(member, forces.Rows));
        return assessment with
        {
            Gaps = [.. remarks.Gaps, .. forces.Unexplained(assessment.Gaps)],
            AssumptionMessages = [.. remarks.Assumptions, .. assessment.AssumptionMessages],
        };
    }

    private static MemberAssessment Unchecked(CheckContext context, Part part) =>
        new()
        {
            Edition = context.Project.Edition,
            AssumptionMessages = context.Project.Edition.CaveatMessage is Message caveat ? [caveat] : [],
            Fire = new() { Required = context.FireOf(part).Required },
        };
}
