using System.Text;
using TimberFire.Messages;
using TimberFire.Reports.Text;

namespace TimberFire.Cli;

/// <summary>Results go to standard output, and all that is said about the run to standard error.</summary>
internal static class StandardStreams
{
    /// <summary>A line on standard error.</summary>
    public static void Say(string line) => Console.Error.WriteLine(Terminal.Safe(line));

    public static void Say(Message line) => Say(line.English);

    public static void SayStage(string stage) => Say($"{stage} ...");

    public static void Warn(IEnumerable<Message> warnings)
    {
        foreach (Message warning in warnings)
        {
            Say(RunMessages.Warning(warning));
        }
    }

    /// <summary>To standard output.</summary>
    public static void Print(string text) => Print(output => output.Write(Encoding.UTF8.GetBytes(text)));

    public static void PrintLines(IEnumerable<Message> lines) =>
        Print(string.Concat(lines.Select(line => $"{Terminal.Safe(line.English)}\n")));

    public static void Print(Action<Stream> write)
    {
        try
        {
            using Stream output = Console.OpenStandardOutput();
            write(output);
        }
        catch (IOException error)
        {
            throw new UsageException(RunMessages.OutputUnwritable(FileFaults.Explain(error)));
        }
    }
}
