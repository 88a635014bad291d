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
    public static string Explain(Exception error) =>
        error switch
        {
            { HResult: NoSpace or WindowsDiskFull or WindowsHandleDiskFull } =>
                "the disk is full. Make room, or choose another place for the output.",
            UnauthorizedAccessException or { HResult: ReadOnlySystem or WindowsWriteProtected } =>
                "it or its folder is read-only. Choose another place for the output.",
            _ when IsInUse(error) => "it is open in another program. Close it there, and run the command again.",
            _ => $"{error.Message.TrimEnd('.')}. Choose another place for the output.",
        };
}
