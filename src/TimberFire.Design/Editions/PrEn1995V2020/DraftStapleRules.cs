using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Staples; one coated with resin counts as threaded.</summary>
internal sealed class DraftStapleRules(Connection connection) : StapleRules(connection)
{
    public override string Clause => DraftFasteners.Clause;

    public override string AxialClause => DraftFasteners.AxialClause;

    public override double RopeShare => IsSmooth ? 0.25 : 0.4;

    public override double RopeCap => IsSmooth ? 0.15 : 0.5;

    protected override double Tension => DraftFasteners.Tension(Connection, Math.PI / 4 * Diameter * Diameter);

    public override double CombinedExponent(string mode) => 2;

    /// <summary>Eq. 4.67, for one leg.</summary>
    protected override double Withdrawal() =>
        Penetration < 12 * Diameter
            ? 0
            : Math.PI * Diameter * Penetration * (IsSmooth ? 0.78 : 1.56) * DensityOf(PointSide) / 350;

    protected override double AtHead(Layer layer) => DraftFasteners.PullThrough(layer, Fastener, HeadDiameter);

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        base.NoteInputs(joint, sheet);
        if (Diameter is < 1.5 or > 3.1)
        {
            sheet.Gap(Missing.Rule, DraftMessages.StapleOutOfRange);
        }
    }
}
