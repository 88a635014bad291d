using TimberFire.Design.Actions;
using TimberFire.Design.Members;

namespace TimberFire.Bim.Checking;

/// <summary>
/// A member with its forces. Two are equal if they are the same in every way; a record alone would compare its lists
/// by reference.
/// </summary>
internal readonly record struct LoadedMember(Member Member, IReadOnlyList<Forces> Forces)
{
    public bool Equals(LoadedMember other) =>
        Forces.SequenceEqual(other.Forces)
        && WithoutLists(Member) == WithoutLists(other.Member)
        && Member.WeakSections.SequenceEqual(other.Member.WeakSections)
        && Member.Notches.SequenceEqual(other.Member.Notches)
        && Member.Bearings.SequenceEqual(other.Member.Bearings)
        && Member.Spans.SequenceEqual(other.Member.Spans)
        && Member.Fire.Protection.SequenceEqual(other.Member.Fire.Protection);

    public override int GetHashCode() =>
        HashCode.Combine(
            Member.Section,
            Member.Length,
            Forces.HashOfItems(),
            Member.WeakSections.HashOfItems(),
            Member.Notches.HashOfItems(),
            Member.Bearings.HashOfItems(),
            Member.Spans.HashOfItems()
        );

    private static Member WithoutLists(Member member) =>
        member with
        {
            WeakSections = [],
            Notches = [],
            Bearings = [],
            Spans = [],
            Fire = member.Fire with { Protection = [] },
        };
}
