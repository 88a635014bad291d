using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Checking;

internal sealed class CheckedMember(MemberResult result, Part part) : CheckedElement
{
    /// <summary>The overlay's sleeve stands this many mm off its member, so that the two do not flicker.</summary>
    private const double Skin = 3;

    public override MemberResult Result => result;

    public override IReadOnlyList<Part> Timber { get; } = [part];

    public override Marker? Marker =>
        result is { Section: Section section, Length: double length }
            ? new(
                new(length + (2 * Skin), section.Width + (2 * Skin), section.Depth + (2 * Skin)),
                Skin,
                section.IsRound
            )
            : null;

    public override IfcProperty[] CheckProperties(IReadOnlyList<ElementResult> sharing) =>
        [new("ConnectionUtilization", null, Ratios.AsProperty(result.ConnectionUtilization))];
}
