using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>One combination's forces along a member, sorted out for the checks that need them.</summary>
internal sealed class MemberLoading
{
    /// <summary>
    /// A row of forces speaks for a hole or notch within this share of the length: tables usually give the ends and the
    /// middle, so no place is farther from a row.
    /// </summary>
    private const double NearShareOfLength = 0.25;

    /// <summary>
    /// In a short member it speaks at least so many depths far, which is about the zone that a support disturbs.
    /// </summary>
    private const double NearDepths = 2;

    private readonly Forces[] rows;
    private readonly Forces envelope;

    private MemberLoading(Forces[] rows)
    {
        this.rows = rows;

        // Stability belongs to the whole member: the largest compression meets the largest moments.
        envelope =
            rows.Length == 1
                ? rows[0]
                : rows[0] with
                {
                    Position = null,
                    N = rows.Min(row => row.N),
                    Vy = 0,
                    Vz = 0,
                    Mt = 0,
                    My = rows.MaxBy(row => Math.Abs(row.My))!.My,
                    Mz = rows.MaxBy(row => Math.Abs(row.Mz))!.Mz,
                };
    }

    public LoadDuration Duration => envelope.Duration;

    /// <summary>Rows of one combination belong together if they give positions; otherwise each stands alone.</summary>
    public static List<MemberLoading> Of(IEnumerable<Forces> forces)
    {
        List<MemberLoading> loadings = [];
        foreach (
            IGrouping<(string, LoadDuration), Forces> combination in forces.GroupBy(row =>
                (row.Combination, row.Duration)
            )
        )
        {
            if (combination.Any(row => row.Position is not null))
            {
                loadings.Add(new([.. combination]));
            }
            else
            {
                loadings.AddRange(combination.Select(row => new MemberLoading([row])));
            }
        }

        return loadings;
    }

    public void Check(DesignSection section, Worksheet sheet)
    {
        Member member = section.Member;
        foreach (Forces row in rows)
        {
            SectionChecks.Check(section, row, sheet);
        }

        StabilityChecks.Check(section, envelope, sheet);
        double reach = Math.Max(NearShareOfLength * member.Length, NearDepths * member.Section.Depth);
        for (int i = 0; i < member.WeakSections.Count; i++)
        {
            CheckWeak(section, member.WeakSections[i], reach, sheet);
        }

        for (int i = 0; i < member.Notches.Count; i++)
        {
            CheckNotch(section, member.Notches[i], reach, sheet);
        }
    }

    private static double Distance(Forces row, double from, double to) =>
        row.Position is double position ? Math.Max(0, Math.Max(from - position, position - to)) : 0;

    private void CheckWeak(DesignSection section, WeakSection weak, double reach, Worksheet sheet)
    {
        double within = Math.Min(Nearest(weak.From, weak.To), reach) + section.Member.Section.Depth;
        bool reached = false;
        foreach (Forces row in rows)
        {
            if (Distance(row, weak.From, weak.To) <= within)
            {
                reached = true;
                SectionChecks.CheckWeak(section, weak, row, sheet);
            }
        }

        if (reached || !sheet.KeepsRecords)
        {
            return;
        }

        Worksheet supposed = new(keepsRecords: false);
        foreach (Forces row in rows)
        {
            SectionChecks.CheckWeak(section, weak, row, supposed);
        }

        if (supposed.Highest > 1)
        {
            sheet.Gap(Missing.Forces, MemberMessages.NoForcesNearHoles(weak.From));
        }
        else if (supposed.Highest > 0)
        {
            sheet.Assume(MemberMessages.ForcesAtHolesAssumed);
        }
    }

    private void CheckNotch(DesignSection section, Notch notch, double reach, Worksheet sheet)
    {
        bool reached = false;
        foreach (Forces row in rows)
        {
            if (Distance(row, notch.Position, notch.Position) <= Math.Max(reach, notch.Distance))
            {
                reached |= row.Vz != 0 || envelope.My == 0;
                SupportChecks.CheckNotch(section, notch, row, sheet);
            }
        }

        if (!reached)
        {
            sheet.Gap(Missing.Forces, MemberMessages.NoShearNearNotch);
        }
    }

    private double Nearest(double from, double to)
    {
        double nearest = double.PositiveInfinity;
        foreach (Forces row in rows)
        {
            if (row.Position is not null)
            {
                nearest = Math.Min(nearest, Distance(row, from, to));
            }
        }

        return nearest;
    }
}
