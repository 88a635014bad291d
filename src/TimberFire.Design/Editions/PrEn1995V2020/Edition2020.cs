using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.SharedRules.Members;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>The 2020 draft, as Torres 2021 reports it. Equation numbers in this folder are that thesis's.</summary>
internal static class Edition2020
{
    public const string Source = "prEN 1995-1-1:2020 draft, Torres";

    /// <summary>Only its connections are known, so members and fire keep the rules of 2004.</summary>
    public static RuleSet Rules { get; } =
        new(Edition.Draft2020, new MemberRules2004(), new DraftConnectionRules(), new FireRules2004());
}
