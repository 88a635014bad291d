using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>How well the bars of an analysis model fit the members that they stand for.</summary>
internal static class BarLinkMessages
{
    public static Message NoneLinked(string model) =>
        new(
            "bar-link.none-linked",
            $"No member of the analysis model '{model}' is related to a timber member or lies along one, so "
                + $"its forces are not used."
        );

    public static Message RunsElsewhere(string bar) =>
        new(
            "bar-link.runs-elsewhere",
            $"'{bar}' of the analysis model is related to it, but does not run along it. Export both in the "
                + $"same coordinates."
        );

    public static Message SeveralBars { get; } =
        new(
            "bar-link.several-bars",
            "Several analytical members run side by side along it, and their forces are not added. Supply a "
                + "forces table."
        );

    public static Message NotCovered(double from, double to) =>
        new(
            "bar-link.not-covered",
            $"The analysis model does not cover it from {from:0} to {to:0} mm. Supply a forces table."
        );

    public static Message ByPosition(string bar) =>
        new("bar-link.by-position", $"'{bar}' of the analysis model stands for it, since it lies along it.");

    public static Message OffAxis(string bar, double offset) =>
        new(
            "bar-link.off-axis",
            $"'{bar}' lies {offset:0} mm off its axis. That is taken as a matter of drawing, which adds no moment."
        );

    public static Message OtherSection(string bar, double width, double depth) =>
        new(
            "bar-link.other-section",
            $"'{bar}' has a section of {width:0} × {depth:0} mm, which differs from its own or is turned. Its "
                + $"forces are taken as they are."
        );

    public static Message SeveralMembers(string bar) =>
        new(
            "bar-link.several-members",
            $"'{bar}' stands for several members side by side, and each is checked for all of its forces."
        );
}
