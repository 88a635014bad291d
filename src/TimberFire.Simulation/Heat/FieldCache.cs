using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using TimberFire.Design.Connections;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// Temperature histories on disk, one file for each, named by the hash of all that it depends on. A file holds the hash
/// of its name and content, then the frames and the solver's state, deflated. One that does not match its hash counts
/// as absent.
/// </summary>
internal sealed class FieldCache(string folder)
{
    private const string Extension = ".field";

    /// <summary>Bytes: the fields of several buildings, and little of a disk.</summary>
    private const long Budget = 2L << 30;

    /// <summary>Any change to the models makes every stored field stale.</summary>
    private static readonly string Build =
        $"{typeof(FieldCache).Module.ModuleVersionId} {typeof(Connection).Module.ModuleVersionId}";

    /// <summary>Fills a new history with what is stored for a key, if anything sound is.</summary>
    public void Load(string key, TemperatureHistory history)
    {
        try
        {
            string path = PathOf(key);
            byte[] file = File.Exists(path) ? File.ReadAllBytes(path) : [];
            if (
                file.Length <= SHA256.HashSizeInBytes
                || !file.AsSpan(0, SHA256.HashSizeInBytes).SequenceEqual(Seal(key, file.AsSpan(SHA256.HashSizeInBytes)))
            )
            {
                return;
            }

            using DeflateStream content = new(
                new MemoryStream(file, SHA256.HashSizeInBytes, file.Length - SHA256.HashSizeInBytes),
                CompressionMode.Decompress
            );
            int[] sizes = Read<int>(content, 2);
            ushort[][] frames = new ushort[sizes[0]][];
            for (int i = 0; i < frames.Length; i++)
            {
                frames[i] = Unpacked(
                    Read<byte>(content, 2 * history.Grid.Cells.Length),
                    i > 0 ? frames[i - 1] : new ushort[history.Grid.Cells.Length]
                );
            }

            history.Restore(frames, Read<float>(content, sizes[1]));
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            // What cannot be read is computed again.
        }
    }

    /// <summary>The file appears whole or not at all.</summary>
    public void Store(string key, TemperatureHistory history)
    {
        (ushort[][] frames, float[] state) = history.Save();
        using MemoryStream packed = new();
        using (DeflateStream content = new(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            content.Write(MemoryMarshal.AsBytes<int>([frames.Length, state.Length]));
            for (int i = 0; i < frames.Length; i++)
            {
                content.Write(Packed(frames[i], i > 0 ? frames[i - 1] : new ushort[frames[i].Length]));
            }

            content.Write(MemoryMarshal.AsBytes(state.AsSpan()));
        }

        Directory.CreateDirectory(folder);
        string draft = Path.Combine(
            folder,
            RandomNumberGenerator.GetHexString(2 * SHA256.HashSizeInBytes, lowercase: true) + Extension
        );
        ReadOnlySpan<byte> bytes = packed.GetBuffer().AsSpan(0, (int)packed.Length);
        try
        {
            File.WriteAllBytes(draft, [.. Seal(key, bytes), .. bytes]);
            File.Move(draft, PathOf(key), overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>
    /// Deletes the fields that were used longest ago, down to the budget. Other files in the folder are left alone.
    /// </summary>
    public void Trim(long budget = Budget)
    {
        IEnumerable<FileInfo> fields = new DirectoryInfo(folder)
            .EnumerateFiles("*" + Extension)
            .Where(file =>
                Path.GetFileNameWithoutExtension(file.Name) is { Length: 2 * SHA256.HashSizeInBytes } name
                && name.All(char.IsAsciiHexDigitLower)
            )
            // Another thread may be renaming its draft. Asking this also fixes the size and time that are read below.
            .Where(file => file.Exists);
        foreach (FileInfo file in fields.OrderByDescending(file => file.LastWriteTimeUtc))
        {
            if ((budget -= file.Length) < 0)
            {
                file.Delete();
            }
        }
    }

    private static byte[] Seal(string key, ReadOnlySpan<byte> content) =>
        SHA256.HashData([.. Encoding.UTF8.GetBytes(Build + key), .. SHA256.HashData(content)]);

    private static T[] Read<T>(Stream stream, int count)
        where T : struct
    {
        T[] values = new T[count];
        stream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    // The rise since the last frame, low bytes apart from high ones, deflates far better than the temperatures.
    private static byte[] Packed(ushort[] frame, ushort[] before)
    {
        byte[] bytes = new byte[2 * frame.Length];
        for (int i = 0; i < frame.Length; i++)
        {
            (bytes[i], bytes[frame.Length + i]) = ((byte)(frame[i] - before[i]), (byte)((frame[i] - before[i]) >> 8));
        }

        return bytes;
    }

    private static ushort[] Unpacked(byte[] bytes, ushort[] before)
    {
        ushort[] frame = new ushort[before.Length];
        for (int i = 0; i < frame.Length; i++)
        {
            frame[i] = (ushort)(before[i] + bytes[i] + (bytes[frame.Length + i] << 8));
        }

        return frame;
    }

    private string PathOf(string key) =>
        Path.Combine(
            folder,
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Build + key))) + Extension
        );
}
