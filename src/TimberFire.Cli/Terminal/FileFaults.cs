using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>Tells the system's errors apart. On Unix the HResult of an IOException is errno.</summary>
internal static class FileFaults
{
    private const int NoSpace = 28,
        ReadOnlySystem = 30;
    private const int WindowsWriteProtected = unchecked((int)0x80070013),
        WindowsShared = unchecked((int)0x80070020),
        WindowsLocked = unchecked((int)0x80070021);
    private const int WindowsHandleDiskFull = unchecked((int)0x80070027),
        WindowsDiskFull = unchecked((int)0x80070070);

    private static readonly int WouldBlock = OperatingSystem.IsLinux() ? 11 : 35;

    public static bool IsInUse(Exception error) =>
        error.HResult is WindowsShared or WindowsLocked || error.HResult == WouldBlock;

    /// <summary>The cause, and what to do.</summary>
    public static Message Explain(Exception error) =>
        error switch
        {
            { HResult: NoSpace or WindowsDiskFull or WindowsHandleDiskFull } => RunMessages.DiskFull,
            UnauthorizedAccessException or { HResult: ReadOnlySystem or WindowsWriteProtected } => RunMessages.ReadOnly,
            _ when IsInUse(error) => RunMessages.InUse,
            _ => RunMessages.SystemFault(error.Message.TrimEnd('.')),
        };
}
