using TimberFire.Messages;

namespace TimberFire.Reports.Presenters;

/// <summary>A line in a sheet's table of inputs.</summary>
/// <param name="Source">Where the value came from.</param>
internal readonly record struct SheetInput(string Label, string Value, Message? Source);
