using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Members;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>
/// A member in the standard fire, by the reduced cross-section method (EN 1995-1-2 4.2.2) or, if asked, by reduced
/// properties.
/// </summary>
internal sealed class MemberInFire(Member member, List<MemberLoading> loadings)
{
    /// <summary>In minutes: the highest class that a result is rated for.</summary>
    private const int LongestFire = 240;

    /// <summary>
    /// The curve runs on to this multiple of the later of failure and the required time, so that both show clearly.
    /// </summary>
    private const double CurveOverrun = 1.15;

    /// <summary>The curve ends at a multiple of so many minutes, as the classes of fire resistance do.</summary>
    private const double CurveRounding = 15;

    /// <summary>Enough for a smooth line; each costs a check of the member.</summary>
    private const int CurveSteps = 12;

    /// <summary>
    /// A row in fire stands for the ambient rows within the length over this, in which forces change little.
    /// </summary>
    private const double StretchesOfLength = 10;

    /// <summary>l_ef / l of a simple span under a uniform load (EN 1995-1-1 table 6.1). Less implies bracing.</summary>
    private const double UnbracedLateralShare = 0.9;

    private static readonly Rule BurntThrough = new(
        "fire-section",
        "Residual section",
        "EN 1995-1-2 4.2.2",
        "d_ef = d_char,n + k_0 d_0 must leave a section",
        CheckKind.Fire
    );

    private readonly double rate = member.Fire.CharringRate ?? Charring.NotionalRate(member.Material);

    public static MemberFireResult Check(Member member, IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        if (member.Fire.ReducedProperties && !ReducedProperties.Applies(member))
        {
            sheet.Assume(MemberFireMessages.ReducedPropertiesDoNotApply);
            member = member with { Fire = member.Fire with { ReducedProperties = false } };
        }

        bool assumed = forces.Count == 0;
        MemberInFire fire = new(member, MemberLoading.Of(FireForces(member, forces, sheet)));
        fire.NoteAssumptions(sheet);
        fire.NoteLeftOut(forces, sheet);
        double resistance = fire.TimeToFailure();
        Worksheet last = new();
        fire.Utilization(resistance, last);
        FireOutcome outcome = new()
        {
            Required = member.Fire.Required,
            Resistance = resistance,
            Limit = last.Checks.MaxBy(check => check.Utilization) is Check limit
                ? fire.AtTime(limit, resistance)
                : null,
            MethodMessage = member.Fire.ReducedProperties
                ? MemberFireMessages.ByReducedProperties
                : MemberFireMessages.ByReducedSection,
            LoadAssumed = assumed,
        };
        if (member.Fire.Required is not double required)
        {
            return new(outcome, null, fire.Curve(resistance));
        }

        Section? residual = fire.Residual(required);
        Worksheet hot = new();
        double utilization = fire.Utilization(required, hot);
        if (assumed)
        {
            if (utilization > 1)
            {
                sheet.Gap(
                    Missing.Forces,
                    residual is null ? MemberFireMessages.BurnsThrough(required) : FireLoadMessages.ShortOf(required)
                );
            }
        }
        else if (residual is not null)
        {
            fire.Record(hot, required, sheet);
            if (utilization <= 1)
            {
                fire.NoteEccentricity(forces, required, sheet);
            }
        }
        else
        {
            sheet.Record(
                new(BurntThrough, Checks.Check.NoResistance)
                {
                    Values = [new("t", required, Measure.Time), new("β_n", fire.rate, Measure.CharringRate)],
                }
            );
        }

        return new(outcome with { Utilization = utilization }, residual, fire.Curve(resistance));
    }

