using TimberFire.Messages;

namespace TimberFire.Bim.Stages;

/// <summary>The progress of a check, and inputs that no stage used.</summary>
internal static class StageMessages
{
    public static Message Reading(string file) => new("progress.reading", $"Reading {file}");

    public static Message Recognising(int elements) =>
        new("progress.recognising", $"Finding timber and fasteners among {elements} elements");

    public static Message Checking(int members, int connections) =>
        new("progress.checking", $"Checking {members} members and {connections} connections");

    public static Message NoSuchMaterial(string name, Message? suggestion) =>
        new("project.no-such-material", $"the model has no material '{name}'.{suggestion}");

    public static Message RuleSelectsNothing(string rule) =>
        new("project.rule-selects-nothing", $"{rule} selects nothing.");
}
