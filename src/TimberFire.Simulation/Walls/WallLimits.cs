using static System.FormattableString;

namespace TimberFire.Simulation.Walls;

/// <summary>What a wall must be for its model to mean anything.</summary>
internal static class WallLimits
{
    private const int MostCrossings = 6000;

    /// <summary>The first thing that is wrong, with the part that it is wrong in; null if nothing is.</summary>
    public static (string Part, string Cause)? Fault(Wall wall)
    {
        (WallBoards boards, WallLoads loads) = (wall.Boards, wall.Loads);
        double span = (boards.Count - 1) * boards.Spacing,
            lathSpan = wall.Laths is WallLaths all ? ((all.Count - 1) * all.Spacing) + all.Width : 0;
        (bool Holds, string Part, string Cause)[] rules =
        [
            (
                wall is { Length: >= 20, Height: > 0 }
                    && boards is { Count: > 0, Width: > 0, Thickness: > 0, Spacing: > 0 },
                "boards",
                "counts and sizes must be positive."
            ),
            (
                boards.Count == 1 || boards.Spacing >= boards.Width,
                "boards",
                "they overlap: the spacing is between their axes, and must be at least their width."
            ),
            (
                span <= wall.Length + 1e-6,
                "boards",
                Invariant($"{boards.Count} of them span {span:0.#} mm between their axes, more than the wall's length.")
            ),
            (
                wall.Laths is null or { Count: > 0, Width: > 0, Thickness: > 0, Nail: > 0 },
                "laths",
                "counts and sizes must be positive."
            ),
            (
                wall.Laths is not { Count: > 1 } || wall.Laths.Spacing >= wall.Laths.Width,
                "laths",
                "they overlap: the spacing is between their axes, and must be at least their width."
            ),
            (
                lathSpan <= wall.Height + 1e-6,
                "laths",
                Invariant($"they take {lathSpan:0.#} mm, more than the wall's height. The count is that of one face.")
            ),
            (
                boards.Count * (wall.Laths?.Count ?? 0) <= MostCrossings,
                "laths",
                Invariant(
                    $"they cross the boards at more than {MostCrossings} places. Check a shorter length of the wall."
                )
            ),
            (
                loads.Vertical >= 0 && !(loads.Point?.Force < 0),
                "loads",
                "vertical loads act downward and cannot be negative."
            ),
            (
                new[] { loads.Point, loads.Across }.All(load =>
                    load is null || (load.Board >= 1 && load.Board <= boards.Count)
                ),
                "loads",
                Invariant($"the boards are numbered from 1 to {boards.Count}.")
            ),
            (
                !(loads.AcrossHeight < 0 || loads.AcrossHeight > wall.Height),
                "loads",
                "the force across the wall lies outside its height."
            ),
        ];
        return rules
            .Where(rule => !rule.Holds)
            .Select(rule => ((string, string)?)(rule.Part, rule.Cause))
            .FirstOrDefault();
    }
}
