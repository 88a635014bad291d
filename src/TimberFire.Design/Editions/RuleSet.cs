using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Members;

namespace TimberFire.Design.Editions;

/// <summary>All the rules of one edition.</summary>
internal sealed record RuleSet(Edition Edition, IMemberRules Members, IConnectionRules Connections, IFireRules Fire);
