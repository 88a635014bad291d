using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "step" of a described connection.</summary>
internal static class DescribedStep
{
    public static JsonShape Shape { get; } =
        Object(
                ("strut", Text.Means("Its strength class.").Required),
                ("beam", Text.Means("Its strength class.").Required),
                ("angle", Number(5, 85).Means("Degrees between strut and beam.").Required),
                ("width", SharedKeys.Size.Means("mm, of the contact.").Required),
                ("strutDepth", SharedKeys.Size.Required),
                ("beamDepth", SharedKeys.Size.Required),
                ("toothDepth", SharedKeys.Size.Means("t_v in mm, of the front tooth.").Required),
                ("heel", SharedKeys.Size.Means("l_v in mm, from the front tooth to the beam's end.").Required),
                (
                    "rear",
                    Object(("toothDepth", SharedKeys.Size.Required), ("heel", SharedKeys.Size.Required))
                        .Means("The second tooth of a double step joint.")
                ),
                ("faceAngle", Number(0, 85).Means("γ in degrees. Default: half the angle."))
            )
            .Means("A step joint, in place of fastener, layers and pattern. A negative force presses it shut.");

    public static Connection Read(JToken step)
    {
        StepJoint joint = new(
            (double)step["angle"]!,
            (double)step["width"]!,
            (double)step["strutDepth"]!,
            (double)step["beamDepth"]!,
            ToothOf(step)
        )
        {
            Rear = step.Get("rear") is JToken rear ? ToothOf(rear) : null,
            FaceAngle = step.Number("faceAngle"),
        };
        return joint.Rear?.Heel <= joint.Front.Heel
            ? throw new JsonFault(step["rear"]!["heel"]!, DescribedPartMessages.RearHeelTooShort)
            : joint.Between(SharedKeys.ReadClass(step["strut"]!), SharedKeys.ReadClass(step["beam"]!));
    }

    private static Tooth ToothOf(JToken tooth) => new((double)tooth["toothDepth"]!, (double)tooth["heel"]!);
}
