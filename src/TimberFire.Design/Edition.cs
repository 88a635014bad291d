using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design;

/// <summary>An edition of Eurocode 5. Each lives in a folder of its own, and overrides what it changed in the one before.</summary>
public abstract class Edition
{
    private protected Edition() { }

    public static Edition Published2004 { get; } = new Editions.En1995V2004.Edition2004();

    public static Edition Draft2020 { get; } = new Editions.PrEn1995V2020.Edition2020();

    public static IReadOnlyList<Edition> All { get; } = [Published2004, Draft2020];

    /// <summary>As input files name it: "en1995-2004".</summary>
    public abstract string Id { get; }

    public abstract Message TitleMessage { get; }

    /// <summary><see cref="TitleMessage"/> in English.</summary>
    public abstract string Title { get; }

    /// <summary>What every result under it must say; null for a published edition.</summary>
    public virtual Message? CaveatMessage => null;

    /// <summary><see cref="CaveatMessage"/> in English.</summary>
    public virtual string? Caveat => CaveatMessage?.English;

    internal abstract SplittingRule Splitting { get; }

    /// <summary>The edition of that id, whatever its letter case; null if there is none.</summary>
    public static Edition? Find(string id) =>
        All.FirstOrDefault(edition => edition.Id.Equals(id.Trim(), StringComparison.OrdinalIgnoreCase));

    public override string ToString() => Id;

    /// <summary>The edition whose rules the connection gets.</summary>
    internal virtual Edition For(Connection connection) => this;

    /// <summary>Checks a joint that is not dowel-type; null if it is.</summary>
    internal virtual ConnectionAssessment? CheckOwnKind(
        Connection connection,
        IReadOnlyList<ConnectionLoad> ambient,
        Worksheet sheet
    ) => null;

    internal abstract FastenerRules RulesFor(Connection connection);

    /// <summary>The failure modes of one shear plane; in an outer plane the first side is the outer layer.</summary>
    internal abstract PlaneCapacity Plane(YieldModes modes, Side first, Side second, PlaneKind kind);

    /// <summary>The brittle modes of one timber layer under force along its grain.</summary>
    internal abstract void CheckAlongGrain(
        Joint joint,
        LoadedGroup group,
        int layer,
        double kmod,
        double gammaM,
        Worksheet sheet
    );
}
