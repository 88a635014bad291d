using TimberFire.Design.Members;

namespace TimberFire.Bim.Loading;

/// <summary>
/// How a member is held: its buckling lengths, null where only its ends are, and its seats and spans.
/// </summary>
internal sealed record Restraints(double? AboutY, double? AboutZ, double? Lateral)
{
    public IReadOnlyList<Bearing> Bearings { get; init; } = [];

    public IReadOnlyList<MemberSpan> Spans { get; init; } = [];

    /// <summary>The user's own lengths win.</summary>
    public Member Apply(Member member) =>
        member with
        {
            BucklingLengthY = member.BucklingLengthY ?? AboutY,
            BucklingLengthZ = member.BucklingLengthZ ?? AboutZ,
            LateralBucklingLength = member.LateralBucklingLength ?? Lateral,
            Bearings = Bearings,
            Spans = Spans,
        };
}
