using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Simulation.Walls;

/// <summary>Checks a wall's boards, plates and laths as members, and keeps the worst of each rule.</summary>
internal sealed class TimberChecks(Wall wall, WallForces racking, Worksheet sheet)
{
    /// <summary>
    /// A lower utilization rounds to nothing. In a plate or lath it would only lengthen the calculation.
    /// </summary>
    private const double LeastShown = 0.005;

    private static readonly WallPart Plate = new("plate", "Plate");
    private static readonly WallPart Lath = new("lath", "Lath");

    public double[] CheckBoards(FramingAnalysis framing) =>
        [.. Boards(framing).Select(board => Keep(MemberDesign.Check(board.Member, board.Rows), part: null))];

    /// <param name="bare">Without the laths, which burn away first.</param>
    public FireOutcome[] CheckBoardsInFire(FramingAnalysis bare, bool isLoaded) =>
        [.. Boards(bare).Select(board => CheckInFire(board.Member, board.Rows, isLoaded))];

    public void CheckPlates(WallPlates plates, WallForces forces)
    {
        WallBoards boards = wall.Boards;
        Member plate = Rail(plates.Width, plates.Depth) with
        {
            BucklingLengthZ = plates.IsRigid ? boards.Spacing : wall.Length,
        };
        Keep(
            MemberDesign.Check(plate, forces.Plate.Plus(racking.Plate).Rows(WallMessages.TopPlate, wall.Duration)),
            Plate
        );
        for (int i = 0; i < boards.Count; i++)
        {
            double gap = boards.Count == 1 ? wall.Length : boards.Spacing - boards.Width;
            Bearing bearing = new(forces.Boards[i].Plus(racking.Boards[i]).Compression, boards.Width)
            {
                Overhang = i == 0 || i == boards.Count - 1 ? Math.Max(0, wall.FirstBoard - (boards.Width / 2)) : gap,
                ClearDistance = gap,
                IsContinuous = true,
            };
            if (bearing.Force > 0)
            {
                Member contact = Rail(Math.Min(plates.Width, boards.Thickness), plates.Depth) with
                {
                    Bearing = bearing,
                };
                Keep(MemberDesign.Check(contact, Envelope.None.Rows(Label(i), wall.Duration)), Plate);
            }
        }
    }

    public void CheckLaths(WallLaths laths, WallForces forces) =>
        Keep(
            MemberDesign.Check(
                Rail(laths.Width, laths.Thickness),
                forces.Lath.Plus(racking.Lath).Rows(WallMessages.WorstLath, wall.Duration)
            ),
            Lath
        );

    private static Message Label(int board) => WallMessages.Board(board + 1);

    private IEnumerable<(Member Member, Forces[] Rows)> Boards(FramingAnalysis framing) =>
        racking.Boards.Select(
            (racked, i) =>
                (framing.Board(i, racked), framing.Forces.Boards[i].Plus(racked).Rows(Label(i), wall.Duration))
        );

    private FireOutcome CheckInFire(Member board, Forces[] rows, bool isLoaded)
    {
        MemberAssessment result = MemberDesign.Check(board with { Fire = wall.Fire }, isLoaded ? rows : []);
        foreach (Check check in result.Checks)
        {
            if (check.Rule.Kind == CheckKind.Fire && sheet.Offer(check.Rule, check.Utilization))
            {
                sheet.Record(check);
            }
        }

        // A wall file has no rows of forces to point to.
        foreach (Remark gap in isLoaded ? result.Gaps : [])
        {
            sheet.Gap(FireNotes.WithoutAdviceOnRows(gap));
        }

        foreach (Message assumption in result.AssumptionMessages.Where(FireNotes.DescribesTheFire))
        {
            sheet.Assume(assumption);
        }

        return result.Fire;
    }

    // Held at every board.
    private Member Rail(double width, double depth) =>
        new(wall.Material, Section.Rectangle(width, depth), wall.Length)
        {
            Edition = wall.Edition,
            ServiceClass = wall.ServiceClass,
            National = wall.National,
            BucklingLengthY = wall.Boards.Spacing,
            BucklingLengthZ = wall.Boards.Spacing,
            LateralBucklingLength = 0,
        };

    private double Keep(MemberAssessment result, WallPart? part)
    {
        foreach (Check check in result.Checks)
        {
            Rule rule = part is null
                ? check.Rule
                : check.Rule with
                {
                    Id = $"{part.Id}-{check.Rule.Id}",
                    Title = $"{part.Title}: {char.ToLowerInvariant(check.Rule.Title[0])}{check.Rule.Title[1..]}",
                };

            if ((part is null || check.Utilization >= LeastShown) && sheet.Offer(rule, check.Utilization))
            {
                sheet.Record(check with { Rule = rule });
            }
        }

        foreach (Remark gap in result.Gaps)
        {
            sheet.Gap(gap);
        }

        return result.Utilization ?? 0;
    }

    /// <summary>What leads the id and the title of each of its rules.</summary>
    private sealed record WallPart(string Id, string Title);
}
