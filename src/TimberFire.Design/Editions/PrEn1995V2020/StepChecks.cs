using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Single and double step joints (4.7.1).</summary>
internal sealed class StepChecks(Connection connection, StepJoint step, Worksheet sheet)
{
    /// <summary>A tooth that is so many mm over its limit meets it, but for a model's rounding.</summary>
    private const double DepthRounding = 0.1;

    /// <summary>In N: so far under what any tooth bears that it is no reason to doubt the joint.</summary>
    private const double NegligibleShear = 50;

    /// <summary>
    /// A shear under this share of the thrust turns it by about half a degree, which changes no check.
    /// </summary>
    private const double NegligibleShearShare = 0.01;

    /// <summary>In mm: keeps the stress finite and positive where the tooth leaves no length to bear on.</summary>
    private const double LeastBearingLength = 1;

    private const string Source = Edition2020.Source;
    private const string StrengthFormula =
        "f_c,α = f_c,0 / (f_c,0 / f_c,90 sin²α + cos²α), in the beam at γ and in the strut at β − γ";
    private const int BeamLayer = 1;

    private static readonly Rule Contact = new(
        "step-contact",
        "Contact at the teeth",
        $"{Source} eq. 4.123 to 4.126",
        "F ≤ b t_v1 f_c,α,d / (cos γ cos(β − γ)) + b t_v2 f_c,β,d / cos β"
    );
    private static readonly Rule Heel = new(
        "step-shear",
        "Shear in the heel",
        $"{Source} eq. 4.129 to 4.133",
        "τ = F cos β / (b l_v,ef) ≤ k_red f_v,d; l_v,ef ≤ 8 t_v, behind a second tooth 0.7 l_v2"
    );
    private static readonly Rule Bearing = new(
        "step-bearing",
        "Bearing on the beam",
        $"{Source} eq. 4.127, 4.128",
        "σ = F sin β / (b (h / sin β − t_v tan γ)) ≤ f_c,90,d"
    );
    private static readonly Rule NetBeam = new(
        "net-tension",
        "Beam under the cut",
        "EN 1995-1-1 6.2.3",
        "F cos β (1 / (A_net f_t,0,d) + t_v / (2 W_net f_m,d)) ≤ 1"
    );
    private static readonly Rule Open = new(
        "step-tension",
        "Tension in the strut",
        $"{Source} 4.7",
        "a step joint takes only compression"
    );
    private static readonly Rule HeelLength = new(
        "step-heel",
        "Length of the heel",
        $"{Source} eq. 4.119",
        "l_v ≥ 150 mm",
        CheckKind.Detailing
    );
    private static readonly Rule CutDepth = new(
        "step-depth",
        "Beam's depth for the cut",
        $"{Source} eq. 4.121",
        "h ≥ 4 t_v up to 50°, 6 t_v from 60°",
        CheckKind.Detailing
    );
    private static readonly Rule Stagger = new(
        "step-stagger",
        "Depth of the second tooth",
        $"{Source} eq. 4.122",
        "t_v2 ≥ t_v1 + 10 mm",
        CheckKind.Detailing
    );

    private readonly double face = step.FaceAngle ?? step.Angle / 2;
    private readonly double deepest = Math.Max(step.Front.Depth, step.Rear?.Depth ?? 0);

    private StrengthClass Strut => ((TimberLayer)connection.Layers[0]).Material!;

    private StrengthClass Beam => ((TimberLayer)connection.Layers[BeamLayer]).Material!;

    /// <summary>Null where the rules do not cover the joint.</summary>
    public YieldCapacity? Check(IReadOnlyList<ConnectionLoad> loads)
    {
        if (
            step.Angle is <= 0 or >= 90
            || face < (step.Angle / 2) - Rounding.AtLimit
            || face > step.Angle
            || deepest >= step.BeamDepth
        )
        {
            sheet.Gap(Missing.Rule, StepMessages.ShapeOutOfRange);
            return null;
        }

        CheckDetailing();
        (double Ratio, LoadDuration Duration) worst = (-1, connection.Duration);
        foreach (ConnectionLoad load in loads)
        {
            double ratio = Check(load, Kmod(load.Source.Duration));
            worst = ratio > worst.Ratio ? (ratio, load.Source.Duration) : worst;
        }

        (double front, double rear) = Teeth(Kmod(worst.Duration), characteristic: false);
        (double frontRk, double rearRk) = Teeth(1, characteristic: true);
        return new(step.Rear is null ? "front" : "front+rear", frontRk + rearRk, front + rear, 1, front + rear)
        {
            Clause = Contact.Clause,
            Formulas = [StrengthFormula],
            Modes =
            [
                new("front", frontRk, "b t_v1 f_c,α / (cos γ cos(β − γ))"),
                .. step.Rear is null ? Array.Empty<YieldMode>() : [new("rear", rearRk, "b t_v2 f_c,β / cos β")],
            ],
            Values =
            [
                new("β", step.Angle, Angle),
                new("γ", face, Angle),
                new("b", step.Width, Length),
                new("t_v1", step.Front.Depth, Length),
                new("t_v2", step.Rear?.Depth ?? 0, Length),
            ],
        };
    }

