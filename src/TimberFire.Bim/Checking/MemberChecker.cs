using TimberFire.Bim.Inputs;
using TimberFire.Bim.Loading;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using TimberFire.Ifc.Elements;
using static System.FormattableString;

namespace TimberFire.Bim.Checking;

/// <summary>Checks one member of a model.</summary>
internal sealed class MemberChecker(Project project, double? defaultFire, Adviser adviser)
{
    /// <summary>Larger holes need a check of their own, which the 2004 code lacks; the limit is that of DIN EN 1995-1-1/NA.</summary>
    private const double LargestPlainHole = 50;

    public const string DryService = "Service class 1 (serviceClass).";

    public static FireExposure FireOf(Part part, double? defaultFire) =>
        new()
        {
            Required = (part.RequiredFire ?? defaultFire) is double minutes and > 0 ? minutes : null,
            ExposedFaces = part.Inputs.ExposedSides,
            Protection = part.Inputs.Protection ?? [],
            CharringRate = part.Inputs.CharringRate,
        };

    /// <summary>Where the inputs of some parts came from; the first part that has one counts.</summary>
    public static IReadOnlyDictionary<string, string> SourcesOf(
        IEnumerable<Part> parts,
        Project project,
        double? defaultFire
    )
    {
        if (project.ServiceClass is null && defaultFire is null && parts.All(part => part.Sources.Count == 0))
        {
            return System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;
        }

        Dictionary<string, string> sources = parts
            .SelectMany(part => part.Sources)
            .DistinctBy(source => source.Key)
            .ToDictionary();
        if (project.ServiceClass is not null)
        {
            sources.TryAdd("serviceClass", Part.FromProject);
        }

        if (defaultFire is not null)
        {
            sources.TryAdd("fire", "the default rating (--fire)");
        }

        return sources;
    }

    public MemberResult Check(Part part, FoundForces found, IEnumerable<FastenerPath> fasteners)
    {
        IReadOnlyList<Forces> forces = found.Rows;
        MemberGeometry? geometry = part.Geometry;
        List<Remark> gaps = [.. part.Gaps, .. Obstacles(part), .. found.Gaps];
        List<string> assumptions =
        [
            .. part.Material.Assumption is string guess ? [guess] : Array.Empty<string>(),
            .. found.Assumptions,
        ];
        Member? member =
            geometry is { Shape: MemberShape.Rectangular or MemberShape.Round } && part.Material.Class is not null
                ? MemberOf(part, geometry, fasteners)
                : null;
        member = member is null ? null : found.Restraints?.Apply(member) ?? member;
        MemberAssessment assessment = member is not null
            ? adviser.Check(member, forces)
            : new()
            {
                Edition = project.Edition,
                Assumptions = project.Edition.Caveat is string caveat ? [caveat] : [],
                Fire = new() { Required = FireOf(part, defaultFire).Required },
            };
        if (member is not null)
        {
            NoteCuts(part, geometry!, member, forces, gaps, assumptions);
            assumptions.AddRange((part.Inputs.ServiceClass ?? project.ServiceClass) is null ? [DryService] : []);
        }

        return new()
        {
            GlobalId = part.Element.GlobalId,
            Name = part.Name,
            Tag = part.Element.Tag,
            IfcClass = part.Element.IfcClass,
            Storey = part.Element.Storey,
            Material = part.MaterialName,
            StrengthClass = part.Material.Class,
            ClassSource = part.Material.Class is null ? null : part.Material.Source,
            Shape = geometry?.Shape ?? MemberShape.Unknown,
            Section = geometry?.Section,
            Length = geometry?.Length,
            Placement = geometry?.Frame,
            InputSources = SourcesOf([part], project, defaultFire),
            Member = member,
            ForceSource = forces.Count > 0 ? found.Source : ForceSource.None,
            Forces = forces,
            LoadPath = found.Path,
            Assessment = assessment with
            {
                Gaps = [.. gaps, .. found.Unexplained(assessment.Gaps)],
                Assumptions = [.. assumptions, .. assessment.Assumptions],
            },
        };
    }

