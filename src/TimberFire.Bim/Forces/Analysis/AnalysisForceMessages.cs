using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>What keeps an analysis model from giving a member its forces, and how its results are read.</summary>
internal static class AnalysisForceMessages
{
    public static Message PartlyRead(string model, Message faults) =>
        new(
            "analysis.partly-read",
            $"The analysis model '{model}' cannot be read in full: {faults}. Members that take their forces "
                + $"from it are incomplete."
        );

    public static Message AndMoreFaults(Message fault, int count) =>
        new("analysis.and-more-faults", $"{fault}, and {count} more faults");

    public static Message Unreadable(Message fault) =>
        new(
            "analysis.unreadable",
            $"The analysis model cannot be read in full: {fault}. Export it again, or supply a forces table."
        );

    public static Message SeveralModels { get; } =
        new(
            "analysis.several-models",
            "Several analysis models hold it. Each is checked alone, and their forces are not added."
        );

    public static Message ImpossibleForces { get; } =
        new(
            "analysis.impossible-forces",
            "The analysis model gives it impossible forces. Check the model's loads and units."
        );

    public static Message NoLoadReaches { get; } =
        new(
            "analysis.no-load-reaches",
            "No load of the analysis model reaches it, or the model's results are not marked as ultimate. "
                + "Load it there, or supply a forces table."
        );

    public static Message StrayLoad(string node) =>
        new(
            "analysis.stray-load",
            $"The load on '{node}' of the analysis model is not applied, since no member is joined to that "
                + $"node. Join it."
        );

    public static Message NoPermanentResults { get; } =
        new(
            "analysis.no-permanent-results",
            "The model has no results for the permanent load alone, which is taken not to govern in spite of "
                + "its lower k_mod."
        );

    public static Message CurvedResults(string bar) =>
        new(
            "analysis.curved-results",
            $"'{bar}' of the analysis model is curved, so its results cannot be placed. Supply a forces table."
        );

    public static Message NonlinearResults(string loadCase) =>
        new(
            "analysis.nonlinear-results",
            $"The results of '{loadCase}' are not linear, so they cannot be combined. Export results for the "
                + $"ultimate combinations."
        );

    public static Message NoLoadsOrResults(string bar, string group) =>
        new(
            "analysis.no-loads-or-results",
            $"The analysis model has neither loads nor results for '{bar}' in '{group}'. Export it with its "
                + $"member results."
        );

    public static Message UnbalancedResults(string bar) =>
        new(
            "analysis.unbalanced-results",
            $"The results of '{bar}' do not balance the loads that the model puts on it, so the forces "
                + $"between them are unknown. Export all its loads, or supply a forces table."
        );

    public static Message SignsOfResults { get; } =
        new(
            "analysis.signs-of-results",
            "The model's results are read in the axes and signs that balance the member's loads. Where its "
                + "loads cannot tell, end forces act on the member, and tension is positive in section forces."
        );
}
