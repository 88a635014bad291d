using TimberFire.Bim.Inputs;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Ifc.Elements;

namespace TimberFire.Bim.Checking;

/// <summary>Turns a part of the model and its inputs into the member that the design rules take.</summary>
internal static class DesignMember
{
    /// <summary>Null where its class is unknown, or its shape is not covered.</summary>
    public static Member? Of(CheckContext context, Part part, IEnumerable<FastenerPath> fasteners)
    {
        if (
            part
            is not {
                Geometry: { Shape: MemberShape.Rectangular or MemberShape.Round } geometry,
                Material.Class: StrengthClass timber
            }
        )
        {
            return null;
        }

        ElementInputs inputs = context.InputsOf(part);
        return new(timber, geometry.Section, geometry.Length)
        {
            Edition = context.Project.Edition,
            ServiceClass = context.ServiceClassOf(part) ?? 1,
            National = context.National,
            BucklingLengthY = inputs.BucklingLengthY,
            BucklingLengthZ = inputs.BucklingLengthZ,
            LateralBucklingLength = inputs.LateralBucklingLength,
            SystemFactor = inputs.SystemFactor ?? 1,
            WeakSections = WeakSectionsOf(geometry, FastenerHoles.In(part, fasteners)),
            Notches = NotchesOf(geometry, inputs),
            Fire = context.FireOf(part),
            Role = RoleOf(part, geometry),
        };
    }

    private static WeakSection[] WeakSectionsOf(MemberGeometry geometry, List<WeakSection> atFasteners)
    {
        WeakSection[] all = [.. atFasteners, .. geometry.WeakSections.Select(FilledIfFastened)];
        return geometry.StartKnown ? all : [.. all, .. all.Select(Mirrored)];

        // A modelled hole that holds a fastener is filled, like one that is not modelled.
        WeakSection FilledIfFastened(WeakSection cut) =>
            atFasteners.Exists(holes => cut.From <= holes.To && cut.To >= holes.From)
                ? cut with
                {
                    PassesCompression = true,
                }
                : cut;

        WeakSection Mirrored(WeakSection section) =>
            section with
            {
                From = geometry.Length - section.To,
                To = geometry.Length - section.From,
            };
    }

    private static Notch[] NotchesOf(MemberGeometry geometry, ElementInputs inputs)
    {
        Notch[] all =
        [
            .. geometry.Notches.Select(notch => notch with { Distance = inputs.NotchDistance ?? notch.Distance }),
        ];
        return geometry.StartKnown ? all : [.. all, .. all.Select(Mirrored)];

        Notch Mirrored(Notch notch) => notch with { Position = geometry.Length - notch.Position };
    }

    private static MemberRole RoleOf(Part part, MemberGeometry geometry) =>
        geometry.IsUpright ? MemberRole.Column
        : part.Element.Kind == ElementKind.Beam ? MemberRole.Beam
        : MemberRole.Unknown;
}
