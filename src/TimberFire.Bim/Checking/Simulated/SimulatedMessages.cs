using TimberFire.Messages;

namespace TimberFire.Bim.Simulated;

/// <summary>The progress of simulating a model's connections.</summary>
internal static class SimulatedMessages
{
    public static Message Simulating(int connections, int fields) =>
        new(
            "progress.simulating",
            $"Simulating {connections} connections in fire, with {fields} distinct temperature fields"
        );

    public static Message FieldComputed(int done, int fields) =>
        new("progress.field-computed", $"Field {done} of {fields}");

    public static Message FieldFromCache(int done, int fields) =>
        new("progress.field-from-cache", $"Field {done} of {fields}, from the cache");

    public static Message Sampling(int connections, int samples) =>
        new("progress.sampling", $"Sampling the failure times of {connections} connections, {samples} times each");

    public static Message FieldSampled(int done, int fields) =>
        new("progress.field-sampled", $"Field {done} of {fields} at mean values");
}
