using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>One run of a study, and what came of it.</summary>
public sealed record StudyRun
{
    /// <summary>From notes in English.</summary>
    public StudyRun(
        IReadOnlyList<int> Levels,
        IReadOnlyList<double?> Values,
        Status Status,
        IReadOnlyList<string> Notes
    ) => (this.Levels, this.Values, this.Status, NoteMessages) = (Levels, Values, Status, Notes.Verbatim());

    internal StudyRun(IReadOnlyList<int> levels, RunOutcome outcome) =>
        (Levels, Values, Status, NoteMessages) = (levels, outcome.Values, outcome.Status, outcome.Notes);

    /// <summary>One for each factor, counted from zero.</summary>
    public IReadOnlyList<int> Levels { get; init; }

    /// <summary>One for each response; null where the run has none.</summary>
    public IReadOnlyList<double?> Values { get; init; }

    public Status Status { get; init; }

    /// <summary>What fails, what is missing and what was assumed. Those of a run from the cache are verbatim.</summary>
    public IReadOnlyList<Message> NoteMessages { get; init; }

    /// <summary><see cref="NoteMessages"/> in English.</summary>
    public IReadOnlyList<string> Notes
    {
        get => NoteMessages.InEnglish();
        init => NoteMessages = value.Verbatim();
    }

    /// <summary>With the notes in English.</summary>
    public void Deconstruct(
        out IReadOnlyList<int> Levels,
        out IReadOnlyList<double?> Values,
        out Status Status,
        out IReadOnlyList<string> Notes
    ) => (Levels, Values, Status, Notes) = (this.Levels, this.Values, this.Status, this.Notes);
}
