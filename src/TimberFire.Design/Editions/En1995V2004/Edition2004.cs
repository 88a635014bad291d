using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.SharedRules.Members;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>EN 1995-1-1:2004 with its amendments A1 and A2, and EN 1995-1-2:2004.</summary>
internal static class Edition2004
{
    public static RuleSet Rules { get; } =
        new(Edition.Published2004, new MemberRules2004(), new ConnectionRules2004(), new FireRules2004());
}
