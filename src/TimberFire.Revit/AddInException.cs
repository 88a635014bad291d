namespace TimberFire.Revit;

/// <summary>A command cannot go on. The message tells its user what to do.</summary>
public sealed class AddInException(string message) : Exception(message);
