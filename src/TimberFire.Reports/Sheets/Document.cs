using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Html;

namespace TimberFire.Reports.Sheets;

/// <summary>A calculation sheet for a result that is no element of a model, such as a study.</summary>
/// <param name="Facts">One line under the title.</param>
internal sealed record Document(string Title, string Facts, IReadOnlyList<SheetPart> Parts)
{
    /// <summary>Null where the result is no verdict.</summary>
    public Status? Status { get; init; }

    /// <summary>Up to three.</summary>
    public IReadOnlyList<Headline> Headlines { get; init; } = [];

    public IEnumerable<Message> Reasons { get; init; } = [];
}

/// <summary>A figure in large type, at the top of a sheet.</summary>
internal sealed record Headline(string Label, string Value, string Note);

/// <summary>A titled part of a sheet. What it has is shown in the order below, and an empty part is left out.</summary>
internal sealed record SheetPart(string Title)
{
    public Message? Text { get; init; }

    public IReadOnlyList<string> Bullets { get; init; } = [];

    public IReadOnlyList<Quantity> Values { get; init; } = [];

    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The first row is the header.</summary>
    public IReadOnlyList<string[]> Table { get; init; } = [];

    public IReadOnlyList<Check> Checks { get; init; } = [];
}
