using System.Diagnostics.CodeAnalysis;

namespace TimberFire.Revit;

/// <summary>The names are written into the files for Revit.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "Integer is what Revit calls that kind.")]
public enum ValueKind
{
    Text,
    Number,
    Integer,
    Length,
}

/// <summary>An input or a result that an element holds. <see cref="SharedParameters"/> has them all.</summary>
public sealed class SharedParameter
{
    internal SharedParameter(Guid id, string property, ValueKind kind, string description, bool isInput) =>
        (Id, Property, Kind, Description, IsInput) = (id, property, kind, description, isInput);

    public Guid Id { get; }

    public string Name => $"TF_{Property}";

    public ValueKind Kind { get; }

    public bool IsInput { get; }

    /// <summary>Its name in an IFC property set.</summary>
    internal string Property { get; }

    internal string Description { get; }
}
