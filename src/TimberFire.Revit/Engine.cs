using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace TimberFire.Revit;

/// <summary>Runs the timberfire command in a process of its own, so that it can neither clash with other add-ins nor take Revit down.</summary>
internal sealed class Engine(string program)
{
    /// <returns>What it printed.</returns>
    /// <exception cref="AddInException">It could not run.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and has ended.</exception>
    public string Run(IEnumerable<string> arguments, Action<string> progress, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using Process process = Start(arguments);
        using CancellationTokenRegistration stop = cancellation.Register(() => Stop(process));
        Task<string> output = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        List<string> said = [];
        while (process.StandardError.ReadLine() is string line)
        {
            said.Add(line);
            if (!line.StartsWith("warning: ", StringComparison.Ordinal) && !IsError(line))
            {
                progress(line);
            }
        }

        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();

        // 1 says that something fails its check, which is a result like any other.
        return process.ExitCode is 0 or 1 ? output.Result : throw new AddInException(Complaint(process.ExitCode, said));
    }

    private static bool IsError(string line) => line.StartsWith("error: ", StringComparison.Ordinal);

    private static string Complaint(int status, List<string> said) =>
        said.Exists(IsError)
            ? string.Join('\n', said.SkipWhile(line => !IsError(line)))["error: ".Length..]
            : FormattableString
                .Invariant($"The engine stopped with status {status}. {string.Join(' ', said.TakeLast(3))}")
                .TrimEnd();

    private static void Stop(Process process)
    {
        try
        {
            process.Kill();
        }
        catch (Win32Exception)
        {
            // Windows refuses to kill a process that is already ending.
        }
    }

    private Process Start(IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(
                new ProcessStartInfo(program, arguments)
                {
                    CreateNoWindow = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                    StandardOutputEncoding = Encoding.UTF8,
                    StandardErrorEncoding = Encoding.UTF8,
                }
            )!;
        }
        catch (Win32Exception error)
        {
            throw new AddInException(
                $"The engine {program} cannot be started ({new Win32Exception(error.NativeErrorCode).Message}). Install TimberFire again, or have it allowed to run."
            );
        }
    }
}
