using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>What init says of the starter files.</summary>
internal static class InitMessages
{
    public static Message BothExist(string project, string forces) =>
        new(
            "cli.init.both-exist",
            $"{project} and {forces} exist already and were left as they are. "
                + $"Move one away to have it written again, or choose another folder with --out."
        );

    public static Message Kept(string path) => new("cli.init.kept", $"Kept {path}");

    public static Message WroteProject(string path, int materials) =>
        new("cli.init.wrote-project", $"Wrote {path}: {materials} materials to map");

    public static Message WroteForces(string path, int members) =>
        new("cli.init.wrote-forces", $"Wrote {path}: a row for each of {members} timber members");

    public static Message RunAgain { get; } =
        new(
            "cli.init.run-again",
            "If mapping turns more members into timber, delete the table and run init again to get their rows."
        );

    public static Message Next(string model, string project, string forces) =>
        new(
            "cli.init.next",
            $"Fill them in, then: timberfire check \"{model}\" --project \"{project}\" --forces \"{forces}\""
        );
}
