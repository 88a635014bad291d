using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace TimberFire.Revit;

/// <summary>
/// Runs the timberfire command in a process of its own, so that it can neither clash with other add-ins nor take Revit
/// down.
/// </summary>
internal sealed class EngineProcess(string program)
{
    /// <summary>The engine tags its lines on standard error. One without a tag is progress.</summary>
    private const string WarningTag = "warning: ";

    /// <summary>Starts the complaint with which the engine gives up.</summary>
    private const string ErrorTag = "error: ";

    /// <summary>
    /// Of an engine that ends without a complaint: enough to show where it was, and short enough for a dialog.
    /// </summary>
    private const int LastLinesQuoted = 3;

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
            if (!line.StartsWith(WarningTag, StringComparison.Ordinal) && !IsError(line))
            {
                progress(line);
            }
        }

        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();

        // 1 says that something fails its check, which is a result like any other.
        return process.ExitCode is 0 or 1 ? output.Result : throw new AddInException(Complaint(process.ExitCode, said));
    }

    private static bool IsError(string line) => line.StartsWith(ErrorTag, StringComparison.Ordinal);

    private static string Complaint(int status, List<string> said) =>
        said.Exists(IsError)
            ? string.Join('\n', said.SkipWhile(line => !IsError(line)))[ErrorTag.Length..]
            : CheckMessages.EngineStopped(status, string.Join(' ', said.TakeLast(LastLinesQuoted))).TrimEnd();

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
                CheckMessages.EngineCannotStart(program, new Win32Exception(error.NativeErrorCode).Message)
            );
        }
    }
}