    private static IEnumerable<Remark> Obstacles(Part part)
    {
        if (part.Material.Class is null)
        {
            yield return new(
                Missing.Material,
                part.Material.Conflict is string conflict
                        ? $"It has no strength class, since {conflict}: set strengthClass in a rule of the project file."
                    : part.MaterialName is string name
                        ? $"The model gives no strength class: map '{name}' under materials in the project file."
                    : "The model gives no strength class and no material: set strengthClass in a rule of the project file."
            );
        }

        if (part.Geometry?.Shape is MemberShape.Varying)
        {
            yield return new(
                Missing.Geometry,
                "It is tapered, curved or stepped; only a constant section is checked. Check it separately."
            );
        }

        if (part.Geometry?.Shape is MemberShape.BuiltUp)
        {
            yield return new(
                Missing.Geometry,
                "It is built up, hollow or profiled; only a solid rectangle or circle is checked. Check it separately."
            );
        }
    }

    private static void NoteCuts(
        Part part,
        MemberGeometry geometry,
        Member member,
        IReadOnlyList<Forces> forces,
        List<Remark> gaps,
        List<string> assumptions
    )
    {
        bool bent = forces.Any(row => row.My != 0 || row.Mz != 0);
        if (geometry.LargestHole > LargestPlainHole && (bent || forces.Any(row => row.Vy != 0 || row.Vz != 0)))
        {
            gaps.Add(
                new(
                    Missing.Rule,
                    Invariant(
                        $"It has an opening of {geometry.LargestHole:0} mm. The net section is checked, but the code has no rule for the cracks that start there: check it separately."
                    )
                )
            );
        }

        if (geometry.HasNotchInSpan && bent)
        {
            gaps.Add(
                new(
                    Missing.Rule,
                    "It is notched within its span. The net section is checked, but not the stress peak at the notch (6.5.1): check it separately."
                )
            );
        }

        if (geometry.Notches.Count > 0 && part.Inputs.NotchDistance is null)
        {
            assumptions.Add("The support reaction acts at the far side of the notch (notchDistance).");
        }

        if (geometry.HasBevel)
        {
            assumptions.Add("Its bevelled ends do not weaken it.");
        }

        if (!geometry.StartKnown && member.WeakSections.Count > 0 && forces.Any(row => row.Position is not null))
        {
            assumptions.Add(
                "The model does not show which end is the start, so holes and notches are checked with the forces of both ends."
            );
        }

        if (geometry.Length < 1.5 * Math.Max(geometry.Section.Width, geometry.Section.Depth))
        {
            assumptions.Add("It is hardly longer than it is deep; the grain is taken along its longest side.");
        }
    }

    private Member MemberOf(Part part, MemberGeometry geometry, IEnumerable<FastenerPath> fasteners)
    {
        ElementInputs inputs = part.Inputs;
        List<WeakSection> weak = FastenerHoles.In(part, fasteners);

        // A modelled hole that holds a fastener is filled, like one that is not modelled.
        weak.AddRange([
            .. geometry.WeakSections.Select(cut =>
                weak.Exists(holes => cut.From <= holes.To && cut.To >= holes.From)
                    ? cut with
                    {
                        PassesCompression = true,
                    }
                    : cut
            ),
        ]);
        List<Notch> notches =
        [
            .. geometry.Notches.Select(notch => notch with { Distance = inputs.NotchDistance ?? notch.Distance }),
        ];
        if (!geometry.StartKnown)
        {
            weak.AddRange([
                .. weak.Select(section =>
                    section with
                    {
                        From = geometry.Length - section.To,
                        To = geometry.Length - section.From,
                    }
                ),
            ]);
            notches.AddRange([.. notches.Select(notch => notch with { Position = geometry.Length - notch.Position })]);
        }

        return new(part.Material.Class!, geometry.Section, geometry.Length)
        {
            Edition = project.Edition,
            ServiceClass = inputs.ServiceClass ?? project.ServiceClass ?? 1,
            Factors = project.Factors,
            BucklingLengthY = inputs.BucklingLengthY,
            BucklingLengthZ = inputs.BucklingLengthZ,
            LateralBucklingLength = inputs.LateralBucklingLength,
            SystemFactor = inputs.SystemFactor ?? 1,
            WeakSections = weak,
            Notches = notches,
            Fire = FireOf(part, defaultFire),
            Role =
                geometry.IsUpright ? MemberRole.Column
                : part.Element.Kind == ElementKind.Beam ? MemberRole.Beam
                : MemberRole.Unknown,
        };
    }
}
