using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.En1990;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>The places where a bar is pressed across its grain, from below or from above.</summary>
internal static class BearingAreas
{
    /// <summary>In mm. A shorter contact is an edge, and no seat.</summary>
    public const double Shortest = 20;

    /// <summary>In N. Any nominal fixing holds less than this down.</summary>
    private const double LeastUplift = 100;

    /// <summary>On each side of a seat. Further ones cannot be the nearest, however their lengths differ.</summary>
    private const int NearestSeats = 8;

    /// <summary>In mm: the 30 by which each of two contact lengths may spread (EN 1995-1-1 6.1.5).</summary>
    private const double RoomToSpread = 60;

    public static List<Bearing> Of(
        Bar bar,
        PlaneFrame plane,
        Response response,
        IReadOnlyList<Combination> combinations
    )
    {
        List<Bearing> bearings = [];
        Contact[] seats =
        [
            .. bar
                .Supports.Where(response.Frame.Uses)
                .Concat(bar.Carried)
                .Where(contact => contact is { Kind: SupportKind.Rests, IsPin: false, IsContinuous: false }),
        ];
        ByPosition<Contact> byPosition = new(seats, seat => seat.PositionOn(bar));
        bool isOnARun = bar.Supports.Exists(support => support.IsContinuous);
        foreach (Contact seat in seats)
        {
            Vec3[] forces = response.ForcesAt(seat, bar);
            int sign = seat.Bar == bar ? 1 : -1;
            if (seat.Bar == bar && Lift(seat, plane, response, combinations) is > LeastUplift and double lift)
            {
                bar.Gap(
                    Missing.Support,
                    seat.Carrier is Part carrier
                        ? EstimateMessages.LiftsOff(carrier.Name, lift / 1e3)
                        : EstimateMessages.LiftsOffGround(lift / 1e3)
                );
            }

            if (bar.IsUpright)
            {
                continue;
            }

            if (seat.IsEdge)
            {
                bar.Gap(Missing.Support, EstimateMessages.BearsOnEdge);
                continue;
            }

            Bearing shape = Shape(bar, seat, byPosition.Around(seat.PositionOn(bar), NearestSeats)) with
            {
                IsContinuous = isOnARun,
            };
            bearings.AddRange(
                combinations
                    .Select(combination =>
                        shape with
                        {
                            Force = Math.Round(response.Most(combination, i => sign * forces[i].Z)),
                            Source = new Forces
                            {
                                Combination = combination.Name,
                                Duration = combination.Duration,
                                Position = Math.Round(Math.Clamp(seat.PositionOn(bar), 0, bar.Length)),
                            },
                        }
                    )
                    .Where(bearing => bearing.Force > 0)
                    .GroupBy(bearing => bearing.Source!.Duration)
                    .Select(alike => alike.MaxBy(bearing => bearing.Force)!)
            );
        }

        return bearings;
    }

    // The bars of one truss node lift together or not at all.
    private static double Lift(
        Contact seat,
        PlaneFrame plane,
        Response response,
        IReadOnlyList<Combination> combinations
    )
    {
        IEnumerable<Contact> beside = plane
            .Bars.Where(bar => bar != seat.Bar)
            .SelectMany(bar => bar.Supports)
            .Where(other =>
                !other.IsPin && other.Carrier == seat.Carrier && (other.Point - seat.Point).Length <= seat.Bar.JointSize
            );
        Vec3[][] forces = [.. beside.Append(seat).Select(contact => response.ForcesAt(contact, contact.Bar))];
        return combinations.Max(combination => response.Most(combination, i => -forces.Sum(byCase => byCase[i].Z)));
    }

    // Along the bar's grain. What it carries may cross it, or overhang its sides.
    private static double LengthOf(Bar bar, Contact seat)
    {
        double along = Math.Abs(seat.Bar.Heading.Dot(bar.Heading));
        return seat.Bar == bar || along > Bar.AlignedCosine ? seat.Length : seat.Width;
    }

    private static Bearing Shape(Bar bar, Contact seat, Contact[] seats)
    {
        double at = seat.PositionOn(bar),
            length = LengthOf(bar, seat),
            width = Math.Min(bar.Width, seat.Length * seat.Width / length);
        (double from, double to) = (Math.Max(0, at - (length / 2)), Math.Min(bar.Length, at + (length / 2)));

        // A load on the other face takes k_c,90 away if it is near, but leaves room to spread (6.1.5).
        IEnumerable<double> clear = seats
            .Where(other => other != seat)
            .Select(other =>
                Math.Max(
                    (other.Bar == bar) == (seat.Bar == bar) ? 0 : RoomToSpread,
                    Math.Abs(other.PositionOn(bar) - at) - ((length + LengthOf(bar, other)) / 2)
                )
            );
        return new(0, Math.Round(Math.Max(Shortest, seat.Bar == bar ? length : to - from), 1))
        {
            Width = Math.Round(width, 1),
            Overhang = Math.Round(Math.Min(from, bar.Length - to), 1),
            ClearDistance = Math.Round(clear.Append(bar.Length - length).Min(), 1),
        };
    }
}
