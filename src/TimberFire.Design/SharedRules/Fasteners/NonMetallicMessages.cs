using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>What the model for FRP dowels and densified wood assumes or lacks.</summary>
internal static class NonMetallicMessages
{
    public static Message RodNotTested(string material, double diameter) =>
        new(
            "non-metallic.rod-not-tested",
            $"No {material} rod of {diameter:0.#} mm was tested: give its shortBeamTest or yieldMoment."
        );

    public static Message FrpInSteel { get; } =
        new(
            "non-metallic.frp-in-steel",
            "No model covers FRP dowels in steel plates, whose edges cut them: check the joint separately."
        );

    public static Message FollowsAStudy { get; } =
        new(
            "non-metallic.follows-a-study",
            "This follows a study, not a code (Palma and others). "
                + "Its strengths of DVW and FRP are means of a few tests, not characteristic values, and it tested "
                + "only joints of one and four 12 mm dowels through a 12 mm plate in glulam, "
                + "in tension along the grain."
        );

    public static Message FrpCountsAsSteel { get; } =
        new(
            "non-metallic.frp-counts-as-steel",
            "FRP dowels get the k_mod and n_ef of steel ones: their creep was not tested, "
                + "and two in a row gave n_ef = 1.86."
        );

    public static Message DvwNotTested { get; } =
        new(
            "non-metallic.dvw-not-tested",
            "The embedment strength of DVW was tested for diameters of 8 to 20 mm only: confirm it for this one."
        );
}
