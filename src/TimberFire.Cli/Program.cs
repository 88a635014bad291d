using System.CommandLine;
using System.Text;
using TimberFire.Bim.Inputs;
using TimberFire.Messages;

namespace TimberFire.Cli;

internal static class Program
{
    public static RootCommand Commands() =>
        new(
            "Checks timber members and their connections to Eurocode 5, at room temperature and in fire.\n"
                + "Example: timberfire check model.ifc, then timberfire init model.ifc "
                + "for the files that supply what is missing.\n"
                + "'timberfire COMMAND --help' gives a command's options and an example.\n"
                + "Exit status: 0 nothing fails, 1 something fails, 2 it could not run."
        )
        {
            ThreadsOption.Option,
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
                throw new UsageException(ParseFault(parsed, root));
            }

            return ThreadsOption.Read(parsed) < 1
                ? throw new UsageException(OptionMessages.NoThreads)
                : parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error)
        {
            // Even a fault of our own must not look like the verdict of a check.
            StandardStreams.Say(Explain(error));
            if (Environment.GetEnvironmentVariable("TIMBERFIRE_TRACE") is not null)
            {
                Console.Error.WriteLine(error);
            }

            return ExitStatus.CouldNotRun;
        }
    }

    private static Message ParseFault(ParseResult parsed, RootCommand root)
    {
        Command command = parsed.CommandResult.Command;
        Message fault =
            parsed.UnmatchedTokens.Count > 0
                ? RunMessages.NotUnderstood(parsed.UnmatchedTokens[0])
                : Message.Verbatim(parsed.Errors[0].Message);
        return RunMessages.SeeHelp(fault, command == root ? "timberfire" : $"timberfire {command.Name}");
    }

    private static Message Explain(Exception error) =>
        error switch
        {
            InputException input => RunMessages.InputError(input.File, input.Cause),
            UsageException usage => RunMessages.Error(usage.Cause),
            _ => RunMessages.InternalFault(error.GetType().Name, error.Message),
        };
}
