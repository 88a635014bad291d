using System.Runtime.InteropServices;

namespace TimberFire.Cli;

internal static class Interruptions
{
    /// <summary>Handles Ctrl+C and the other requests to end, until the registrations are disposed.</summary>
    public static PosixSignalRegistration[] Handle(Action<PosixSignalContext> handle) =>
        Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT], signal =>
            PosixSignalRegistration.Create(signal, handle)
        );
}
