using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;
using TimberFire.Bim.Simulated;
using TimberFire.Messages;
using TimberFire.Reports.Html;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;
using TimberFire.Simulation.Strength;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Cli;

internal sealed class StressCommand : Command
{
    /// <summary>In minutes. A run that takes longer has most likely stalled.</summary>
    private const double UsualLimit = 60;

    /// <summary>In minutes, from an instant to a week, so that the time span is neither zero nor too long.</summary>
    private const double ShortestLimit = 0.001,
        LongestLimit = 10_000;

    /// <summary>In mm. Less hardly loads a joint, and more tears any mesh.</summary>
    private const double LeastSlip = 0.1,
        LongestSlip = 50;

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A connection file; 'timberfire schema connection' lists its keys.",
    };
    private readonly Option<string[]> at = new("--at")
    {
        Description = "Minutes of fire; 0 is cold. Several, as in 0,15,30, give a curve.",
        HelpName = "MINUTES",
        Required = true,
    };
    private readonly Option<string> slip = new("--slip")
    {
        Description = "How far to pull. Default: half the fastener's diameter.",
        HelpName = "MM",
    };
    private readonly Option<string> vtk = new("--vtk")
    {
        Description = "Also write the stress field, for ParaView. Several times give FILE-30min.vtk and so on.",
        HelpName = "FILE.vtk",
    };
    private readonly Option<bool> deckOnly = new("--deck-only")
    {
        Description = "Write the input for CalculiX, NAME-30min.inp, and do not run it.",
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "Where to write that input. Default: beside the file.",
        HelpName = "DIR",
    };
    private readonly Option<string> program = new("--ccx")
    {
        Description = $"CalculiX's solver. Default: {Calculix.Setting}, or else ccx on the PATH.",
        HelpName = "PROGRAM",
    };
    private readonly Option<string> limit = new("--time-limit")
    {
        Description = $"For each run of CalculiX. Default: {UsualLimit}.",
        HelpName = "MINUTES",
    };
    private readonly ResultArguments shown;
    private readonly SimulationArguments simulation;

    public StressCommand()
        : base(
            "stress",
            "Pull a 3D solid model of one heated connection to failure, through CalculiX.\n"
                + "Example: timberfire stress joint.json --at 0,15,30 --report joint.html"
        )
    {
        Add(file);
        Array.ForEach<Option>([at, slip, vtk, deckOnly, folder, program, limit], Add);
        shown = new(this);
        simulation = new(this, isChoice: false, caches: false);
        SetAction(Run);
    }

    private static double Number(Option option, string text, double least, double most) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number >= least
        && number <= most
            ? number
            : throw new UsageException(OptionMessages.NoNumber(option.Name, text, least, most));

    private static string Suffix(StressCase one) => Invariant($"-{one.Model.Minutes:0.##}min");

    // A signal must not end this process before it has ended CalculiX.
    private int Run(ParseResult parsed)
    {
        using CancellationTokenSource cancel = new();
        PosixSignalRegistration[] signals = Interruptions.Handle(context =>
        {
            context.Cancel = true;
            cancel.Cancel();
        });
        string path = parsed.GetRequiredValue(file);
        StressCalculation calculation;
        try
        {
            calculation = Calculate(parsed, path, cancel.Token);
        }
        catch (Exception error)
            when (cancel.IsCancellationRequested && error.GetBaseException() is OperationCanceledException)
        {
            throw new UsageException(SimulationMessages.Cancelled(path));
        }
        finally
        {
            Array.ForEach(signals, signal => signal.Dispose());
        }

        StandardStreams.Warn(calculation.WarningMessages);
        return parsed.GetValue(deckOnly) ? WriteDecks(parsed, path, calculation) : Report(parsed, path, calculation);
    }

    private StressCalculation Calculate(ParseResult parsed, string path, CancellationToken cancellation)
    {
        bool solves = !parsed.GetValue(deckOnly);
        Option<string>[] idle = solves ? [folder] : [shown.Report, vtk];
        if (Array.Find(idle, option => parsed.GetValue(option) is not null) is Option misplaced)
        {
            throw new UsageException(
                solves ? OptionMessages.OutNeedsDeckOnly : OptionMessages.NeedsRun(misplaced.Name)
            );
        }

        double[] times =
        [
            .. parsed
                .GetRequiredValue(at)
                .SelectMany(list => list.Split(','))
                .Select(text => Math.Round(Number(at, text, 0, HeatedConnection.Longest), 2) + 0.0),
        ];
        double? distance = parsed.GetValue(slip) is string mm ? Number(slip, mm, LeastSlip, LongestSlip) : null;
        TimeSpan longest = TimeSpan.FromMinutes(
            parsed.GetValue(limit) is string minutes ? Number(limit, minutes, ShortestLimit, LongestLimit) : UsualLimit
        );
        int? threads = ThreadsOption.Read(parsed);
        StressCalculation calculation = StressFile.Prepare(
            path,
            times,
            distance,
            simulation.Read(parsed),
            threads,
            cancellation
        );
        cancellation.ThrowIfCancellationRequested();
        return solves
            ? calculation.Solve(Solver(parsed), longest, threads, StandardStreams.Say, cancellation)
            : calculation;
    }

    private Calculix Solver(ParseResult parsed)
    {
        try
        {
            return Calculix.Find(parsed.GetValue(program));
        }
        catch (FileNotFoundException missing)
        {
            throw new UsageException(SimulationMessages.NoSolver(missing.Message));
        }
    }

    private int WriteDecks(ParseResult parsed, string path, StressCalculation calculation)
    {
        OutputFile[] decks =
        [
            .. calculation.Cases.Select(one => new OutputFile(
                OutputFiles.PathFor(path, parsed.GetValue(folder), $"{Suffix(one)}.inp"),
                one.Model.WriteDeck
            )),
        ];
        OutputFiles.WriteAndSay(decks, path);
        string[] paths = [.. decks.Select(deck => deck.Path)];
        shown.Print(
            parsed,
            output => StressJson.WriteDecks(calculation, paths, output),
            () => StressText.OfDecks(calculation, paths)
        );
        return ExitStatus.NothingFails;
    }

    // The results are printed first, so that a file that cannot be written does not cost a long run.
    private int Report(ParseResult parsed, string path, StressCalculation calculation)
    {
        shown.Print(parsed, output => StressJson.Write(calculation, output), () => StressText.Of(calculation));
        StressCase[] solved = [.. calculation.Cases.Where(one => one.Capacity is not null)];
        List<OutputFile> files = [.. shown.Sheet(parsed, output => StressSheet.Write(calculation, output))];
        if (parsed.GetValue(vtk) is string grid)
        {
            files.AddRange(
                solved.Select(one => new OutputFile(
                    calculation.Cases.Count == 1
                        ? grid
                        : OutputFiles.PathFor(grid, null, Suffix(one) + Path.GetExtension(grid)),
                    one.Run!.Field!.WriteVtk
                ))
            );
        }

        OutputFiles.WriteAndSay([.. files], path);
        if (calculation.Cases.FirstOrDefault(one => one.Capacity is null) is StressCase stopped)
        {
            Message fault = SimulationMessages.NoCapacity(path, stopped.Model.Minutes, stopped.Run!.ProblemMessage);
            Message? advice = stopped.Run.Status switch
            {
                RunStatus.TimedOut => SimulationMessages.AfterTimeLimit,
                RunStatus.NotConverged => SimulationMessages.AfterDivergence,
                _ => null,
            };
            throw new UsageException(Message.Join(" ", fault, advice));
        }

        return ExitStatus.Of(fails: calculation.Overloaded.Any());
    }
}