    private static double Cos(double degrees) => double.CosPi(degrees / 180);

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private double Kmod(LoadDuration duration) => connection.National.Kmod(connection.ServiceClass, duration);

    private double GammaM(StrengthClass timber) => connection.National.GammaM(timber.Product);

    private (double Front, double Rear) Teeth(double kmod, bool characteristic)
    {
        double front = Math.Min(Strength(Beam, face), Strength(Strut, step.Angle - face));
        double rear = Math.Min(Strength(Beam, step.Angle), Strength(Strut, 0));
        return (
            step.Width * step.Front.Depth * front / (Cos(face) * Cos(step.Angle - face)),
            step.Width * (step.Rear?.Depth ?? 0) * rear / Cos(step.Angle)
        );

        // EN 1995-1-1 eq. 6.16 with k_c,90 = 1.
        double Strength(StrengthClass timber, double angle) =>
            kmod
            / (characteristic ? 1 : GammaM(timber))
            / (
                (Math.Pow(Sin(angle), 2) / timber.In(connection.ServiceClass).CompressionAcross)
                + (Math.Pow(Cos(angle), 2) / timber.In(connection.ServiceClass).Compression)
            );
    }

    private void CheckDetailing()
    {
        sheet.Assume(StepMessages.HeldInPlace);
        SpacingChecks.CheckDistance(HeelLength, BeamLayer, 150, step.Front.Heel, null, sheet);
        SpacingChecks.CheckDistance(
            CutDepth,
            BeamLayer,
            deepest / double.Lerp(1.0 / 4, 1.0 / 6, Math.Clamp((step.Angle - 50) / 10, 0, 1)),
            step.BeamDepth,
            null,
            sheet
        );
        if (step.Rear is Tooth rear)
        {
            SpacingChecks.CheckDistance(Stagger, BeamLayer, step.Front.Depth + 10, rear.Depth, null, sheet);
        }

        if (step.Front.Depth > (step.BeamDepth / 6) + DepthRounding)
        {
            sheet.Gap(Missing.Rule, StepMessages.ToothTooDeep);
        }
    }

    private double Check(ConnectionLoad load, double kmod)
    {
        if (
            Math.Abs(load.Y) > Math.Max(NegligibleShear, NegligibleShearShare * Math.Abs(load.X))
            || load.Moment != 0
            || load.Pulls
        )
        {
            sheet.Gap(Missing.Rule, StepMessages.OnlyAxialForce);
        }

        if (load.X > 0)
        {
            sheet.Rate(Open, load, Checks.Check.NoResistance, new Quantity("N", load.X, Force));
            return 0;
        }

        double force = -load.X;
        double factor = kmod / GammaM(Beam);
        double thrust = force * Cos(step.Angle);
        (double front, double rear) = Teeth(kmod, characteristic: false);
        Quantity[] factors = [new("k_mod", kmod), new("γ_M", GammaM(Beam))];
        double ratio = sheet.Compare(
            Contact,
            load,
            null,
            new("F", force, Force),
            new("F_Rd", front + rear, Force),
            [new("F_1,Rd", front, Force), new("F_2,Rd", rear, Force), .. factors]
        );
        CheckHeel(thrust * front / (front + rear), Math.Min(step.Front.Heel, 8 * step.Front.Depth));
        if (step.Rear is Tooth tooth)
        {
            CheckHeel(thrust, 0.7 * tooth.Heel);
        }

        if (step.Angle > 50)
        {
            double length = Math.Max(
                LeastBearingLength,
                (step.StrutDepth / Sin(step.Angle)) - (step.Front.Depth * Sin(face) / Cos(face))
            );
            sheet.Compare(
                Bearing,
                load,
                BeamLayer,
                new("σ_c,90,d", force * Sin(step.Angle) / (step.Width * length), Stress),
                new("f_c,90,d", factor * Beam.CompressionAcross, Stress),
                [new("l", length, Length), .. factors]
            );
        }

        double net = step.BeamDepth - deepest;
        double area = step.Width * net;
        sheet.Rate(
            NetBeam,
            load,
            thrust / (factor * area) * ((1 / Beam.Tension) + (3 * deepest / (net * Beam.Bending))),
            [new("F cos β", thrust, Force), new("A_net", area, Area), .. factors]
        );
        return ratio;

        void CheckHeel(double share, double length)
        {
            double reduction = Beam.Product == TimberProduct.Glulam ? 0.8 : 0.6;
            sheet.Compare(
                Heel,
                load,
                BeamLayer,
                new("τ_d", share / (step.Width * length), Stress),
                new("k_red f_v,d", reduction * factor * Beam.Shear, Stress),
                [new("F cos β", share, Force), new("l_v,ef", length, Length), new("k_red", reduction), .. factors]
            );
        }
    }
}
