using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>An element with what the model and the project file say of it.</summary>
internal sealed class Part
{
    public const string FromProject = "the project file";

    private Remark[] gaps = [];
    private Words? nameWords;

    public Part(int order, IfcElement element, Project project, MaterialClassifier classifier)
    {
        (Order, Element) = (order, element);
        IReadOnlyList<IfcMaterial> materials = Guarded(element.ReadMaterials, Missing.Material, "Its material") ?? [];
        PropertySets = Guarded(element.ReadPropertySets, Missing.Input, "Its properties") ?? [];
        MaterialNames = materials.Count == 1 ? [materials[0].Name] : [.. materials.Select(material => material.Name)];
        ElementInputs ruled = ElementInputs.None,
            own = ElementInputs.None;
        foreach (Project.Rule rule in project.Rules)
        {
            ruled = rule.Selects(element, materials) ? rule.Values.Over(ruled) : ruled;
        }

        foreach (
            IfcPropertySet set in PropertySets.Where(set =>
                set.Name.Equals(ElementInputs.PropertySet, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            own = own.Over(ElementInputs.From(set, fault => AddGap(Missing.Input, fault)));
        }

        Inputs = own.Over(ruled);
        Material = classifier.Of(element, materials, PropertySets);

        // A rule may cast a wide net, so it turns only beams, columns and members of unknown material into timber.
        if (
            own.StrengthClass is not null
            || (
                ruled.StrengthClass is not null
                && (Material.Kind == MaterialKind.Timber || (Material.Kind == MaterialKind.Unknown && IsLinear))
            )
        )
        {
            Material = new(MaterialKind.Timber)
            {
                Class = Inputs.StrengthClass,
                Source = own.StrengthClass is null ? "a rule of the project file" : ElementInputs.PropertySet,
            };
        }
        else if (Inputs.Grade is not null && Material.Kind is MaterialKind.Steel or MaterialKind.Unknown)
        {
            Material = new(MaterialKind.Steel) { Grade = Inputs.Grade };
        }

        IsTimberMember =
            Material.Kind == MaterialKind.Timber
            && (IsLinear || (element.Kind == ElementKind.Proxy && Material.Class is not null && !IsWoodenDowel()));

        // The project file may raise the model's own requirement, but not lower it.
        double? stated = own.Fire is null ? StatedFire() : null;
        RequiredFire = own.Fire ?? (stated is null ? ruled.Fire : Math.Max(stated.Value, ruled.Fire ?? 0));
        if (Inputs.Given.Count > 0 || stated is not null)
        {
            Dictionary<string, string> sources = Inputs.Given.ToDictionary(
                key => key,
                key => own.Given.Contains(key) ? ElementInputs.PropertySet : FromProject
            );
            if (stated == RequiredFire && stated is not null)
            {
                sources["fire"] = "the model's FireRating";
            }

            Sources = sources;
        }
    }

    /// <summary>Its place in the file, which settles every tie.</summary>
    public int Order { get; }

    public IfcElement Element { get; }

    public IReadOnlyList<IfcPropertySet> PropertySets { get; }

    public IReadOnlyList<string> MaterialNames { get; }

    /// <summary>Null if it has none.</summary>
    public string? MaterialName =>
        MaterialNames.Count > 0 && string.Join(", ", MaterialNames) is { Length: > 0 } names ? names : null;

    public ElementMaterial Material { get; }

    public ElementInputs Inputs { get; }

    /// <summary>Minutes; zero where it is stated that nothing is required.</summary>
    public double? RequiredFire { get; }

    /// <summary>Where each input that is set came from, by its key.</summary>
    public IReadOnlyDictionary<string, string> Sources { get; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>What could not be read.</summary>
    public IReadOnlyList<Remark> Gaps => gaps;

    public string Name => Element.Name is { Length: > 0 } name ? name : Element.IfcClass;

    /// <summary>The kinds of word in all its names.</summary>
    public Words NameWords =>
        nameWords ??= Element.Labels.Aggregate(Words.None, (words, label) => words | Vocabulary.In(label));

    public bool IsLinear => Element.Kind is ElementKind.Beam or ElementKind.Column or ElementKind.Member;

    /// <summary>A proxy counts only with a strength class, since envelopes and boards carry timber names too.</summary>
    public bool IsTimberMember { get; }

    /// <summary>By the project file, its one material, or its names if it has no material; null for a member.</summary>
    public PanelType? Panel =>
        IsTimberMember || Material.Kind == MaterialKind.Steel
            ? null
            : Material.Panel
                ?? MaterialNames.Count switch
                {
                    0 => Element.Labels.Select(JointMaterials.PanelIn).FirstOrDefault(type => type is not null),
                    1 => JointMaterials.PanelIn(MaterialNames[0]),
                    _ => null,
                };

    /// <summary>Set by <see cref="ReadBody"/>.</summary>
    public Solid? Body { get; private set; }

    /// <summary>For a timber member whose solid could be measured.</summary>
    public MemberGeometry? Geometry { get; set; }

    public Solid? ReadBody() => Body ??= Guarded(Element.ReadBody, Missing.Geometry, "Its solid");

    public void ReleaseBody() => Body = null;

    public void AddGap(Missing missing, string text) => gaps = [.. gaps, new(missing, text)];

    /// <summary>Reads something of the element; if that is broken, notes it and gives the default.</summary>
    public T? Guarded<T>(Func<T> read, Missing missing, string subject)
    {
        try
        {
            return read();
        }
        catch (IfcEntityException error)
        {
            Remark gap = new(missing, $"{subject} cannot be read: {error.Message}. Export it again in a simpler form.");
            gaps = gaps.Contains(gap) ? gaps : [.. gaps, gap];
            return default;
        }
    }

    private bool IsWoodenDowel() =>
        Material.Class!.IsHardwood
        && Element.Labels.Any(label => (Vocabulary.In(label) & (Words.Dowel | Words.Peg)) != 0);

    // The occurrence's own sets come first, and win over its type's.
    private double? StatedFire()
    {
        foreach (
            IfcPropertySet set in PropertySets.Where(set =>
                set.Name.StartsWith("Pset_", StringComparison.OrdinalIgnoreCase)
                && set.Name.EndsWith("Common", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            foreach (
                IfcProperty property in set.Properties.Where(property =>
                    property.Name.Equals("FireRating", StringComparison.OrdinalIgnoreCase)
                )
            )
            {
                string text = property.Text ?? FormattableString.Invariant($"{property.Number}");
                if (!FireRating.TryParse(text, out double minutes))
                {
                    gaps = Inputs.Fire is null
                        ?
                        [
                            .. gaps,
                            new(
                                Missing.Input,
                                $"Its FireRating '{text}' is not understood: write it as R60, or set 'fire' in a rule."
                            ),
                        ]
                        : gaps;
                }
                else if (minutes > 0)
                {
                    return minutes;
                }
            }
        }

        return null;
    }
}
