using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>
/// The gaps and assumptions that come from how a member is modelled, which the design rules cannot see.
/// </summary>
internal sealed class MemberRemarks
{
    /// <summary>
    /// Larger holes need a check of their own, which the 2004 code lacks; the limit is that of DIN EN 1995-1-1/NA.
    /// </summary>
    private const double LargestPlainHole = 50;

    /// <summary>
    /// Length over the section's longer side. In a shorter block, the grain could as well run across.
    /// </summary>
    private const double LeastSlenderness = 1.5;

    private readonly Part part;
    private readonly FoundForces forces;

    public MemberRemarks(Part part, FoundForces forces)
    {
        (this.part, this.forces) = (part, forces);
        Gaps = [.. part.Gaps, .. Obstacles(part), .. forces.Gaps];
        Assumptions = part.Material.Assumption is Message guess ? [guess] : [];
        Assumptions.AddRange(forces.Assumptions);
    }

    public List<Remark> Gaps { get; }

    public List<Message> Assumptions { get; }

    /// <summary>Adds those of the holes, notches and bevels of a member that is checked.</summary>
    public void NoteCuts(Member member, ElementInputs inputs)
    {
        MemberGeometry geometry = part.Geometry!;
        bool isBent = forces.Rows.Any(row => row.My != 0 || row.Mz != 0);
        if (geometry.LargestHole > LargestPlainHole && (isBent || forces.Rows.Any(row => row.Vy != 0 || row.Vz != 0)))
        {
            Gaps.Add(new(Missing.Rule, MemberMessages.LargeOpening(geometry.LargestHole)));
        }

        if (geometry.HasNotchInSpan && isBent)
        {
            Gaps.Add(new(Missing.Rule, MemberMessages.NotchInSpan));
        }

        if (geometry.Notches.Count > 0 && inputs.NotchDistance is null)
        {
            Assumptions.Add(MemberMessages.ReactionBeyondNotch);
        }

        if (geometry.HasBevel)
        {
            Assumptions.Add(MemberMessages.BevelIgnored);
        }

        if (!geometry.StartKnown && member.WeakSections.Count > 0 && forces.Rows.Any(row => row.Position is not null))
        {
            Assumptions.Add(MemberMessages.StartUnknown);
        }

        if (geometry.Length < LeastSlenderness * Math.Max(geometry.Section.Width, geometry.Section.Depth))
        {
            Assumptions.Add(MemberMessages.GrainAlongLongestSide);
        }
    }

    private static IEnumerable<Remark> Obstacles(Part part)
    {
        if (part.Material.Class is null)
        {
            yield return new(Missing.Material, WhyNoClass(part));
        }

        if (part.Geometry?.Shape is MemberShape.Varying)
        {
            yield return new(Missing.Geometry, MemberMessages.VaryingSection);
        }

        if (part.Geometry?.Shape is MemberShape.BuiltUp)
        {
            yield return new(Missing.Geometry, MemberMessages.BuiltUpSection);
        }
    }

    private static Message WhyNoClass(Part part) =>
        part switch
        {
            { Material.Conflict: Message conflict } => MemberMessages.ClassInDoubt(conflict),
            { MaterialName: string name } => MemberMessages.NoClass(name),
            _ => MemberMessages.NoMaterial,
        };
}
