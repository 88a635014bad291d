using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;

namespace TimberFire.Bim.Inputs;

/// <summary>
/// Sizes the connection of a connection file. Each candidate is that file with another pattern, so a result can be
/// pasted back into it.
/// </summary>
public static class SizeFile
{
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static SizingResult Size(
        string path,
        SizeOptions? options = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, ConnectionFile.Shape, root => Size((JObject)root, path, options ?? new(), cancellation));

    private static SizingResult Size(JObject root, string path, SizeOptions options, CancellationToken cancellation)
    {
        if (root.Get("step") is JToken step)
        {
            throw new JsonFault(step, SizeFileMessages.StepJoint);
        }

        JObject[] cases = SizingCases.Of(root);

        // A simulation uses the threads itself.
        Workers workers = new(options.Simulation is null ? options.Threads : 1, cancellation);
        return new(
            root.Text("name") ?? Path.GetFileNameWithoutExtension(path),
            workers.Map(cases, (each, _) => new PatternTrials(each, path, options, cancellation).Smallest()),
            IsTable: SizingCases.AreListed(root)
        );
    }
}
