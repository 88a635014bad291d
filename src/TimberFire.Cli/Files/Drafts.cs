using System.Runtime.InteropServices;

namespace TimberFire.Cli;

/// <summary>
/// The temporary files of one run in one folder. Runs take turns by a lock file, which the system releases however a
/// process ends, so whoever has the turn may delete any draft: its own, and those that a killed run left.
/// </summary>
internal sealed class Drafts(string folder) : IDisposable
{
    private const string Prefix = ".timberfire-",
        Extension = ".tmp",
        LockName = ".timberfire.lock";

    /// <summary>Between tries for the turn: too short to notice, and long enough to cost no time.</summary>
    private const int PauseMilliseconds = 50;

    /// <summary>A wait of up to half a second is not worth a word.</summary>
    private const int QuietPauses = 10;

    private readonly string run = Guid.NewGuid().ToString("N");
    private readonly Lock gate = new();
    private PosixSignalRegistration[] signals = [];
    private FileStream? turn;

    public string PathOf(int index) =>
        Path.Combine(folder, FormattableString.Invariant($"{Prefix}{run}-{index}{Extension}"));

    public void WaitForTurn()
    {
        // The gate stays shut, so that nothing is created between this and the end of the process.
        signals = Interruptions.Handle(_ =>
        {
            gate.Enter();
            Release();
        });
        Directory.CreateDirectory(folder);
        for (int pauses = 0; !TakeTurn(isPatient: pauses < QuietPauses); pauses++)
        {
            if (pauses == QuietPauses)
            {
                StandardStreams.Say(FileMessages.Waiting(folder));
            }

            Thread.Sleep(PauseMilliseconds);
        }

        DeleteAll();
    }

    public FileStream Create(int index)
    {
        lock (gate)
        {
            return new(PathOf(index), FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
        }
    }

    /// <summary>Ctrl+C takes effect before it or after it.</summary>
    public void Uninterrupted(Action act)
    {
        lock (gate)
        {
            act();
        }
    }

    public void Dispose()
    {
        Uninterrupted(Release);
        Array.ForEach(signals, signal => signal.Dispose());
    }

    // Windows denies access for a moment while the lock file of the run before is being deleted.
    private bool TakeTurn(bool isPatient)
    {
        try
        {
            Uninterrupted(() =>
                turn = new(
                    Path.Combine(folder, LockName),
                    FileMode.OpenOrCreate,
                    FileAccess.Read,
                    FileShare.None,
                    0,
                    FileOptions.DeleteOnClose
                )
            );
            return true;
        }
        catch (Exception error)
            when (FileFaults.IsInUse(error)
                || (error is UnauthorizedAccessException && isPatient && OperatingSystem.IsWindows())
            )
        {
            return false;
        }
    }

    private void Release()
    {
        if (turn is not null)
        {
            DeleteAll();
            turn.Dispose();
            turn = null;
        }
    }

    private void DeleteAll()
    {
        try
        {
            Array.ForEach(Directory.GetFiles(folder, $"{Prefix}*{Extension}"), File.Delete);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A draft that cannot be deleted must not cost the result.
        }
    }
}
