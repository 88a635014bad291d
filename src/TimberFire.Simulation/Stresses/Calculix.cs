using System.ComponentModel;
using System.Diagnostics;
using TimberFire.Design.Connections;
using static System.FormattableString;

namespace TimberFire.Simulation.Stresses;

/// <summary>Runs CalculiX's solver, <c>ccx</c>.</summary>
public sealed class Calculix
{
    /// <summary>The environment variable that may name the program.</summary>
    public const string Setting = "TIMBERFIRE_CCX";

    private const string Job = "joint";

    private static readonly string[] ThreadVariables =
    [
        "OMP_NUM_THREADS",
        "OPENBLAS_NUM_THREADS",
        "CCX_NPROC_STIFFNESS",
        "CCX_NPROC_RESULTS",
        "CCX_NPROC_EQUATION_SOLVER",
    ];

    private Calculix(string program) => Program = program;

    public string Program { get; }

    /// <summary>The program of that name or path, else the one that <see cref="Setting"/> names, else <c>ccx</c> on the PATH.</summary>
    /// <exception cref="FileNotFoundException">There is none; the message says how to install it.</exception>
    public static Calculix Find(string? program = null)
    {
        program ??= Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } named ? named : "ccx";
        bool isBare = Path.GetFileName(program) == program;
        string[] folders = isBare
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
                Path.PathSeparator,
                StringSplitOptions.RemoveEmptyEntries
            )
            : [""];
        return
            folders
                .SelectMany(folder => (string[])[Path.Combine(folder, program), Path.Combine(folder, program + ".exe")])
                .FirstOrDefault(File.Exists)
                is string found
            ? new(Path.GetFullPath(found))
            : throw new FileNotFoundException(
                $"CalculiX is needed, and '{program}' was not found{(isBare ? " on the PATH" : "")}. On Debian or Ubuntu install it with 'sudo apt install calculix-ccx'; "
                    + $"for other systems see https://www.calculix.de. Put ccx on the PATH, or name it in {Setting}.",
                program
            );
    }

    /// <summary>
    /// Pulls a model on one core, so that the result is the same on any number. A run that does not converge is tried once more
    /// in shorter increments, within the same limit. However it ends, no process and no file is left.
    /// </summary>
    /// <param name="progress">Is told the share of the slip that has been reached.</param>
    public StressRun Pull(
        SolidModel model,
        TimeSpan limit,
        Action<double>? progress = null,
        CancellationToken cancellation = default
    )
    {
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        stop.CancelAfter(limit);
        StressRun run = Attempt(model, isCautious: false, limit, progress, stop.Token, cancellation);
        return run.Status == RunStatus.NotConverged
            ? Attempt(model, isCautious: true, limit, progress, stop.Token, cancellation)
            : run;
    }

    private StressRun Attempt(
        SolidModel model,
        bool isCautious,
        TimeSpan limit,
        Action<double>? progress,
        CancellationToken stop,
        CancellationToken cancellation
    )
    {
        DirectoryInfo? folder = null;
        try
        {
            folder = Directory.CreateTempSubdirectory("timberfire-ccx-");
            string job = Path.Combine(folder.FullName, Job);
            using (FileStream deck = File.Create($"{job}.inp"))
            {
                model.WriteDeck(deck, isCautious);
            }

            (int? exit, string? error) = Execute(folder.FullName, progress, stop);
            Printout printout = Printout.Read(File.Exists($"{job}.dat") ? File.ReadLines($"{job}.dat") : []);
            LoadSlipPoint[] curve =
            [
                new(0, 0),
                .. printout.Reactions.Select(point => new LoadSlipPoint(
                    point.Time * model.Slip,
                    Math.Abs(point.Force) * model.Copies
                )),
            ];
            if (
                exit == 0
                && error is null
                && curve[^1].Slip > 0.9999 * model.Slip
                && StressField.From(model, printout) is StressField field
            )
            {
                return new(RunStatus.Converged, curve) { Field = field };
            }

            // Ctrl+C reaches ccx too, which may die of it first.
            (RunStatus status, string what) = cancellation.WaitHandle.WaitOne(exit is null ? 0 : 100)
                ? (RunStatus.Cancelled, "the run was cancelled")
                : Diagnosis(exit, error, limit);
            return new(status, curve)
            {
                Problem = Invariant($"{what}, at {curve[^1].Slip:0.##} of {model.Slip:0.##} mm of slip"),
            };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or Win32Exception)
        {
            return new(RunStatus.Failed, [new(0, 0)])
            {
                Problem = $"{Program} could not be run ({fault.Message.TrimEnd('.')})",
            };
        }
        finally
        {
            Discard(folder);
        }
    }

    private static (RunStatus, string) Diagnosis(int? exit, string? error, TimeSpan limit)
    {
        if (exit is null)
        {
            return (
                RunStatus.TimedOut,
                Invariant($"the run exceeded its time limit of {limit.TotalMinutes:0.###} min")
            );
        }

        string[] divergence =
        [
            "increment size smaller",
            "too many cutbacks",
            "max. # of increments",
            "seems to diverge",
        ];
        return error is not null && divergence.Any(error.Contains)
            ? (RunStatus.NotConverged, "CalculiX did not converge")
            : (RunStatus.Failed, $"CalculiX stopped without a result ({error ?? $"exit status {exit}"})");
    }

    private static void Discard(DirectoryInfo? folder)
    {
        try
        {
            folder?.Delete(recursive: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // A file that a scanner still holds must not cost the result.
        }
    }

    // Its exit status, which is null where it had to be stopped, and the first error that it reported.
    private (int? Exit, string? Error) Execute(string folder, Action<double>? progress, CancellationToken stop)
    {
        if (stop.IsCancellationRequested)
        {
            return (null, null);
        }

        ProcessStartInfo start = new(Program, ["-i", Job])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        Array.ForEach(ThreadVariables, name => start.Environment[name] = "1");
        string? error = null;
        using Process process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Note(line.Data?.Trim() ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using (stop.Register(() => process.Kill(entireProcessTree: true)))
        {
            process.WaitForExit();
        }

        return (stop.IsCancellationRequested && process.ExitCode != 0 ? null : process.ExitCode, error);

        void Note(string line)
        {
            error ??= line.StartsWith("*ERROR", StringComparison.Ordinal) ? line : null;
            if (
                line.Split('=') is ["actual total time", string time]
                && double.TryParse(time, System.Globalization.CultureInfo.InvariantCulture, out double share)
            )
            {
                progress?.Invoke(share);
            }
        }
    }
}
