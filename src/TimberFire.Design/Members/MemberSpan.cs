using TimberFire.Design.En1990;

namespace TimberFire.Design.Members;

/// <summary>A deflection apart from the stiffness that resists it, so that it holds for any section.</summary>
/// <param name="InDepth">The bending deflection along z, times E I_y.</param>
/// <param name="InWidth">That along y, times E I_z.</param>
/// <param name="Moment">
/// M_y above the line between its values at the supports, which gives the shear deflection.
/// </param>
public readonly record struct Sag(double InDepth, double InWidth, double Moment);

/// <summary>A span or a cantilever of a member, at the place where it sags most.</summary>
/// <param name="Characteristic">Under the combination that is named.</param>
/// <param name="Lasting">Under the quasi-permanent combination.</param>
/// <param name="Rules">Gives the limits; in a project, the loads of its national values.</param>
public sealed record MemberSpan(
    double Length,
    bool IsCantilever,
    string Combination,
    double Position,
    Sag Characteristic,
    Sag Lasting,
    LoadRules Rules
);
