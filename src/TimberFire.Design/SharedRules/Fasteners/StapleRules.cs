using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>Staples (8.4): two nails with one crown.</summary>
internal class StapleRules(Connection connection) : NailRules(connection)
{
    public override string Clause => "EN 1995-1-1 8.2, 8.4";

    public override IReadOnlyList<string> Formulas =>
        [
            "M_y = 150 d³ for each leg",
            EmbedmentFormula,
            "β = f_h,2 / f_h,1",
            RopeFormula,
            "a staple is two legs, times 0.7 with its crown under 30° to the grain",
            RowFormula,
        ];

    /// <summary>Eq. 8.29 as amended by A2.</summary>
    public override double YieldMoment => Fastener.Declared.YieldMoment ?? 150 * Math.Pow(Diameter, 3);

    public override double RopeCap => 0.15;

    protected override double LeastPenetration => 14;

    private bool CrownCrossesGrain => Fastener.CrownAngle >= 30;

    /// <summary>The capacities along its axis are for one leg.</summary>
    public override double AxialNumber(int count) => 2 * count;

    public override double? SlipModulus(double meanDensity) =>
        2 * Math.Pow(meanDensity, 1.5) * Math.Pow(Diameter, 0.8) / 80;

    public override SpacingTable SpacingsIn(TimberLayer layer) => new StapleSpacings(Diameter, CrownCrossesGrain);

    public override PlaneCapacity Plane(
        IConnectionRules edition,
        YieldModes modes,
        PlaneSide first,
        PlaneSide second,
        PlaneKind kind
    ) => base.Plane(edition, modes, first, second, kind).Times(CrownCrossesGrain ? 2 : 1.4);

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        sheet.Assume(StapleMessages.CrownAssumed);
        if (Fastener.CrownAngle is null)
        {
            sheet.Assume(StapleMessages.CrownAlongGrain);
        }

        if (Fastener.Steel!.Ultimate < 800 && Fastener.Declared.YieldMoment is null)
        {
            sheet.Gap(Missing.Rule, StapleMessages.WeakWire);
        }
    }
}
