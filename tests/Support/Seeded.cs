using CsCheck;

namespace TimberFire.Testing;

internal static class Seeded
{
    /// <summary>Runs a property on the same cases every time. CsCheck's own seed fixes only the first case.</summary>
    public static void Each<T>(this Gen<T> generator, int cases, Action<T> property)
    {
        var random = new PCG(1, 20261221);
        for (var i = 0; i < cases; i++)
        {
            property(generator.Generate(random, null, out _));
        }
    }

    /// <summary>
    /// A few bytes overwritten, dropped or repeated, favouring those that mean something to a parser.
    /// </summary>
    public static Gen<byte[]> Mutations(byte[] original, string alphabet) =>
        Gen.Select(Gen.Int[0, original.Length - 1], Gen.Int[0, 3], Gen.Int[0, alphabet.Length - 1], Gen.Int[1, 40])
            .Array[1, 4]
            .Select(edits =>
            {
                var bytes = original.ToList();
                foreach (var (place, kind, letter, length) in edits)
                {
                    var at = place % bytes.Count;
                    var count = Math.Min(length, bytes.Count - at - 1);
                    switch (kind)
                    {
                        case 0:
                            bytes[at] = (byte)alphabet[letter];
                            break;
                        case 1:
                            bytes.Insert(at, (byte)alphabet[letter]);
                            break;
                        case 2:
                            bytes.RemoveRange(at, count);
                            break;
                        default:
                            bytes.InsertRange(at, bytes.GetRange(at, count));
                            break;
                    }
                }

                return bytes.ToArray();
            });
}
