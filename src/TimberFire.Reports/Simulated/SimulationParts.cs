using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Simulation;

namespace TimberFire.Reports.Simulated;

/// <summary>A simulation in fire, as a part of a connection's sheet.</summary>
internal static class SimulationParts
{
    /// <param name="required">Minutes.</param>
    public static SheetPart Of(SimulatedFire fire, double? required, DrawingCache drawings) =>
        new("The fire simulation")
        {
            Text = fire.FailureTime is null ? FireMessages.ItOutlasts : FireMessages.HowItFails(fire.ModeTitleMessage),
            Values =
            [
                new("cold capacity", fire.AmbientCapacity, Measure.Force),
                new("load", fire.Load, Measure.Force),
                new("d_char", fire.CharDepth, Measure.Length),
                new("β", fire.CharRate, Measure.CharringRate),
            ],
            Figures = [Decline(fire, required), drawings.Of(fire.Section, TemperatureFigure.Of)],
        };

    private static Figure Decline(SimulatedFire fire, double? required)
    {
        double load = fire.Load / 1e3;
        List<Series> series =
        [
            new("capacity", [.. fire.Capacity.Select(point => (point.Minutes, point.Value / 1e3))]),
            new("load", [(0, load), (fire.Capacity[^1].Minutes, load)]) { Colour = Figure.Load },
        ];
        if (fire.FailureTime is double time)
        {
            string label = $"fails at {Display.Number(Display.FailureTime(time))} min";
            series.Add(new(label, [(time, load)], Mark.Dots) { Colour = Figure.Ink });
        }

        return new Chart("Capacity against time", "minutes of fire", "kN", series)
        {
            Limits = required is double minutes ? [(minutes, Display.Required(minutes))] : [],
            Caption = FireMessages.UnderCurve(fire.Settings.Curve.Name).English,
        }.Draw();
    }
}
