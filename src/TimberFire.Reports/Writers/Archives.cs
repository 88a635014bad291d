using System.IO.Compression;

namespace TimberFire.Reports.Writers;

internal static class Archives
{
    /// <summary>A new entry with a fixed date, so that the same input gives the same archive.</summary>
    public static ZipArchiveEntry Dated(this ZipArchive archive, string name)
    {
        ZipArchiveEntry entry = archive.CreateEntry(name);
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return entry;
    }
}
