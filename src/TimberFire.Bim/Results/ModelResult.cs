using TimberFire.Messages;

namespace TimberFire.Bim.Results;

/// <summary>The results of a whole model, in the order of its file.</summary>
public sealed record ModelResult
{
    /// <summary>The model's file name, without its folder.</summary>
    public required string Model { get; init; }

    public required string Schema { get; init; }

    /// <summary>The GlobalId of the model's project.</summary>
    public required string ProjectId { get; init; }

    /// <summary>
    /// When the model was exported. Reports carry this date, so that the same input gives the same output.
    /// </summary>
    public required DateTime Exported { get; init; }

    /// <summary>The edition of the code, as in "en1995-2004".</summary>
    public required string Code { get; init; }

    public required IReadOnlyList<MemberResult> Members { get; init; }

    public required IReadOnlyList<ConnectionResult> Connections { get; init; }

    /// <summary>Those that are neither members nor connections, kind by kind.</summary>
    public IReadOnlyList<ElementResult> OtherElements { get; init; } = [];

    public required IReadOnlyList<LooseFastener> LooseFasteners { get; init; }

    public required LeftOut LeftOut { get; init; }

    public IReadOnlyList<Message> WarningMessages { get; init; } = [];

    /// <summary><see cref="WarningMessages"/> in English.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => WarningMessages.InEnglish();
        init => WarningMessages = value.Verbatim();
    }

    /// <summary>Null unless area loads were given.</summary>
    public LoadBalance? Balance { get; init; }

    /// <summary>Members, then connections, then the others.</summary>
    public IEnumerable<ElementResult> Elements => Members.Concat<ElementResult>(Connections).Concat(OtherElements);
}
