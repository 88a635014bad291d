using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>What is said of the files that a command writes.</summary>
internal static class FileMessages
{
    public static Message Wrote(string path) => new("cli.file.wrote", $"Wrote {path}");

    public static Message WroteSeveral(int count, string folder) =>
        new("cli.file.wrote-several", $"Wrote {count} files in {folder}");

    public static Message Waiting(string folder) =>
        new("cli.file.waiting", $"Waiting for another run that is writing to {folder} ...");

    public static Message Unwritable(string path, Message cause) =>
        new("cli.file.unwritable", $"{path} cannot be written: {cause}");

    public static Message IsFolder(string path) =>
        new("cli.file.is-folder", $"'{path}' is a folder and is not written to. Choose another place for the output.");

    public static Message IsNoName(string path) =>
        new(
            "cli.file.is-no-name",
            $"'{path}' is no file's name and is not written to. Choose another place for the output."
        );

    public static Message IsDevice(string path) =>
        new("cli.file.is-device", $"'{path}' is a device and is not written to. Choose another place for the output.");

    public static Message IsInput(string path) =>
        new(
            "cli.file.is-input",
            $"'{path}' is one of the inputs and is not written to. Choose another place for the output."
        );
}