    private static IEnumerable<Forces> FireForces(Member member, IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        if (forces.Any(row => row.Situation == Situation.Fire))
        {
            return forces.Where(row => row.Situation == Situation.Fire);
        }

        double eta = member.National.EtaFi;
        if (forces.Count > 0)
        {
            FireLoad.NoteFromAmbient(member.National, forces, sheet);
            return forces.Select(row => row.Scaled(eta) with { Situation = Situation.Fire });
        }

        MemberResistances cold = DesignSection.Ambient(member, LoadDuration.MediumTerm).Resistances();
        Forces bent = new()
        {
            Combination = "assumed",
            Situation = Situation.Fire,
            My = eta * cold.BendingY,
        };
        Forces pressed = bent with { My = 0, N = -eta * cold.Compression };
        (Message action, Forces[] rows) = member.Role switch
        {
            MemberRole.Beam => (FireLoadMessages.Bending, new[] { bent }),
            MemberRole.Column => (FireLoadMessages.Compression, [pressed]),
            _ => (FireLoadMessages.BendingOrCompression, [bent, pressed]),
        };
        sheet.Assume(FireLoadMessages.Assumed(eta, action));
        return rows;
    }

    private Section? Residual(double time) => Charring.Residual(member.Section, rate, member.Fire, time);

    private double Utilization(double time, Worksheet sheet)
    {
        if (Residual(time) is not Section residual)
        {
            return Checks.Check.NoResistance;
        }

        DesignSection section = DesignSection.InFire(
            member.Fire.ReducedProperties
                ? member with
                {
                    Material = ReducedProperties.Weakened(member, residual, time),
                }
                : member,
            residual
        );
        foreach (MemberLoading loading in loadings)
        {
            loading.Check(section, sheet);
        }

        return sheet.Highest;
    }

    private IEnumerable<FireState> Curve(double resistance)
    {
        double end = Math.Max(
            CurveRounding,
            Math.Ceiling(CurveOverrun * Math.Max(resistance, member.Fire.Required ?? 0) / CurveRounding) * CurveRounding
        );
        foreach (
            double time in Enumerable
                .Range(0, CurveSteps + 1)
                .Select(step => end * step / CurveSteps)
                .Append(resistance)
                .Append(member.Fire.Required ?? 0)
                .Distinct()
                .Order()
        )
        {
            (double top, double bottom, double left, double right) = Charring.Losses(
                member.Section,
                rate,
                member.Fire,
                time
            );
            yield return new(time, Utilization(time, new Worksheet(keepsRecords: false)), top, bottom, left, right);
        }
    }

