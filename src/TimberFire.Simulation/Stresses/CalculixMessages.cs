using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>Why CalculiX gave no result.</summary>
internal static class CalculixMessages
{
    public static Message NotFound(string program, Message advice) =>
        new("calculix.not-found", $"CalculiX is needed, and '{program}' was not found. {advice}");

    public static Message NotOnPath(string program, Message advice) =>
        new("calculix.not-on-path", $"CalculiX is needed, and '{program}' was not found on the PATH. {advice}");

    public static Message HowToInstall(string variable) =>
        new(
            "calculix.how-to-install",
            $"On Debian or Ubuntu install it with 'sudo apt install calculix-ccx'; for other systems see "
                + $"https://www.calculix.de. Put ccx on the PATH, or name it in {variable}."
        );

    public static Message CouldNotRun(string program, string systemError) =>
        new("calculix.could-not-run", $"{program} could not be run ({systemError})");

    public static Message StoppedAt(Message cause, double reached, double slip) =>
        new("calculix.stopped-at", $"{cause}, at {reached:0.##} of {slip:0.##} mm of slip");

    public static Message Cancelled { get; } = new("calculix.cancelled", "the run was cancelled");

    public static Message TimedOut(double minutes) =>
        new("calculix.timed-out", $"the run exceeded its time limit of {minutes:0.###} min");

    public static Message NotConverged { get; } = new("calculix.not-converged", "CalculiX did not converge");

    public static Message ReportedError(string error) =>
        new("calculix.reported-error", $"CalculiX stopped without a result ({error})");

    public static Message Exited(int status) =>
        new("calculix.exited", $"CalculiX stopped without a result (exit status {status})");
}
