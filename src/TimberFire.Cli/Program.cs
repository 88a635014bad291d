using System.CommandLine;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using TimberFire.Bim.Inputs;
using TimberFire.Reports.Text;

[assembly: InternalsVisibleTo("TimberFire.EndToEnd.Tests")]

namespace TimberFire.Cli;

internal static class Program
{
    public const int NothingFails = 0;
    public const int SomethingFails = 1;
    private const int CouldNotRun = 2;

    public static Option<int?> Threads { get; } =
        new("--threads")
        {
            Description = "How many cores to use. It never changes a result.",
            HelpName = "N",
            Recursive = true,
        };

    /// <summary>A line on standard error.</summary>
    public static void Say(string line) => Console.Error.WriteLine(Terminal.Safe(line));

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (string warning in warnings)
        {
            Say($"warning: {warning}");
        }
    }

    /// <summary>To standard output.</summary>
    public static void Print(string text) => Print(output => output.Write(Encoding.UTF8.GetBytes(text)));

    public static void Print(Action<Stream> write)
    {
        try
        {
            using Stream output = Console.OpenStandardOutput();
            write(output);
        }
        catch (IOException error)
        {
            throw new UsageException($"standard output cannot be written: {FileFaults.Explain(error)}");
        }
    }

    /// <summary>Handles Ctrl+C and the other requests to end, until the registrations are disposed.</summary>
    public static PosixSignalRegistration[] OnInterruption(Action<PosixSignalContext> handle) =>
        Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT], signal =>
            PosixSignalRegistration.Create(signal, handle)
        );

    public static RootCommand Commands() =>
        new(
            "Checks timber members and their connections to Eurocode 5, at room temperature and in fire.\n"
                + "Example: timberfire check model.ifc, then timberfire init model.ifc for the files that supply what is missing.\n"
                + "'timberfire COMMAND --help' gives a command's options and an example.\n"
                + "Exit status: 0 nothing fails, 1 something fails, 2 it could not run."
        )
        {
            Threads,
            new CheckCommand(),
            new InitCommand(),
            new MemberCommand(),
            new ConnectionCommand(),
            new SizeCommand(),
            new FireCommand(),
            new ReliabilityCommand(),
            new StudyCommand(),
            new WallCommand(),
            new StressCommand(),
            new SchemaCommand(),
        };

    private static int Main(string[] arguments)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        RootCommand root = Commands();

        // A file may be called @name.
        ParseResult parsed = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new() { ResponseFileTokenReplacer = null }
        );
        if (parsed.CommandResult.Command == root)
        {
            // The list of commands leaves their examples to their own help.
            root.Subcommands.ToList().ForEach(command => command.Description = command.Description!.Split('\n')[0]);
        }

        try
        {
            if (parsed.Errors.Count > 0)
            {
                string command = parsed.CommandResult.Command == root ? "" : $" {parsed.CommandResult.Command.Name}";
                throw new UsageException(
                    $"{(parsed.UnmatchedTokens.Count > 0 ? $"'{parsed.UnmatchedTokens[0]}' is not understood." : parsed.Errors[0].Message)} See 'timberfire{command} --help'."
                );
            }

            return parsed.GetValue(Threads) < 1
                ? throw new UsageException("--threads must be 1 or more.")
                : parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error)
        {
            // Even a fault of our own must not look like the verdict of a check.
            Say(
                error is InputException or UsageException
                    ? $"error: {error.Message}"
                    : $"error: an internal fault stopped the run: {error.GetType().Name}: {error.Message}"
            );
            if (Environment.GetEnvironmentVariable("TIMBERFIRE_TRACE") is not null)
            {
                Console.Error.WriteLine(error);
            }

            return CouldNotRun;
        }
    }
}

/// <summary>The command cannot run as it was given.</summary>
internal sealed class UsageException(string message) : Exception(message);
