using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>What is said of a run, and of what ends it.</summary>
internal static class RunMessages
{
    public static Message Warning(Message warning) => new("cli.run.warning", $"warning: {warning}");

    public static Message Error(Message cause) => new("cli.run.error", $"error: {cause}");

    public static Message InputError(string file, Message cause) =>
        new("cli.run.input-error", $"error: {file}: {cause}");

    public static Message InternalFault(string exception, string cause) =>
        new("cli.run.internal-fault", $"error: an internal fault stopped the run: {exception}: {cause}");

    public static Message NotUnderstood(string token) => new("cli.run.not-understood", $"'{token}' is not understood.");

    public static Message SeeHelp(Message fault, string command) =>
        new("cli.run.see-help", $"{fault} See '{command} --help'.");

    public static Message OutputUnwritable(Message cause) =>
        new("cli.run.output-unwritable", $"standard output cannot be written: {cause}");

    public static Message DiskFull { get; } =
        new("cli.run.disk-full", "the disk is full. Make room, or choose another place for the output.");

    public static Message ReadOnly { get; } =
        new("cli.run.read-only", "it or its folder is read-only. Choose another place for the output.");

    public static Message InUse { get; } =
        new("cli.run.in-use", "it is open in another program. Close it there, and run the command again.");

    public static Message SystemFault(string fault) =>
        new("cli.run.system-fault", $"{fault}. Choose another place for the output.");
}
