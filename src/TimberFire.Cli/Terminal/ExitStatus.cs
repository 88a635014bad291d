namespace TimberFire.Cli;

internal static class ExitStatus
{
    public const int NothingFails = 0;
    public const int SomethingFails = 1;
    public const int CouldNotRun = 2;

    public static int Of(bool fails) => fails ? SomethingFails : NothingFails;
}
