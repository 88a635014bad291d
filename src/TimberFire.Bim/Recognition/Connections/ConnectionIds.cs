using System.Security.Cryptography;
using System.Text;

namespace TimberFire.Bim.Recognition;

internal static class ConnectionIds
{
    /// <summary>Of the hash. Ten hex digits are short enough to type, and a clash only adds a suffix.</summary>
    private const int Bytes = 5;

    /// <summary>One for each group. Groups through the same parts are numbered from the second on.</summary>
    public static string[] Of(IReadOnlyList<List<FastenerPath>> groups, Workers workers)
    {
        HashSet<string> used = [];
        return Array.ConvertAll(workers.Map(groups, (group, _) => Of(group[0])), Unused);

        string Unused(string stem)
        {
            string id = stem;
            for (int twin = 2; !used.Add(id); twin++)
            {
                id = FormattableString.Invariant($"{stem}-{twin}");
            }

            return id;
        }
    }

    private static string Of(FastenerPath path)
    {
        string parts = string.Join(
            ' ',
            path.Plies.Select(ply => ply.Part.Element.GlobalId).Order(StringComparer.Ordinal)
        );
        return "C-" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(parts)), 0, Bytes);
    }
}
