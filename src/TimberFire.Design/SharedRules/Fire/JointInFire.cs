using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>
/// A connection in the standard fire: the best of the rules of EN 1995-1-2 section 6, never beyond their range.
/// </summary>
internal sealed class JointInFire(
    Joint joint,
    IReadOnlyList<ConnectionLoad> loads,
    SpacingChecks spacings,
    Worksheet sheet
)
{
    /// <summary>In minutes: section 6 holds for no longer fire.</summary>
    private const double ProtectedReach = 60;

    /// <summary>The highest η_fi of 2.4.2, which the tabulated times are taken to presume.</summary>
    private const double TabulatedLoadLevel = 0.7;

    /// <summary>A plate that stands out by no more mm than this is flush, but for a model's rounding.</summary>
    private const double FlushPlate = 1;

    private static readonly Rule Protected = new(
        "fire-protected",
        "Protected connection",
        "EN 1995-1-2 6.2.1.2",
        "t_req ≤ t_ch + c t_d,fi, c = 1.2 for gypsum F and else 0.5",
        CheckKind.Fire
    );

    private static readonly Faces[] Sides = [Faces.Top, Faces.Bottom, Faces.Left, Faces.Right];

    private readonly Connection connection = joint.Connection;
    private readonly double gammaM = joint.Connection.National.GammaMConnection;
    private readonly double rate = joint.Connection.Fire.CharringRate
        ?? joint.TimberLayers.Max(layer => Charring.NotionalRate(joint.TimberOf(layer)));

    /// <summary>Says why a connection gets no rating: a gap if it needs one.</summary>
    public static void Unrated(Connection connection, Message why, Worksheet sheet)
    {
        if (connection.Fire is { Required: double required, ExposedFaces: not Faces.None })
        {
            sheet.Gap(Missing.FireRule, JointFireMessages.NotChecked(required, why));
        }
        else
        {
            sheet.Assume(JointFireMessages.NotRated(why));
        }
    }

    public FireOutcome Check()
    {
        FireOutcome outcome = ByRules();
        ConnectionLoad[] leftOut = FireLoad.LeftOut(loads);
        if (leftOut.Length > 0 && outcome.Resistance is not null)
        {
            FireLoad.NoteLeftOut(
                outcome.Utilization <= 1 && new JointInFire(joint, leftOut, spacings, new()).ByRules().Utilization > 1,
                sheet
            );
        }

        return outcome;
    }

    private FireOutcome ByRules()
    {
        FireOutcome unknown = new() { Required = connection.Fire.Required };
        if (connection.Fire.ExposedFaces == Faces.None)
        {
            sheet.Assume(JointFireMessages.NoFireReachesIt);
            return unknown with { MethodMessage = JointFireMessages.NotExposed };
        }

        if (OutOfScope() is Message obstacle)
        {
            return Unrated(unknown, obstacle);
        }

        (double level, Forces? forces) = LoadLevel();
        List<FireTime> times = [];
        AddIfAny(UnprotectedJoint.ByReducedLoad(joint, level));
        if (
            level * gammaM / Kmod(LoadDuration.MediumTerm) <= TabulatedLoadLevel + Rounding.AtLimit
            && sheet.Utilization <= 1 + Rounding.AtLimit
        )
        {
            AddIfAny(
                UnprotectedJoint.ByTable(
                    joint,
                    rate,
                    Math.Min(spacings.EndSurplus, spacings.EdgeSurplus),
                    HoldsWithThinnerSides
                )
            );
        }

        if (times.Count == 0)
        {
            return Unrated(
                unknown,
                connection.Fastener.IsDriven ? FireScopeMessages.ThinFasteners : FireScopeMessages.TooSmall
            );
        }

        FireTime bare = times.MaxBy(time => time.Minutes)!;
        AddIfAny(BehindBoards(times.Max(time => time.Basic)));
        return Rate(times, bare, forces);

        void AddIfAny(FireTime? time) => times.AddRange(time is null ? [] : [time]);
    }

    private double Kmod(LoadDuration duration) => connection.National.Kmod(connection.ServiceClass, duration);

    private Message? OutOfScope() =>
        connection.Fastener.Material is { Kind: DowelKind.Frp } ? FireScopeMessages.Frp
        : connection.Fastener is { Steel: null } or { Type: FastenerType.Staple or FastenerType.Tube }
            ? FireScopeMessages.OtherFasteners
        : connection.Layers.Any(layer => layer is PanelLayer) ? FireScopeMessages.Panels
        : loads.Any(load => load.Pulls) ? FireScopeMessages.Pulled
        : !connection.StandardFire ? FireScopeMessages.OtherFire
        : !JointScope.IsSymmetric(connection) ? FireScopeMessages.Asymmetric
        : connection.Layers[0] is SteelLayer ? FireScopeMessages.OuterPlates
        : connection.Layers[1] is SteelLayer { Thickness: < 2 } ? FireScopeMessages.ThinPlate
        : joint.HasSteel && UnprotectedJoint.PlateRecess(joint) < -FlushPlate ? FireScopeMessages.PlateStandsOut
        : null;

    private FireOutcome Unrated(FireOutcome outcome, Message why)
    {
        Unrated(connection, why, sheet);
        return outcome;
    }

    // The load in fire over the joint's characteristic resistance.
    private (double Level, Forces? Forces) LoadLevel()
    {
        double eta = connection.National.EtaFi;
        if (loads.Count == 0)
        {
            FireLoad.NoteAssumedShear(connection.National, sheet);
            return (eta * Kmod(connection.Duration) / gammaM, null);
        }

        ConnectionLoad[] inFire = [.. loads.Where(load => load.Source.Situation == Situation.Fire)];
        if (inFire.Length == 0)
        {
            FireLoad.NoteFromAmbient(connection.National, loads.Select(load => load.Source), sheet);
            inFire = [.. loads.Select(load => load.Scaled(eta))];
        }

        return inFire
            .Select(load =>
                (Level: TimberRatio(joint, load, 1, 1), (Forces?)(load.Source with { Situation = Situation.Fire }))
            )
            .MaxBy(entry => entry.Level);
    }

    private static double TimberRatio(Joint joint, ConnectionLoad load, double kmod, double gammaM)
    {
        Worksheet quiet = new(keepsRecords: false);
        JointStrength.CheckTimber(joint, joint.Under(load), kmod, gammaM, quiet);
        return quiet.Highest;
    }

    // Cover is what the ambient design does not need. A joint taken as fully utilized must lose no capacity.
    private bool HoldsWithThinnerSides(double cover)
    {
        Layer[] layers =
        [
            .. connection.Layers.Select(
                (layer, index) => index == 1 ? layer : layer with { Thickness = layer.Thickness - cover }
            ),
        ];
        Connection changed = connection with { Layers = layers };
        Joint thinner = new(changed, joint.Layouts, joint.Edition, joint.Edition.RulesFor(changed));
        ConnectionLoad[] ambient = [.. loads.Where(load => load.Source.Situation == Situation.Ambient)];
        return ambient.Length == 0
            ? thinner.Plane(0).Value >= joint.Plane(0).Value - Rounding.Residue
            : ambient.All(load => TimberRatio(thinner, load, Kmod(load.Source.Duration), gammaM) <= 1);
    }

    // Eq. 6.2 and 6.3 with the weakest board. Every exposed face needs one.
    private FireTime? BehindBoards(double basic)
    {
        FireTime? weakest = null;
        foreach (Faces side in Sides.Where(side => ((connection.Fire.ExposedFaces ?? Faces.All) & side) != 0))
        {
            if (connection.Fire.BoardOn(side) is not { Type: not BoardType.RockFibre } board)
            {
                return null;
            }

            double falls = board.FailureTime ?? double.MaxValue;
            double start = Math.Min(Charring.StartTime(board), falls);
            double share = board.Type == BoardType.GypsumF ? 1.2 : 0.5;
            double minutes = Math.Min(start + (share * basic), Math.Max(falls, start + (0.5 * basic)));

            // Past 30 minutes the end distances must have 2 a_fi to spare.
            double byEnds = Math.Max(
                30,
                basic + (spacings.EndSurplus > 0 ? spacings.EndSurplus / (2 * rate * UnprotectedJoint.HeatFlux) : 0)
            );

            // What covers a head must be a_fi thick.
            double overHeads = board.Thickness + board.InnerThickness + connection.Fastener.PlugDepth;
            double byHeads = UnprotectedJoint.IsFlush(connection.Fastener)
                ? ProtectedReach
                : Math.Min(basic + (overHeads / (rate * UnprotectedJoint.HeatFlux)), ProtectedReach);
            minutes = Math.Min(Math.Min(minutes, byEnds), byHeads);
            if (board is { Type: BoardType.GypsumF, FailureTime: null })
            {
                sheet.Assume(JointFireMessages.GypsumStays);
            }

            if (!(weakest?.Minutes <= minutes))
            {
                weakest = new(
                    JointFireMessages.ByProtection,
                    Protected,
                    minutes,
                    ProtectedReach,
                    [
                        new("t_ch", start, Measure.Time),
                        new("c", share),
                        new("t_d,fi", basic, Measure.Time),
                        new(SymbolMessages.LimitByEnds, Math.Min(byEnds, ProtectedReach), Measure.Time),
                        new(SymbolMessages.LimitByCover, byHeads, Measure.Time),
                    ]
                );
            }
        }

        sheet.Assume(JointFireMessages.BoardsCoverIt);
        return weakest;
    }

    private FireOutcome Rate(List<FireTime> times, FireTime bare, Forces? forces)
    {
        FireTime best = times.MaxBy(time => time.Minutes)!;
        double minutes = Math.Floor((best.Minutes * 10) + Rounding.Residue) / 10;
        FireOutcome outcome = new()
        {
            Required = connection.Fire.Required,
            Resistance = minutes,
            MethodMessage = best.Method,
            Limit = new(best.Rule, best.UtilizationAt?.Invoke(minutes) ?? 1)
            {
                Forces = forces,
                Values = (Quantity[])[new("t", minutes, Measure.Time), .. best.Values],
            },
            LoadAssumed = forces is null,
        };
        NoteConditions(bare);
        if (best.Minutes >= best.Reach - Rounding.AtLimit && best.UtilizationAt is not null)
        {
            sheet.Assume(JointFireMessages.MayLastLonger(best.Reach));
        }

        if (outcome.Required is not double required)
        {
            return outcome;
        }

        double reach = times.Max(time => time.Reach);
        if (required > reach)
        {
            sheet.Gap(Missing.FireRule, JointFireMessages.BeyondTheRules(required, reach, minutes));
            return outcome;
        }

        double utilization =
            best.UtilizationAt is not null && required <= best.Reach
                ? best.UtilizationAt(required)
                : Worksheet.Ratio(required, best.Minutes);
        if (forces is not null)
        {
            sheet.Record(
                new(best.Rule, utilization)
                {
                    Forces = forces,
                    Values = (Quantity[])[new("t_req", required, Measure.Time), .. best.Values],
                }
            );
        }
        else if (utilization > 1)
        {
            FireLoad.NoteShortOf(required, sheet);
        }

        return outcome with
        {
            Utilization = Math.Min(utilization, Checks.Check.NoResistance),
        };
    }

    private void NoteConditions(FireTime bare)
    {
        if (joint.HasSteel)
        {
            sheet.Assume(JointFireMessages.OuterSteelProtected);
        }

        if (bare.UtilizationAt is not null && !UnprotectedJoint.PlateIsWideEnough(joint))
        {
            sheet.Assume(JointFireMessages.NarrowPlate);
        }

        int? bolts = connection.Fastener.Bolts;
        if (
            bare.UtilizationAt is null
            || !UnprotectedJoint.CountsAsDowelled(connection)
            || 5 * bolts >= connection.Positions.Count
        )
        {
            return;
        }

        // Against steel, dowels have the k of bolts; between timbers they gain from a condition that is then not met.
        if (bolts is not null && !joint.HasSteel && connection.Fire.Required is not null)
        {
            sheet.Gap(Missing.FireRule, JointFireMessages.BoltsNeeded);
        }
        else
        {
            sheet.Assume(JointFireMessages.HeldTogether);
        }
    }
}
