using Newtonsoft.Json.Linq;
using TimberFire.Design.Materials;

namespace TimberFire.Bim.Inputs;

/// <summary>An element's inputs that shape a connection. The others, such as loads, outdate no recognition.</summary>
/// <param name="Fastener">To be read with <see cref="FastenerKeys"/>, once the fastener's size is known.</param>
internal sealed record JointInputs(SteelGrade? Grade, double? PlugDepth, double? TensileStrength, JToken? Fastener)
{
    private static readonly JointInputs None = new(null, null, null, null);

    public static JointInputs Of(ElementInputs inputs) =>
        inputs is { Grade: null, PlugDepth: null, TensileStrength: null, Fastener: null }
            ? None
            : new(inputs.Grade, inputs.PlugDepth, inputs.TensileStrength, inputs.Fastener);

    public bool Equals(JointInputs? other) =>
        other is not null
        && (Grade, PlugDepth, TensileStrength) == (other.Grade, other.PlugDepth, other.TensileStrength)
        && JToken.DeepEquals(Fastener, other.Fastener);

    public override int GetHashCode() => HashCode.Combine(Grade, PlugDepth, TensileStrength);
}
