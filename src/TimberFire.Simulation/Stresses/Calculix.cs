using System.ComponentModel;
using System.Diagnostics;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>Runs CalculiX's solver, <c>ccx</c>.</summary>
public sealed class Calculix
{
    /// <summary>The environment variable that may name the program.</summary>
    public const string Setting = "TIMBERFIRE_CCX";

    private const string Job = "joint";

    /// <summary>
    /// A run is complete at this share of the slip, which allows for the rounding of the printed time.
    /// </summary>
    private const double FullSlip = 0.9999;

    /// <summary>Milliseconds to wait for a cancellation: Ctrl+C reaches ccx too, which may die of it first.</summary>
    private const int CancellationDelay = 100;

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

    /// <summary>
    /// The program of that name or path, else the one that <see cref="Setting"/> names, else <c>ccx</c> on the PATH.
    /// </summary>
    /// <exception cref="FileNotFoundException">
    /// There is none; the message says how to install it, in English.
    /// </exception>
    public static Calculix Find(string? program = null)
    {
        Attempt<Calculix> found = TryFind(program);
        return found.Succeeded
            ? found.Value
            : throw new FileNotFoundException(found.Obstacle.English, program ?? UsualProgram());
    }

    /// <summary>As <see cref="Find"/>. Where there is none, the obstacle says how to install it.</summary>
    public static Attempt<Calculix> TryFind(string? program = null)
    {
        program ??= UsualProgram();
        bool isBare = Path.GetFileName(program) == program;
        string[] folders = isBare
            ? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
                Path.PathSeparator,
                StringSplitOptions.RemoveEmptyEntries
            )
            : [""];
        string? found = folders
            .SelectMany(folder => (string[])[Path.Combine(folder, program), Path.Combine(folder, program + ".exe")])
            .FirstOrDefault(File.Exists);
        if (found is not null)
        {
            return new Calculix(Path.GetFullPath(found));
        }

        Message advice = CalculixMessages.HowToInstall(Setting);
        return isBare ? CalculixMessages.NotOnPath(program, advice) : CalculixMessages.NotFound(program, advice);
    }

    /// <summary>
    /// Pulls a model on one core, so that the result is the same on any number. A run that does not converge is tried
    /// once more in shorter increments, within the same limit. However it ends, no process and no file is left.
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
        StressRun run = Run(model, isCautious: false, limit, progress, stop.Token, cancellation);
        return run.Status == RunStatus.NotConverged
            ? Run(model, isCautious: true, limit, progress, stop.Token, cancellation)
            : run;
    }

    private StressRun Run(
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
            DatFile results = DatFile.Read(File.Exists($"{job}.dat") ? File.ReadLines($"{job}.dat") : []);
            LoadSlipPoint[] curve =
            [
                new(0, 0),
                .. results.Reactions.Select(point => new LoadSlipPoint(
                    point.Time * model.Slip,
                    Math.Abs(point.Force) * model.Copies
                )),
            ];
            if (
                exit == 0
                && error is null
                && curve[^1].Slip > FullSlip * model.Slip
                && StressField.From(model, results) is StressField field
            )
            {
                return new(RunStatus.Converged, curve) { Field = field };
            }

            (RunStatus status, Message cause) = cancellation.WaitHandle.WaitOne(exit is null ? 0 : CancellationDelay)
                ? (RunStatus.Cancelled, CalculixMessages.Cancelled)
                : Diagnosis(exit, error, limit);
            return new(status, curve)
            {
                ProblemMessage = CalculixMessages.StoppedAt(cause, curve[^1].Slip, model.Slip),
            };
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or Win32Exception)
        {
            return new(RunStatus.Failed, [new(0, 0)])
            {
                ProblemMessage = CalculixMessages.CouldNotRun(Program, fault.Message.TrimEnd('.')),
            };
        }
        finally
        {
            Discard(folder);
        }
    }

    private static string UsualProgram() =>
        Environment.GetEnvironmentVariable(Setting) is { Length: > 0 } named ? named : "ccx";

    private static (RunStatus, Message) Diagnosis(int? exit, string? error, TimeSpan limit) =>
        (exit, error) switch
        {
            (null, _) => (RunStatus.TimedOut, CalculixMessages.TimedOut(limit.TotalMinutes)),
            (int status, null) => (RunStatus.Failed, CalculixMessages.Exited(status)),
            _ when CalculixLog.IsDivergence(error) => (RunStatus.NotConverged, CalculixMessages.NotConverged),
            _ => (RunStatus.Failed, CalculixMessages.ReportedError(error)),
        };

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
            error ??= CalculixLog.IsError(line) ? line : null;
            if (CalculixLog.Progress(line) is double share)
            {
                progress?.Invoke(share);
            }
        }
    }
}
