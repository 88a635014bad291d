using TimberFire.Design.Connections;
using TimberFire.Design.Editions;
using TimberFire.Design.Editions.En1995V2004;
using TimberFire.Design.Editions.PrEn1995V2020;

namespace TimberFire.Design.Checking;

/// <summary>Finds the rules of an edition.</summary>
internal static class RuleSets
{
    private static readonly RuleSet[] All = [Edition2004.Rules, Edition2020.Rules];

    public static RuleSet Of(Edition edition) => All.First(rules => rules.Edition == edition);

    /// <summary>
    /// Those of the connection's edition or, for a kind of joint that it lacks, the first that cover it.
    /// </summary>
    public static RuleSet For(Connection connection)
    {
        RuleSet chosen = Of(connection.Edition);
        return chosen.Connections.Covers(connection)
            ? chosen
            : All.First(rules => rules.Connections.Covers(connection));
    }
}