    // Bisection over tenths of a minute, so the time is rounded down.
    private double TimeToFailure()
    {
        int holds = 0;
        int fails = (LongestFire * 10) + 1;
        while (fails - holds > 1)
        {
            int middle = (holds + fails) / 2;
            if (Utilization(middle / 10.0, new Worksheet(keepsRecords: false)) <= 1)
            {
                holds = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return holds / 10.0;
    }

    // A check of the residual section, led by the values that give that section.
    private Check AtTime(Check check, double time)
    {
        Section residual = Residual(time)!.Value;
        List<Quantity> values = [new("t", time, Measure.Time), new("β_n", rate, Measure.CharringRate)];
        values.Add(
            member.Fire.ReducedProperties
                ? new(
                    SymbolMessages.KmodInBending,
                    ReducedProperties.Weakened(member, residual, time).Bending / member.Material.Bending
                )
                : new("d_ef = β_n t + 7 k_0", Charring.EffectiveDepth(rate, null, time), Measure.Length)
        );
        foreach (Protection board in member.Fire.Protection)
        {
            values.AddRange(
                new("t_ch", Charring.StartTime(board), Measure.Time),
                new(SymbolMessages.DepthBehindBoard, Charring.EffectiveDepth(rate, board, time), Measure.Length)
            );
        }

        return check with
        {
            Rule = member.Fire.ReducedProperties
                ? FireLoad.InFire(check.Rule) with
                {
                    Clause = $"EN 1995-1-2 4.2.3 with {check.Rule.Clause}",
                }
                : FireLoad.InFire(check.Rule),
            Values = (Quantity[])
                [
                    .. values,
                    new("b_fi", residual.Width, Measure.Length),
                    new("h_fi", residual.Depth, Measure.Length),
                    .. check.Values,
                ],
        };
    }

    private void Record(Worksheet hot, double time, Worksheet sheet)
    {
        foreach (Check check in hot.Checks)
        {
            sheet.Record(AtTime(check, time));
        }

        foreach (Remark gap in hot.Gaps)
        {
            sheet.Gap(gap);
        }
    }

    private bool Fails(IEnumerable<Forces> rows, double time) =>
        new MemberInFire(member, MemberLoading.Of(rows)).Utilization(time, new(keepsRecords: false)) > 1;

    private void NoteLeftOut(IReadOnlyList<Forces> forces, Worksheet sheet)
    {
        Forces[] hot = [.. forces.Where(row => row.Situation == Situation.Fire)];
        double reach = Math.Max(member.Length / StretchesOfLength, member.Section.Depth);
        Forces[] leftOut = hot.Length == 0 ? [] : FireLoad.LeftOut(forces, hot, reach);
        if (leftOut.Length > 0)
        {
            double eta = member.National.EtaFi;
            FireLoad.NoteLeftOut(
                member.Fire.Required is double required && Fails(leftOut.Select(row => row.Scaled(eta)), required),
                sheet
            );
        }
    }

    // Whether the force follows the centre of the residual section depends on the supports. A moment given for the fire
    // is taken to include N e.
    private void NoteEccentricity(IReadOnlyList<Forces> forces, double time, Worksheet sheet)
    {
        (double top, double bottom, double left, double right) = Charring.Losses(
            member.Section,
            rate,
            member.Fire,
            time
        );
        double alongDepth = Math.Abs(top - bottom) / 2;
        double alongWidth = Math.Abs(left - right) / 2;
        if (alongDepth + alongWidth == 0 || forces.All(row => row.N == 0))
        {
            return;
        }

        bool given = forces.Any(row => row.Situation == Situation.Fire);
        IEnumerable<Forces> shifted = FireForces(member, forces, new(keepsRecords: false))
            .Select(row => row with { My = With(row.My, row.N * alongDepth), Mz = With(row.Mz, row.N * alongWidth) });
        if (Fails(shifted, time))
        {
            sheet.Gap(Missing.Forces, MemberFireMessages.OffCentre(double.Hypot(alongDepth, alongWidth)));
        }

        double With(double moment, double added) => given && moment != 0 ? moment : Math.Abs(moment) + Math.Abs(added);
    }

    private void NoteAssumptions(Worksheet sheet)
    {
        FireExposure fire = member.Fire;
        if (
            member.BucklingLengthY < member.Length
            || member.BucklingLengthZ < member.Length
            || member.LateralBucklingLength < UnbracedLateralShare * member.Length
        )
        {
            sheet.Assume(MemberFireMessages.BracingLasts);
        }

        if (fire.ExposedFaces is null)
        {
            sheet.Assume(MemberFireMessages.AllSides);
        }
        else if (fire.ExposedFaces is not (Faces.All or Faces.None))
        {
            sheet.Assume(MemberFireMessages.SomeSides(fire.ExposedFaces.Value.ToString().ToLowerInvariant()));
        }

        if (fire.CharringRate is null && member.Material is { IsHardwood: true, Product: TimberProduct.Solid })
        {
            sheet.Assume(MemberFireMessages.NotBeech);
        }

        if (fire.CharringRate is null && member.Material is { Product: TimberProduct.Lvl, Density: < 480 })
        {
            sheet.Assume(MemberFireMessages.LightLvl);
        }

        if (
            fire.Protection.Any(board => board is { Type: BoardType.GypsumF or BoardType.RockFibre, FailureTime: null })
        )
        {
            sheet.Assume(MemberFireMessages.ProtectionFallsEarly);
        }
    }
}
